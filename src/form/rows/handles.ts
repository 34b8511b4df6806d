/** The `drag-trigger` of a row. */
import { reorder } from "../../core/behaviours/reorder/reorder.js";
import type { List, Part, Row } from "../fields/types.js";
import { isVisible } from "../markup/dom.js";
import type { Steps } from "../page/steps.js";
import type { Actions } from "./actions.js";

export function followHandles(
  { env, model, cycle }: Pick<Steps, "env" | "model" | "cycle">,
  actions: Pick<Actions, "move">,
  announce: (list: List, key: string) => void,
): void {
  const rowOf = (item: HTMLElement): Row => model.rowElements.get(item) as Row;
  reorder({
    element: env.element,
    signal: env.signal,
    part: "drag-trigger",
    find(handle: HTMLElement) {
      cycle.reread();
      const row = model.parts.find(({ element }: Part) => element === handle)?.row;
      return row && { item: row.element, items: row.list.items.map(({ element }: Row) => element).filter(isVisible) };
    },
    move: (item, target) => env.guard(() => actions.move(rowOf(item), rowOf(target), "drag-trigger")),
    hint: (item: HTMLElement) => announce(rowOf(item).list, "reorder.hint"),
  });
}
