import type { Check, Issue } from "../schema/types.js";
import type { Data, Keys } from "../values/paths.js";
import type { Shape } from "../values/shape.js";

export type Control = HTMLInputElement;

/** An issue, with what is known of where and how to show it. `message` is a key of the catalogue, or a text. */
export interface Fault extends Issue {
  message?: string;
  /** The message is not the page's own, so it holds no markers. */
  plain?: boolean;
  /** The server printed it into an error part. */
  isPrinted?: boolean;
  spot?: Spot;
}

/** A value and its place. It never changes, so that a list of them is a snapshot. */
export interface Entry {
  keys: Keys;
  value: unknown;
  row?: Row;
}

/** What can show an error: a field, or an array of rows. */
export interface Spot {
  element: HTMLElement;
  keys: Keys;
  path: string;
  /** Its place in the document. */
  order: number;
  row?: Row;
  /** Whether it is validated: neither disabled nor hidden by a condition. */
  active?: boolean;
  /** Whether the visitor has left it or tried to submit. */
  revealed?: boolean;
  /** The focus has just left it. */
  isLeft?: boolean;
  /** What is wrong with it whatever the schema says. */
  fault?: Fault;
  serverFault?: Fault;
  shown?: Fault;
  errorPart?: HTMLElement;
  controls?: Control[];
  /** The component that its controls belong to. */
  host?: HTMLElement | null;
  wrapper?: HTMLElement | null;
}

/** What a schema, or the type of a control, says about a text. */
export interface Meaning {
  /** `number`, `boolean` and so on. */
  types: string[];
  shape: Shape;
  dateKind?: "date" | "datetime" | "time";
}

export interface TextContext extends Meaning {
  locale: string;
  /** A component has written the text, in the server's format. */
  isHosted: boolean;
  /** The format that the component names. */
  valueFormat?: string;
  /** What the server printed in the control. */
  printed: string;
  isUntouched: boolean;
}

export interface TextReading {
  value: unknown;
  /** Why the text has no value of its type. */
  issue?: Omit<Fault, "path">;
  /** The text as the server can read it. */
  tidy?: string;
}

/** All the controls that have one path. */
export interface Field extends Spot, Meaning {
  controls: Control[];
  /** Those that hold the value now. */
  live: Control[];
  entry: Entry;
  isList: boolean;
  /** What parts the items of a list that one input holds. */
  delimiter?: string;
  /** For a tuple: what each of its controls holds. */
  places?: Map<Control, Meaning>;
  /** It has no place in the data. */
  isNameless?: boolean;
  /** It is read-only, and so not validated. */
  isBarred?: boolean;
  isSecret?: boolean;
  /** The inputs without a name that its component shows. */
  standIns?: Control[];
  /** What its custom element posts. */
  posted?: string[];
  /** What its hidden input held at first. */
  firstTexts?: string[];
  /** The starting data that it could not hold, and what it held instead. */
  unfit?: [text: string, value: unknown];
  /** For a list that is typed into one input for each value: those inputs, which show its errors. */
  items?: Field[];
  /** A hidden input that no schema mentions. */
  ignored: boolean;
  disabled?: boolean;
  /** What the starting data wrote. */
  started?: unknown;
  /** The key of its own schema. */
  schemaKey?: string | null;
  /** All that `types` was worked out from. */
  basis?: string;
}

export interface ListOptions {
  path?: string;
  minItems?: number;
  maxItems?: number;
  keepItems?: number;
  required?: boolean;
  limit?: number;
  reverse?: boolean;
  countPath?: string;
  countPathLimit?: number;
  totalInput?: string;
  containerMode?: "auto" | "view" | "edit";
}

export interface List extends Spot {
  options: ListOptions;
  template?: HTMLTemplateElement;
  /** In the order of the page, with the rows that are marked for deletion. */
  items: Row[];
  /** In the order of the data. */
  rows: Row[];
  /** The row that a push container holds. */
  newcomer?: Row;
  /** Without controls it only shows data that is kept elsewhere. */
  isMirror?: boolean;
  /** What comes before the index in its rows' names and ids. */
  stems: string[];
  /** Where rows go when there is none. */
  container?: Element | null;
  /** The rows that the server printed. */
  printed?: Array<[row: Row, index: string, isDestroyed: boolean]>;
  /** The rows that the starting data filled. */
  given?: Row[];
  /** Rows that a lower count took away, and the count. */
  spare: Row[];
  count?: unknown;
  /** The most rows that it could have, when the count asks for more. */
  room?: number;
}

