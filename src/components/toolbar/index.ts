import { destination, moveOf } from "../../core/behaviours/arrows.js";
import type { Bar } from "../../families/bar/bar.js";
import { isControl, isUnavailable, radioPeers } from "../../families/bar/controls.js";
import { type BarTypes, barKind } from "../../families/bar/kind.js";
import { isTextField, needsKey } from "./fields.js";

function listen(bar: Bar): void {
  /** The field that was clicked or typed in since it took the focus. */
  let edited: EventTarget | null | undefined;

  function targetOf(event: KeyboardEvent, item: HTMLElement): HTMLElement | undefined {
    const isField = isTextField(item);
    // Where a field keeps Up and Down, a vertical bar has only its sides to leave it by.
    const move = moveOf(event, isField && bar.axis === "vertical" ? "both" : bar.axis, bar.dir);
    if (move) return needsKey(item, event, edited === item) ? undefined : (bar.neighbour(item, move) ?? item);
    const across = moveOf(event, bar.crossAxis, bar.dir);
    return across && destination(radioPeers(bar.reachable, item), item, across);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const item = bar.focusedItem;
    if (!item || event.defaultPrevented) return;
    if (/^(.|Backspace|Delete)$/u.test(event.key)) edited = item;
    const target = targetOf(event, item);
    if (target || (isUnavailable(item) && /^(Enter| |Arrow.*)$/.test(event.key))) event.preventDefault();
    if (!target || target === item) return;
    target.focus();
    // As Tab does, so that typing replaces the text.
    if (target.matches("input") && isTextField(target)) (target as HTMLInputElement).select();
  }

  bar.on("keydown", onKeyDown);
  bar.on("pointerup", ({ target }: PointerEvent) => {
    edited = target;
  });
  bar.on("focusout", () => {
    edited = undefined;
  });
}

export type KindTypes = BarTypes;

/** @command focus Moves the focus into the toolbar. */
export default barKind({ role: "toolbar", isItem: isControl, listen });
