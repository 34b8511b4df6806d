import type { Option } from "../../core/declaration.js";

export const ARRAY_OPTIONS: Record<string, Option> = {
  /** The place of the array in the data. Inside a row, write it as `./phones`. @default none */
  path: "string",
  /** Shows an error while the array has fewer rows than this. @default the schema's, else `0` */
  minItems: "number",
  /** Disables the add trigger at this many rows. @default the schema's, else `2000` */
  maxItems: "number",
  /** Hides the remove triggers at this many rows or fewer. @default `0` */
  keepItems: "number",
  /** Shows an error while the array has no rows. @default `false` */
  required: "boolean",
  /**
   * Shows only this many rows. The rest are still posted, and show when they are new or have an error.
   * @default no limit
   */
  limit: "number",
  /** Shows the last row first. @default `false` */
  reverse: "boolean",
  /** The path of a value that says how many rows there are. @default none */
  countPath: "string",
  /** The most rows that `data-count-path` makes. @default the most that the array takes */
  countPathLimit: "number",
  /** The name or id of an input that is kept at the number of rows, such as Django's `TOTAL_FORMS`. @default none */
  totalInput: "string",
  /** The name, within a row, of the input that holds the row's place. @default `ORDER` */
  orderField: "string",
  /**
   * Whether rows start with their `view` or their `edit` part. `auto` opens those that are blank or have an error.
   * @default `auto`
   */
  containerMode: ["auto", "view", "edit"],
  /** What the data holds while there are no rows, as JSON. `undefined` leaves the array out. @default `[]` */
  emptyValue: "text",
  /** When the `open-trigger` stands in for the push container. @default `has-rows` */
  showOpenButtonWhen: ["has-rows", "always", "never"],
  /** Animates the rows that come and go. @default `false` */
  animate: "boolean",
};

export const FIELDS_OPTIONS: Record<string, Option> = {
  /** Draws the fields of only this part of the data. @default all the data */
  path: "string",
  /** The paths for which no field is drawn, such as `/notes`. A star stands for every row. @default none */
  skip: "list",
  /** How the controls' names are spelt: `a[b][0]`, `a.b.0` or `a.b[0]`. @default `brackets` */
  names: ["brackets", "dots", "indexed"],
  /**
   * The name that the names of the drawn controls start with. Partwise writes this on parts that it draws later.
   * @default worked out from the path
   */
  name: "string",
  /** Points to the schemas of a part that is drawn later. Partwise writes this itself. @default none */
  references: "list",
  /**
   * Says whether a branch requires a property that another branch has too. Partwise writes this itself.
   * @default none
   */
  rival: ["required", "optional"],
};