export interface Owner {
  /** Data that no control holds, with keys that start at the owner. */
  extras: Entry[];
}

export interface Row extends Owner {
  element: HTMLElement;
  list: List;
  keys: Keys;
  path: string;
  /** The newcomer that it is, or is inside of. */
  pending?: Row;
  /** It, or a row around it, is marked for deletion. */
  gone?: boolean;
  /** It holds one value, not an object. */
  isPlain?: boolean;
  editing?: boolean;
  /** What Cancel goes back to. A row that was never done has none. */
  before?: { value: unknown; texts: Map<Control, string> };
  /** Its place when the page had loaded, by which a version 1 draft knows it. */
  origin?: number;
}

export interface Part {
  element: HTMLElement;
  name: string;
  row?: Row;
}

export interface WriteOptions {
  /** Leaves alone what the data does not mention, and what the visitor has entered. */
  gentle?: boolean;
  /** The data is the server's. */
  isStarting?: boolean;
  /** The row of a push container that is written to. */
  pending?: Row;
  /** The data is the visitor's, out of a draft. */
  isDraft?: boolean;
  /** A version 1 draft's: by the path of an array, the `origin` of each row. */
  origins?: Record<string, unknown[]>;
}

/** A feature in a chunk of its own. */
export interface Extension {
  /** Before the controls are scanned. */
  scan?(): void;
  /** Before the starting data is written. Returns whether the form goes on from a snapshot, which has had it. */
  resume?(): boolean;
  started?(): void;
  /** After any change. With `rescanned`, the markup may be new. */
  update?(rescanned: boolean): void;
  changed?(): void;
  reset?(): void;
  /** After a reset has run its course. */
  cleared?(): void;
  /** A submit has passed the checks. */
  sent?(submitter: HTMLElement | null): void;
}

export interface Rows extends Extension {
  /** The keys that a name stands for inside a row, if it belongs to one. */
  keysOf(name: string, row: Row): Keys | undefined;
  /** The row that an element is, or will be when it is back in the array. */
  rowFor(element: HTMLElement, list: List): Row;
  /** Gives an array one row for each value. */
  fill(list: List, values: unknown[], options: WriteOptions): void;
  /** Makes these the rows, where a gap gets a new one. */
  set(list: List, rows: Array<Row | undefined>): Row[];
  /** Takes off the marks for deletion that the server did not print. */
  unmark(): void;
  /** Brings a row with an error into view. */
  open(row: Row): void;
  /** After errors were shown, and their rows opened. */
  shown(): void;
}

export interface Dates extends Extension {
  read(text: string, context: TextContext): TextReading;
  write(iso: string, context: TextContext): string;
}

export type Verdict = string | false | true | Error | { message: string; args?: Data } | null | undefined;

export type Validator = (
  value: unknown,
  context: { data: Data; path: string; signal: AbortSignal },
) => Verdict | Promise<Verdict>;

export interface StandardSchema {
  "~standard": {
    validate(data: unknown): StandardResult | Promise<StandardResult>;
    jsonSchema?: { input(options: object): unknown };
  };
}

export interface StandardResult {
  issues?: ReadonlyArray<{
    message: string;
    path?: ReadonlyArray<PropertyKey | { key: PropertyKey }>;
    code?: string;
    /** Zod's, for a text in the wrong format. */
    format?: string;
    /** Zod's, for an object with members that it does not know. */
    keys?: unknown;
    params?: Data;
  }>;
}

/** A schema, as it was given and as far as it is ready. */
export interface Source {
  json?: unknown;
  standard?: StandardSchema["~standard"];
  check?: Check;
  loading?: boolean;
}

export interface FormOptions {
  locale?: string;
  /** The key of a JSON script, a JSON Schema or a Standard Schema. */
  schema?: string | object;
  engine?: "ajv" | "interpreter";
  json?: string;
  errors?: string;
  prefix?: string;
  validateInitially?: boolean;
  validateContinuously?: boolean;
  sessionStorageId?: string;
  draftRecord?: string;
  discardDraft?: boolean;
  validators?: Record<string, Validator | Validator[]>;
  transformIn?: Record<string, (value: unknown) => unknown>;
  transformOut?: Record<string, (value: unknown) => unknown>;
  countPathTransform?: Record<string, (row: { value: unknown; index: number }) => unknown>;
}
