/**
 * Reorders a list by the handles of its items: by dragging one, by the arrow keys, or by pressing one and then another.
 * The last way needs no drag and no key, so it serves a switch, and a screen reader that keeps the arrows to itself.
 */
import { adoptRules } from "../../runtime/base-style.js";
import { closest, contains, windowOf } from "../../runtime/dom.js";
import { isEscape } from "../../runtime/takes-escape.js";
import { drag } from "./drag.js";

export interface Reorderable {
  element: HTMLElement;
  signal: AbortSignal;
  /** The part that is a handle. */
  part: string;
  /** The item of a handle, and the items that it can change places with, in the order of the page. */
  find(handle: HTMLElement): { item: HTMLElement; items: HTMLElement[] } | undefined;
  /** Puts an item in another's place, focuses its handle, and announces the move. Returns that handle. */
  move(item: HTMLElement, target: HTMLElement): HTMLElement | undefined;
  /** Tells how to go on from a handle that was pressed. */
  hint(item: HTMLElement): void;
}

/** Only the handle keeps a finger from scrolling. */
const rulesFor = (handle: string): string =>
  `${handle}:not(:disabled,[aria-disabled=true]){touch-action:pinch-zoom;user-select:none;-webkit-user-select:none;cursor:grab}` +
  "[data-reorder=dragged]{position:relative;z-index:1}";

function placeForKey(event: KeyboardEvent, items: HTMLElement[], from: number): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const forward =
    windowOf(items[from] as HTMLElement).getComputedStyle(items[from] as HTMLElement).direction === "rtl" ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    ArrowLeft: -forward,
    ArrowRight: forward,
    Home: -from,
    End: items.length - 1 - from,
  };
  return Object.hasOwn(steps, event.key) ? from + (steps[event.key] as number) : undefined;
}

export function reorder(list: Reorderable): void {
  const { element, signal } = list;
  const selector = `[data-part=${list.part}]`;
  /** The handle that was pressed, and the place that Escape takes its item back to. */
  let picked: { handle: HTMLElement; origin: number } | undefined;
  let dragging: AbortController | undefined;
  /** A drag ends in a click, which is no press. */
  let wasDragged = false;

  function locate(
    target: unknown,
  ): { handle: HTMLElement; item: HTMLElement; items: HTMLElement[]; from: number } | undefined {
    const handle = closest(target, selector);
    const found = handle && contains(element, handle) && !handle.matches(":disabled") && list.find(handle);
    const from = found ? found.items.indexOf(found.item) : -1;
    return found && from >= 0 && found.items.length > 1 ? { ...found, handle, from } : undefined;
  }

  function pick(next?: typeof picked): void {
    picked?.handle.removeAttribute("aria-pressed");
    picked = next;
    picked?.handle.setAttribute("aria-pressed", "true");
  }

  function move(item: HTMLElement, target: HTMLElement | undefined): void {
    const handle = target && target !== item && list.move(item, target);
    if (handle && picked) pick({ ...picked, handle });
  }

  function onPointerDown(event: PointerEvent): void {
    wasDragged = false;
    const found = event.isPrimary && !event.button && locate(event.target);
    if (!found) return;
    const { handle, item, items, from } = found;
    dragging?.abort();
    dragging = new AbortController();
    const onStart = (): void => {
      wasDragged = true;
      pick();
    };
    const onDrop = (to: number): void => {
      // The page may have changed the list meanwhile.
      if (list.find(handle)?.items.includes(items[to] as HTMLElement)) move(item, items[to]);
    };
    // Or the release would land on whatever lies under it, such as a dialog's backdrop.
    if (event.isTrusted) handle.setPointerCapture(event.pointerId);
    drag(event, { items, from, lifetime: dragging, onStart, onDrop });
  }

  function onClick(event: MouseEvent): void {
    if (wasDragged && event.detail) return;
    const found = locate(event.target);
    const held = picked && locate(picked.handle);
    pick();
    if (!found) return;
    if (held?.items.includes(found.item)) return void move(held.item, found.item);
    pick({ handle: found.handle, origin: found.from });
    list.hint(found.item);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const found = locate(event.target);
    const to = found && placeForKey(event, found.items, found.from);
    if (!found || to === undefined) return;
    event.preventDefault();
    if (found.handle !== picked?.handle) pick();
    dragging?.abort();
    move(found.item, found.items[to]);
  }

  /** On the window, so that a dialog around the list stays open. */
  function onEscape(event: KeyboardEvent): void {
    if (!isEscape(event)) return;
    const held = picked && locate(picked.handle);
    if (!held && dragging?.signal.aborted !== false) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    dragging?.abort();
    if (held && picked) move(held.item, held.items[picked.origin]);
    pick();
  }

  const root = element.getRootNode();
  const listeners = { pointerdown: onPointerDown, click: onClick, keydown: onKeyDown, input: () => pick() };
  for (const [type, listener] of Object.entries(listeners))
    root.addEventListener(type, listener as EventListener, { capture: true, signal });
  windowOf(element).addEventListener("keydown", onEscape, { capture: true, signal });
  signal.addEventListener("abort", () => {
    dragging?.abort();
    pick();
  });
  // A snapshot may have been taken with an item in hand.
  for (const stale of element.querySelectorAll(`${selector}[aria-pressed]`)) stale.removeAttribute("aria-pressed");
  adoptRules(element, rulesFor(selector));
}

/** A copy of a list, with one member in another's place. */
export function withMoved<Member>(members: Member[], moved: Member, target: Member): Member[] {
  const rest = members.filter((each: Member) => each !== moved);
  rest.splice(members.indexOf(target), 0, moved);
  return rest;
}
