import { drawAll } from "../../core/behaviours/draw.js";
import { drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { idOf } from "../../core/runtime/ids.js";
import { readPrintedList } from "../../core/text/lists/printed.js";
import { describeBySummary, ensureSummary, SUMMARY, summaryProps } from "../../families/collection/tag-summary.js";
import { drawBehind, placeholderOf, plainControl } from "../../families/entry/idle.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { Choices } from "./choices.js";
import { ensureItems, joinerOf, NATIVES } from "./control.js";
import type { TagsInput } from "./types.js";

function tagsIn(host: IdleHost<TagsInput>, native: HTMLInputElement | HTMLSelectElement): string[] {
  const joiner = joinerOf(host);
  if (joiner) return readPrintedList(native.value, joiner);
  return Array.from((native as HTMLSelectElement).selectedOptions, ({ value }: HTMLOptionElement) => value);
}

function drawItems(host: IdleHost<TagsInput>, native: HTMLElement, tags: string[]): void {
  const choices = new Choices();
  choices.read(native);
  const drawEach = (name: string, propsOf: (tag: string) => PartProps): void => {
    for (const [index, part] of host.find(name).entries()) host.draw(name, part, propsOf(tags[index] as string));
  };
  for (const name of ["item", "item-preview"]) drawEach(name, (tag: string) => ({ "data-value": tag }));
  drawEach("item-text", (tag: string) => choices.textProps(tag));
  drawEach("item-delete-trigger", (tag: string) => ({
    type: "button",
    tabIndex: -1,
    "aria-label": translate(host, "tags-input.remove", { tag: choices.labelOf(tag) }),
  }));
  drawAll(host, "item-input", { hidden: true });
  const labels = tags.map((tag: string) => choices.labelOf(tag));
  host.draw(SUMMARY, ensureSummary(host), summaryProps(host, labels));
}

function idle(host: IdleHost<TagsInput>): boolean {
  const native = plainControl(host, NATIVES, [
    "max",
    "maxLength",
    "delimiter",
    "pattern",
    "placeholder",
    "addOnPaste",
    "allowDuplicates",
    "allowOverflow",
    "editable",
    "blurBehavior",
  ]);
  if (!native) return false;
  host.claim(native, NATIVE);
  host.scan({ [NATIVE]: {} });
  const tags = tagsIn(host, native);
  const { max = Number.POSITIVE_INFINITY, placeholder = placeholderOf(native) } = host.options;
  // Too many tags hold the form.
  if (tags.length > max) return false;
  const input = ensureItems(host, tags.length);
  const isEmpty = !tags.length;
  host.draw("root", host.element, { "data-empty": isEmpty });
  // The id keeps it in the accessibility tree, as its listeners will once the host runs.
  for (const control of host.find("control"))
    host.draw("control", control, { id: idOf(control, `tags-input:${host.id}:control`) });
  drawItems(host, native, tags);
  drawTextInput(host, input as HTMLInputElement, "", {
    ...describeBySummary(host, drawBehind(host, native, input)),
    autoCorrect: "off",
    autoCapitalize: "none",
    enterKeyHint: "done",
    placeholder: isEmpty ? placeholder : undefined,
    "data-empty": isEmpty,
  });
  return true;
}

function parsePattern(text: string): RegExp | undefined {
  try {
    return new RegExp(`^(?:${text})$`, "u");
  } catch {
    return undefined;
  }
}

const declaration: IdleDeclaration<TagsInput> = {
  options: {
    /** The tags. This applies at the start, and whenever you change it. @default none */
    value: "list",
    /** The tags at the start. @default the native control's */
    defaultValue: "list",
    /** The text in the input. This applies at the start, and whenever you change it. @default none */
    inputValue: "text",
    /** The text in the input at the start. */
    defaultInputValue: "text",
    ...fieldOptions,
    /** The most tags that the visitor can add. @default no limit */
    max: "number",
    /** The most characters that a tag may have. @default no limit */
    maxLength: "number",
    /** The character that ends a tag, and that stands between the tags in a text input. Write `space` for a space. */
    delimiter: { type: "text", parse: (text: string) => (text === "space" ? " " : text) },
    /** What each new tag must match as a whole. @default none */
    pattern: { parse: parsePattern, expected: "a regular expression" },
    /** The text that shows while the input is empty. @default the native input's */
    placeholder: "text",
    /** Turns pasted text into tags at once. @default `true` */
    addOnPaste: "boolean",
    /** Lets the same tag be added more than once. */
    allowDuplicates: "boolean",
    /**
     * Lets the visitor add more tags than `data-max`, and marks the field as invalid while there are.
     * @default `false`
     */
    allowOverflow: "boolean",
    /** Moves the focus to the input when the component starts. @default `false` */
    autoFocus: "boolean",
    /** Lets the visitor edit a tag, with Enter or a double click. */
    editable: "boolean",
    /** Whether text in the input becomes a tag or is cleared when the focus leaves. @default `add` */
    blurBehavior: ["add", "clear"],
    /** Gets the text of a new tag, and returns the text to use. @default trims the text */
    sanitizeValue: "script",
    /** Returns false to refuse a new tag. @default none */
    validate: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The tags have changed. */
    onValueChange: "event",
    /** The text in the input has changed. */
    onInputValueChange: "event",
    /** Another tag is highlighted, or none. */
    onHighlightChange: "event",
    /** A tag has been refused, or there are too many. */
    onValueInvalid: "event",
    /** The focus has left the field. */
    onFocusOutside: "event",
    /** The visitor has pressed or moved the focus outside the field. */
    onInteractOutside: "event",
    /** The visitor has pressed outside the field. */
    onPointerDownOutside: "event",
  },
  observe: STAND_IN_ATTRIBUTES,
  commands: [
    /** The tags. */
    "value",
    /** The tags as one text. */
    "valueAsString",
    /** How many tags there are. */
    "count",
    /** Whether there are no tags. */
    "empty",
    /** Whether there are as many tags as `data-max` allows. */
    "atMax",
    /** Replaces the tags. */
    "setValue",
    /** Replaces one tag, counted from 0. */
    "setValueAtIndex",
    /** Adds a tag. */
    "addValue",
    /** Removes the tag whose element has this id, or without an argument all the tags. */
    "clearValue",
    /** The text in the input. */
    "inputValue",
    /** Sets the text in the input. */
    "setInputValue",
    /** Empties the input. */
    "clearInputValue",
    /** Moves the focus to the input. */
    "focus",
    /** Tells whether a tag is highlighted, being edited or disabled, with the id of its element. */
    "getItemState",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