/** In the format of a kind's declaration, for the reference docs. */
export const declaration = {
  options: {
    /**
     * The key of a JSON script that holds the form's JSON Schema. `configure` also takes the schema itself, or a
     * Standard Schema.
     * @default none
     */
    schema: "string",
    /**
     * The URL of the form's JSON Schema, or of a document with a pointer to one. It takes the place of `data-schema`.
     * @default none
     */
    schemaSrc: "string",
    /**
     * The validator that checks a JSON Schema. The interpreter is the smaller download, and needs no `eval`.
     * @default `ajv`, or `interpreter` where a policy refuses `eval`
     */
    engine: ["ajv", "interpreter"],
    /** The key of a JSON script that holds the starting data. @default none */
    json: "string",
    /** The key of a JSON script that holds the server's errors. @default none */
    errors: "string",
    /** The key of a JSON script that holds your own messages, by locale. @default none */
    translations: "string",
    /** The locale whose messages are used where the page's language has none. @default `en` */
    fallbackLocale: "string",
    /**
     * The start of the controls' names that is no part of the data. With `user`, the name `user[email]` is `/email`.
     * @default none
     */
    prefix: "string",
    /**
     * Posts the form without leaving the page. `fetch` sends what the browser would, and `json` sends the form's data.
     * @default none
     */
    submit: ["fetch", "json"],
    /** The HTTP method that `data-submit` uses. @default `post` */
    submitMethod: ["post", "put", "patch", "delete"],
    /** Shows errors from the start, before the visitor has touched anything. @default `false` */
    validateInitially: "boolean",
    /** Updates a field's errors on each keystroke. @default `false` */
    validateContinuously: "boolean",
    /** Keeps the visitor's edits as a draft in `sessionStorage`, under this key. @default none */
    sessionStorageId: "string",
    /**
     * Names the record that the form edits, so that a draft comes back only for that record.
     * @default worked out from the form's address and ids
     */
    draftRecord: "string",
    /** Removes a draft that was sent. Print it on the page that follows a success. @default `false` */
    discardDraft: "boolean",
    /**
     * Asks before the visitor leaves unsaved changes behind. A text, or the key of a message, replaces the question.
     * @default none
     */
    guard: "text",
    /** Counts what the server printed as not saved yet, as for a form that comes back with errors. @default `false` */
    unsaved: "boolean",
    /** Makes the value of each file field a list of items in the data, instead of names and ids. @default `false` */
    fileItems: "boolean",
    /** Your own checks, as functions by path. They may be asynchronous. @default none */
    validators: "script",
    /** Your own values for a schema's `format`. Each name has the test that a text must pass. @default none */
    formats: "script",
    /** Your own schema keywords. Each has a function that tells whether a value passes. @default none */
    keywords: "script",
    /** Functions that decide whether an element shows, by the name in its `data-satisfies`. @default none */
    conditions: "script",
    /** Functions by path, which convert a value on its way from the data into the control. @default none */
    transformIn: "script",
    /** Functions by path, which convert a value on its way from the control into the data. @default none */
    transformOut: "script",
    /** Functions by an array's path, which give the value of each row that `data-count-path` makes. @default none */
    countPathTransform: "script",
    /** Functions by an array's path, which decide from its rows whether the `open-trigger` shows. @default none */
    showOpenButtonWhen: "script",
    /** The data has changed. After an edit by the visitor, `path` and `value` say where and how. */
    onChange: "event",
    /** The form has gained unsaved changes, or no longer has any. */
    onDirtyChange: "event",
    /** Errors have stopped a submit. */
    onInvalid: "event",
    /** The form is valid and about to be sent. Prevent this event to stop it. */
    onSubmit: "event",
    /** The server has accepted a form with `data-submit`. Prevent this event to stay on the page and show nothing. */
    onSuccess: "event",
    /**
     * The server has refused a form with `data-submit`, or with `status` 0 has not answered. Prevent this event to show
     * nothing.
     */
    onFailure: "event",
  } satisfies Record<string, Option>,
  parts: {
    field: {
      options: {
        /** The key of a JSON script that holds a schema for this field alone. @default none */
        schema: "string",
        /** What the data holds while the field is blank, as JSON. `undefined` leaves the field out. @default none */
        emptyValue: "text",
      },
    },
    fields: { options: FIELDS_OPTIONS },
    choice: {
      options: {
        /** The path of the object that the fields of this choice are in. @default none */
        path: "string",
        /** What the data holds while the group is blank or turned off, as JSON. @default none */
        emptyValue: "text",
      },
    },
    error: {
      options: {
        /** The path whose errors this part shows. @default that of the field around it */
        path: "string",
      },
    },
    "error-summary": {},
    success: {},
    value: {
      options: {
        /** The path of the value that this part shows. @default none */
        path: "string",
        /** The text that shows while there is no value. @default none */
        placeholder: "text",
        /** Shows the files of a file field as links. @default `false` */
        links: "boolean",
      },
    },
    array: { options: ARRAY_OPTIONS },
    item: {},
    "item-template": {},
    "item-title": {},
    "title-when-new": {},
    placeholder: {},
    view: {},
    edit: {},
    "push-container": {},
    "add-trigger": {
      options: {
        /** The path of the array that the button adds to. @default the array around it */
        path: "string",
        /** The value of the new row. @default a blank row */
        pushValue: "json",
      },
    },
    "remove-trigger": {
      options: {
        /** Asks before the row is removed. A text replaces the question. @default none */
        confirm: "text",
      },
    },
    "move-up-trigger": {},
    "move-down-trigger": {},
    "drag-trigger": {},
    "edit-trigger": {},
    "done-trigger": {},
    "cancel-trigger": {},
    "open-trigger": {},
  },
};
