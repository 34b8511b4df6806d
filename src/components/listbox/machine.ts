import * as zag from "@zag-js/listbox";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { accepting } from "../../families/collection/list.js";
import type { Clicking } from "./keys.js";

type Params = ParamsOf<zag.Machine>;

const given = <Key extends keyof Clicking>({ prop }: Params, key: Key): Clicking[Key] => prop(key as never);

function run(name: string, params: Params, changes?: object): void {
  zag.machine.implementations?.actions?.[name]?.({ ...params, event: { ...params.event, ...changes } });
}

export const machine: zag.Machine = accepting(
  amend(zag.machine, {
    // In Zag, the keys start from the top although an item is chosen.
    setFocused({ context, prop }: Params): void {
      context.set("focused", true);
      if (context.get("highlightedValue") !== null) return;
      const [chosen] = prop("collection").sort(context.get("value").filter((value) => prop("collection").has(value)));
      if (chosen) context.set("highlightedValue", chosen);
    },
    // Zag's range drops choices that lie outside it. A finger has no Control key to add an item with.
    selectHighlightedItem(params: Params): void {
      const { event, computed } = params;
      if (event.shiftKey && computed("multiple")) given(params, "walker").extendTo(event.value);
      else run("selectHighlightedItem", params, { metaKey: event.metaKey || given(params, "isTouch")() });
    },
    highlightMatchingItem(params: Params): void {
      run("highlightMatchingItem", params);
      const value = params.context.get("highlightedValue");
      if (value) run("selectWithKeyboard", params, { value });
    },
  }),
);
