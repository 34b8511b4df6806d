import * as zag from "@zag-js/tags-input";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { PartDeclaration } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { fieldOptions, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { valueList } from "../../families/entry/value-list.js";
import { unposted } from "../../families/entry/visible.js";
import { machine, splitTags } from "./machine.js";
import { tags } from "./tags.js";
import type { TagsHost, TagsInput } from "./types.js";

/** A text input posts all tags as one entry, with this between them. A `<select>` posts one entry each. */
function joinerOf(host: TagsHost): string | undefined {
  const { delimiter } = host.options;
  if (host.first(NATIVE)?.matches("input")) return (typeof delimiter === "string" && delimiter) || ",";
}

function toState(values: string[], host: TagsHost): string[] {
  const joiner = joinerOf(host);
  return joiner ? splitTags(values[0] ?? "", joiner) : values;
}

function toValues(value: string[], host: TagsHost): string[] {
  const joiner = joinerOf(host);
  if (!joiner || !value.length) return value;
  // The server's `a, b` stays as it is for as long as the tags do.
  const held = (host.first(NATIVE) as HTMLInputElement | undefined)?.value ?? "";
  return [splitTags(held, joiner).join(joiner) === value.join(joiner) ? held : value.join(joiner)];
}

/** Text that was refused as a tag is in sight, and so must not be left out silently. */
function problem(host: TagsHost): string {
  const { prop } = host.service;
  const { inputValue, count } = host.api;
  const tag = inputValue.trim();
  if (count > prop("max") || (tag && count === prop("max")))
    return translate(host, "tags-input.too-many", { count: prop("max") });
  return tag && !prop("validate")?.({ inputValue: tag, value: host.api.value })
    ? translate(host, "tags-input.refused", { tag })
    : "";
}

function parsePattern(text: string): RegExp | undefined {
  try {
    return new RegExp(`^(?:${text})$`, "u");
  } catch {
    return undefined;
  }
}

/** Each item follows the one before it, which gives it its index without a search. */
const places = new WeakMap<Element, number>();

type ItemGetter = `getItem${"" | "Preview" | "Text" | "Input" | "DeleteTrigger"}Props`;

const inItem = (getter: ItemGetter): PartDeclaration<TagsInput> => ({
  of: ["item"],
  props(api: zag.Api, { item: { index } }): object {
    const value = api.value[index] ?? "";
    return { ...api[getter]({ index, value }), children: getter === "getItemTextProps" ? value : undefined };
  },
});

export default component<TagsInput>({
  machine,
  connect: zag.connect,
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
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: {},
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
    "clear-trigger": {},
    item: {
      ...inItem("getItemProps"),
      of: undefined,
      options: {},
      read(item, element: HTMLElement): void {
        const previous = element.previousElementSibling;
        item.index = previous && places.has(previous) ? (places.get(previous) as number) + 1 : 0;
        places.set(element, item.index);
      },
    },
    "item-preview": inItem("getItemPreviewProps"),
    "item-text": inItem("getItemTextProps"),
    "item-input": inItem("getItemInputProps"),
    "item-delete-trigger": inItem("getItemDeleteTriggerProps"),
  },
  use: [
    tags,
    field<TagsInput, string[]>({
      part: NATIVE,
      io: valueList,
      get: (api: zag.Api) => api.value,
      set(api: zag.Api, value: string[]): void {
        api.setValue(value);
        api.clearInputValue();
      },
      toValues,
      toState,
    }),
    standIn({ part: NATIVE, visible: "input", problem, isChanging: ({ service }) => service.event.type === "TYPE" }),
    unposted("input", "item-input"),
  ],
});
