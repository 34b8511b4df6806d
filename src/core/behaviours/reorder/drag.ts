/** Drags one item over the others. They only seem to move: the list's owner changes the page after the drop. */
import { windowOf } from "../../runtime/dom.js";
import { type Box, isColumn, type Point, placeAt, shiftsFor } from "./layout.js";

/** How many pixels a pointer moves before a press is a drag. */
const SLOP = 5;
/** How near to an edge, in pixels, a drag starts to scroll. */
const EDGE = 48;
/** The scrolling at the very edge, in pixels a millisecond. */
const SPEED = 0.8;

export interface Drag {
  items: HTMLElement[];
  from: number;
  /** Aborting it gives the drag up. The drag aborts it as it ends. */
  lifetime: AbortController;
  onStart(): void;
  onDrop(to: number): void;
}

function scrollersOf(item: Element): Element[] {
  const page = item.ownerDocument;
  const found: Element[] = [];
  for (let up = item.parentElement; up && up !== page.documentElement; up = up.parentElement) {
    const { overflowY, position } = windowOf(item).getComputedStyle(up);
    if (/auto|scroll/.test(overflowY)) found.push(up);
    if (position === "fixed") return found;
  }
  return [...found, page.scrollingElement ?? page.documentElement];
}

/** Scrolls the innermost box that has an edge near the pointer, and more to show on that side. */
function scrollNear(scrollers: Element[], y: number, direction: number, elapsed: number): void {
  for (const scroller of scrollers) {
    const { innerHeight } = windowOf(scroller);
    const isPage = scroller === scroller.ownerDocument.scrollingElement;
    const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect();
    const distance = direction < 0 ? y - Math.max(top, 0) : Math.min(bottom, innerHeight) - y;
    if (distance >= EDGE) continue;
    const before = scroller.scrollTop;
    const pixels = Math.ceil(Math.min(1 - distance / EDGE, 1) * SPEED * elapsed);
    scroller.scrollBy({ top: direction * pixels, behavior: "instant" });
    if (scroller.scrollTop !== before) return;
  }
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

function translate(item: HTMLElement, shift?: Point): void {
  item.style.translate = shift && (shift.x || shift.y) ? `${shift.x}px ${shift.y}px` : "";
  if (item.getAttribute("style") === "") item.removeAttribute("style");
}

export function drag(down: PointerEvent, { items, from, lifetime, onStart, onDrop }: Drag): void {
  const held = items[from] as HTMLElement;
  const parent = held.parentElement as HTMLElement;
  const page = windowOf(held);
  /** From the window's coordinates to the list's, which scrolling does not change. */
  const inList = ({ x, y }: Point): Point => {
    const origin = parent.getBoundingClientRect();
    return { x: x - origin.x + parent.scrollLeft, y: y - origin.y + parent.scrollTop };
  };
  const grip = inList(down);
  let pointer: Point = down;
  let boxes: Box[] | undefined;
  let to = from;
  let frame = 0;

  function draw(all: Box[]): void {
    const at = inList(pointer);
    const [own, first, last] = [all[from], all[0], all.at(-1)] as [Box, Box, Box];
    const place = placeAt(all, at);
    if (place !== to)
      for (const [index, shift] of shiftsFor(all, from, place).entries()) translate(items[index] as HTMLElement, shift);
    to = place;
    // Past the end it would make the page longer, and so scroll without end.
    const y = clamp(at.y - grip.y, first.y - own.y, last.y + last.height - own.y - own.height);
    translate(held, { x: isColumn(all) ? 0 : at.x - grip.x, y });
  }

  function begin(): Box[] {
    const all = items.map((item: HTMLElement): Box => {
      const box = item.getBoundingClientRect();
      return { ...inList(box), width: box.width, height: box.height };
    });
    for (const item of items) item.dataset.reorder = item === held ? "dragged" : "yielding";
    const scrollers = scrollersOf(held);
    const tick = (before: number): void => {
      frame = page.requestAnimationFrame((now: number) => {
        const { y } = inList(pointer);
        const [first, last] = [all[0], all.at(-1)] as [Box, Box];
        const elapsed = clamp(now - before, 0, 50);
        if (y > first.y) scrollNear(scrollers, pointer.y, -1, elapsed);
        if (y < last.y + last.height) scrollNear(scrollers, pointer.y, 1, elapsed);
        draw(all);
        tick(now);
      });
    };
    tick(page.performance.now());
    onStart();
    return all;
  }

  function follow(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    // The button may have been let go where the page could not hear it.
    if (event.type === "pointercancel" || (event.type === "pointermove" && !event.buttons))
      return void lifetime.abort();
    pointer = event;
    if (Math.hypot(event.x - down.x, event.y - down.y) > SLOP) boxes ??= begin();
    if (boxes) draw(boxes);
    if (event.type !== "pointerup") return;
    lifetime.abort();
    if (boxes) onDrop(to);
  }

  const { signal } = lifetime;
  for (const type of ["pointermove", "pointerup", "pointercancel"] as const)
    page.addEventListener(type, follow, { capture: true, signal });
  signal.addEventListener("abort", () => {
    page.cancelAnimationFrame(frame);
    for (const item of boxes ? items : []) {
      delete item.dataset.reorder;
      translate(item);
    }
  });
}
