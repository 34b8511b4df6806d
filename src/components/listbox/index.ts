import * as zag from "@zag-js/listbox";
import { announce } from "../../core/behaviours/announce.js";
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import { highlightedItem, keysClick } from "../../core/behaviours/key-click.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import { ensureContent, ensureNote } from "../../families/collection/dropdown.js";
import { listParts } from "../../families/collection/item-parts.js";
import { list } from "../../families/collection/list.js";
import { listPosting } from "../../families/collection/list-posting.js";
import { manyBehaviours, manyParts } from "../../families/collection/many.js";
import { listOf } from "../../families/collection/model.js";
import { about, countText } from "../../families/collection/news.js";
import { hiddenSelect } from "../../families/collection/posting.js";
import { sourceFor } from "../../families/collection/source.js";
import { postingParts } from "../../families/collection/types.js";
import idle from "./idle.js";
import { keys } from "./keys.js";
import { machine } from "./machine.js";
import { listboxProps } from "./roles.js";
import type { Listbox, ListboxProps } from "./types.js";

function listbox(host: Host<Listbox>): Hooks<Listbox> {
  const list = listOf(host);

  return {
    prepare(): void {
      ensureContent(host);
      if (!host.find("item").length || host.find("input").length) ensureNote(host, "empty");
    },
    props(props: Partial<ListboxProps>): void {
      props.selectionMode ??= props.multiple ? "multiple" : "single";
      props.multiple = props.selectionMode === "multiple" || props.selectionMode === "extended";
      // As on a native list, `readonly` means nothing.
      Object.assign(props, { readOnly: false });
    },
    part({ name }: Part<Listbox>, props: PartProps): void {
      const { onKeyDown, onInput } = props as Record<string, (event: Event) => void>;
      if (name === "value-text") props.children = host.api.valueAsString;
      if (name === "content") {
        Object.assign(props, listboxProps(host.api.disabled, host.options.orientation));
        props["aria-required"] = host.prop("required") || undefined;
        props.onKeyDown = (event: KeyboardEvent): void => {
          if (event.key === " " && event.target === event.currentTarget) event.preventDefault();
          if (event.key !== "Enter" || !event.defaultPrevented) onKeyDown?.(event);
        };
        if (host.prop("deselectable") && host.api.value.length) takeEscape(props);
      }
      if (name !== "input") return;
      props["aria-haspopup"] = undefined;
      props.onchange = keepInside;
      props.onInput = (event: Event): void => {
        list.filter((event.target as HTMLInputElement).value);
        announce(host.element, about(host.first("content"), countText(host, list.shown.length)), host);
        host.refresh();
        onInput?.(event);
      };
    },
  };
}

export default component<Listbox>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    ...listParts<Listbox>(),
    ...postingParts,
    ...manyParts,
    content: {},
    input: {
      options: {
        /** Highlights the first match as the visitor types. @default `false` */
        autoHighlight: "boolean",
        /**
         * Whether Home, End, Left and Right move the caret in the input, or the highlight in the list.
         * @default `caret`
         */
        keyboardPriority: ["caret", "navigate"],
      },
      props: (api: zag.Api, { item }: Part<Listbox>) => api.getInputProps(item as zag.InputProps),
    },
    "value-text": {},
  },
  use: [
    hiddenSelect,
    listbox,
    keysClick(["content", "input"], highlightedItem),
    keys,
    ...list<Listbox>({ listsBlank: true }),
    ...listPosting<Listbox>("content"),
  ],
  lazy: [
    sourceFor("data-json", () => import("../../families/collection/json-entries.js")),
    ...manyBehaviours<Listbox>(),
  ],
});
