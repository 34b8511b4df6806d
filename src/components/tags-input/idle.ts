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
    value: "list",
    defaultValue: "list",
    inputValue: "text",
    defaultInputValue: "text",
    ...fieldOptions,
    max: "number",
    maxLength: "number",
    delimiter: { type: "text", parse: (text: string) => (text === "space" ? " " : text) },
    pattern: { parse: parsePattern, expected: "a regular expression" },
    placeholder: "text",
    addOnPaste: "boolean",
    allowDuplicates: "boolean",
    allowOverflow: "boolean",
    autoFocus: "boolean",
    editable: "boolean",
    blurBehavior: ["add", "clear"],
    sanitizeValue: "script",
    validate: "script",
    translations: "script",
    onValueChange: "event",
    onInputValueChange: "event",
    onHighlightChange: "event",
    onValueInvalid: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
  observe: STAND_IN_ATTRIBUTES,
  commands: [
    "value",
    "valueAsString",
    "count",
    "empty",
    "atMax",
    "setValue",
    "setValueAtIndex",
    "addValue",
    "clearValue",
    "inputValue",
    "setInputValue",
    "clearInputValue",
    "focus",
    "getItemState",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
