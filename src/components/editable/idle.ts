import type * as zag from "@zag-js/editable";
import { covered } from "../../core/behaviours/covered.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { plainControl } from "../../families/entry/idle.js";
import { fieldOptions } from "../../families/entry/options.js";
import { descriptionsOf, type Editable, ensurePreview, ICONS, INPUT } from "./parts.js";

function parsePlaceholder(text: string): zag.Props["placeholder"] {
  try {
    const { edit, preview } = JSON.parse(text);
    return typeof edit === "string" && typeof preview === "string" ? { edit, preview } : text;
  } catch {
    return text;
  }
}

function idle(host: IdleHost<Editable>): boolean {
  const input = plainControl(host, INPUT, ["activationMode", "placeholder"]);
  if (!input) return false;
  const { placeholder = authored(input, "placeholder") ?? "" } = host.options;
  const isEmpty = !input.value.trim();
  const text = isEmpty ? (typeof placeholder === "string" ? placeholder : placeholder.preview) : input.value;
  const preview = ensurePreview(host, input);
  const descriptions = descriptionsOf(host, input, input.value);
  host.draw("root", host.element);
  host.draw("input", input, {
    ...covered(input),
    hidden: false,
    tabIndex: -1,
    "aria-hidden": true,
  });
  host.draw("preview", preview, {
    children: text,
    role: "button",
    tabIndex: 0,
    "aria-label": text ? undefined : translate(host, "editable.edit"),
    "aria-description": descriptions.preview,
    "data-placeholder-shown": isEmpty,
  });
  for (const action of Object.keys(ICONS)) {
    const names = {
      "aria-label": translate(host, `editable.${action}`),
      "aria-description": descriptions[`${action}-trigger`],
    };
    drawAll(host, `${action}-trigger`, { type: "button", hidden: action !== "edit", ...names });
  }
  return true;
}

const declaration: IdleDeclaration<Editable> = {
  options: {
    /** The text. This applies at the start, and whenever you change it. @default none */
    value: "text",
    /** The text at the start. @default the native control's */
    defaultValue: "text",
    /** Starts or ends editing. This applies at the start, and whenever you change it. @default none */
    edit: "boolean",
    /** Starts with the input showing. @default `false` */
    defaultEdit: "boolean",
    ...fieldOptions,
    /**
     * What starts editing: the focus, a click or a double click on the text. With `none`, only a trigger or a command
     * does.
     */
    activationMode: ["focus", "dblclick", "click", "none"],
    /** What saves the edit: Enter, leaving the input, or both. With `none`, only a trigger or a command does. */
    submitMode: ["enter", "blur", "both", "none"],
    /** Selects the whole text when editing starts. */
    selectOnFocus: "boolean",
    /** Makes the input as wide as its text. @default `false` */
    autoResize: "boolean",
    /** The most characters that the visitor can enter. @default the native control's */
    maxLength: "number",
    /**
     * The text that shows while the value is empty. JSON with `edit` and `preview` gives one for each state.
     * @default the native control's
     */
    placeholder: { type: "text", parse: parsePlaceholder },
    /** Returns the element that gets the focus when editing ends. @default none */
    finalFocusEl: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The text has changed. This fires for each keystroke. */
    onValueChange: "event",
    /** The edit has been saved. */
    onValueCommit: "event",
    /** The edit has been cancelled. */
    onValueRevert: "event",
    /** Editing has started or ended. */
    onEditChange: "event",
    /** The focus has left during an edit. Prevent this event to go on editing. */
    onFocusOutside: "event",
    /** The visitor has pressed or moved the focus outside during an edit. Prevent this event to go on editing. */
    onInteractOutside: "event",
    /** The visitor has pressed outside during an edit. Prevent this event to go on editing. */
    onPointerDownOutside: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: [
    /** The text. */
    "value",
    /** The text, or the placeholder while it is empty. */
    "valueText",
    /** Whether the text is empty. */
    "empty",
    /** Sets the text. */
    "setValue",
    /** Empties the text. */
    "clearValue",
    /** Whether the input is showing. */
    "editing",
    /** Starts editing. */
    "edit",
    /** Starts or ends editing. */
    "setEdit",
    /** Saves the edit and ends it. */
    "submit",
    /** Ends the edit and brings back the text from before. */
    "cancel",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
