import * as zag from "@zag-js/tags-input";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { filled } from "../../families/entry/filled.js";
import { NATIVE, nativeProps } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import idle from "./idle.js";
import { machine } from "./machine.js";
import { posting, problemOf } from "./posting.js";
import { presses } from "./presses.js";
import { speech } from "./speech.js";
import { tags } from "./tags.js";
import type { TagsInput } from "./types.js";
import { isChanging, takeFilled, typing } from "./typing.js";

/** Each item follows the one before it, which gives it its index without a search. */
const places = new WeakMap<Element, number>();

type ItemGetter = `getItem${"" | "Preview" | "Text" | "Input" | "DeleteTrigger"}Props`;

const inItem = (getter: ItemGetter): PartDeclaration<TagsInput> => ({
  of: ["item"],
  props: (api: zag.Api, { item: { index } }) => api[getter]({ index, value: api.value[index] ?? "" }),
});

export default component<TagsInput>({
  machine,
  connect: zag.connect,
  ...idle,
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: {},
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
    "tag-summary": {},
    "clear-trigger": {},
    item: {
      ...inItem("getItemProps"),
      of: undefined,
      options: {},
      state(api: zag.Api, { index }): object {
        const value = api.value[index] ?? "";
        return { value, ...api.getItemState({ index, value }) };
      },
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
    speech,
    presses,
    posting,
    standIn({ part: NATIVE, visible: "input", problem: problemOf, isChanging }),
    typing,
    filled("input", takeFilled),
    keepsRefused(NATIVE, takeFilled),
    unposted("input", "item-input"),
  ],
});
