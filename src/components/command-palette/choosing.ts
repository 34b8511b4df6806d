/** Keys and pointer move the highlight. Choosing an item is always a click on it, and the palette closes in its wake. */
import { getModifierKeys, isComposingEvent } from "@zag-js/dom-query";
import { ACTION, click } from "../../core/behaviours/key-click.js";
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import { opensElsewhere } from "../../core/behaviours/location.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { closest, contains, matches } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { TEXT_FIELD } from "../../families/shortcuts/typing.js";
import { isDisabled, labelOf, pick, stateOf } from "./state.js";
import type { Palette, PaletteHost, PalettePart } from "./types.js";

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** The browser notes what has the focus as these open, and returns it there. */
const OPENS_NATIVE = "[popovertarget],[commandfor]:not([command^='--'])";

const actionOf = ({ element }: PalettePart): HTMLElement =>
  matches(element, ACTION) ? element : (element.querySelector<HTMLElement>(ACTION) ?? element);

export function choosing(host: PaletteHost): Hooks<Palette> {
  const state = stateOf(host);
  let pointer = "";

  /** An item may hold a dialog of its own, whose clicks are not the item's. */
  function itemAt({ target }: Event): PalettePart | undefined {
    const element = closest(target, "[role=option],[role$=dialog],dialog");
    return host.parts("item").find((part: PalettePart) => part.element === element);
  }

  function move(step: number): void {
    const items = [...state.shown].filter((part: PalettePart) => !isDisabled(part));
    const from = items.indexOf(state.highlighted as PalettePart);
    const to = from < 0 ? Math.min(step, 0) : from + step;
    const next = Math.abs(step) > 1 ? items[Math.max(0, Math.min(to, items.length - 1))] : items.at(to % items.length);
    pick(host, next);
    // The first item's heading belongs in sight with it.
    if (next === items[0]) host.first("list")?.scrollTo(0, 0);
    next?.element.scrollIntoView({ block: "nearest" });
  }

  function onEnter(event: KeyboardEvent): void {
    const action = state.highlighted && actionOf(state.highlighted);
    // With nothing to choose, an input that has a name sends its form, which may be the site's own search.
    if (action || state.retry || !(event.target as HTMLInputElement).name) event.preventDefault();
    if (event.repeat) return;
    if (!action) state.retry?.();
    else if (matches(action, OPENS_NATIVE)) {
      closeBecause(host, "select");
      setTimeout(click, 0, action);
    } else click(action, getModifierKeys(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposingEvent(event)) return;
    const step = STEPS[event.key];
    if (event.key === "Enter") onEnter(event);
    else if (step) {
      event.preventDefault();
      move(step);
    }
  }

  /** A list that scrolls under a pointer at rest sends it events too. */
  function onPointerMove(event: PointerEvent): void {
    const before = pointer;
    pointer = `${event.clientX} ${event.clientY}`;
    const part = event.pointerType !== "touch" && pointer !== before && itemAt(event);
    if (part && !isDisabled(part) && part !== state.highlighted) pick(host, part);
  }

  /** In the capture phase: a disabled link leads nowhere, and an item that holds a button is all button. */
  function guardClick(event: Event): void {
    const part = itemAt(event);
    if (!part || (!isDisabled(part) && contains(actionOf(part), event.target as Node))) return;
    event.preventDefault();
    event.stopPropagation();
    if (!isDisabled(part)) click(actionOf(part), getModifierKeys(event as MouseEvent));
  }

  /** A click that something stops on its way, to ask a question first, leaves the palette open beneath that. */
  function onClick(event: MouseEvent): void {
    const part = itemAt(event);
    if (!part) return;
    host.emit("select", { value: authored(part.element, "data-value") ?? labelOf(part.element) });
    const staysHere = matches(actionOf(part), "a") && opensElsewhere(event);
    if (host.api.open && !staysHere) closeBecause(host, "select");
  }

  /** The focus stays in the input, so that the visitor can go on typing. */
  function onMouseDown(event: MouseEvent): void {
    const taker = closest(event.target, `${TEXT_FIELD},[role$=dialog],dialog`);
    if (taker === host.first("content")) event.preventDefault();
  }

  host.listen(host.element, "click", guardClick, true);
  return {
    part({ name }: PalettePart, props: PartProps): void {
      if (name === "input") props.onKeyDown = onKeyDown;
      if (name === "list") Object.assign(props, { onClick, onPointerMove });
      if (name === "content") props.onMouseDown = onMouseDown;
    },
  };
}
