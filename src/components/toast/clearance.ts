/** Moves the toasts off the title and the actions of an open dialog or sheet. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { type Box, clearPlace, type Place } from "./clear-place.js";
import type { Toaster, ToasterHost, ToasterPart } from "./types.js";

const SHEETS = "[data-partwise-layer]>[data-part=content][data-state=open],dialog:modal";
const KEPT_IN_SIGHT =
  ":is([data-part=title],[data-part=actions],[data-part=close-trigger],.pw-actions):not([data-scope=toast])";

const boxOf = (element: Element): Box => element.getBoundingClientRect();

/** Where the toasts lie when nothing moves them. Offsets, unlike rectangles, leave transforms out. */
function homeOf(group: HTMLElement, toasts: HTMLElement[], isAtTop: boolean): Box {
  const gap = Number.parseFloat(group.style.getPropertyValue("--gap")) || 0;
  const height = toasts.reduce((sum: number, toast: HTMLElement) => sum + toast.offsetHeight + gap, -gap);
  const { offsetLeft, offsetWidth } = toasts[0] as HTMLElement;
  const left = group.offsetLeft + offsetLeft;
  const top = group.offsetTop - (isAtTop ? 0 : height);
  return { left, right: left + offsetWidth, top, bottom: top + height };
}

export function clearance(host: ToasterHost): Hooks<Toaster> {
  const { ownerDocument } = host.element;
  const view = windowOf(host.element);
  let place: Place | undefined;
  let isWatching = false;

  function measure(sheets: Element[]): Place | undefined {
    const group = host.first("group");
    const toasts = host.parts("root").map(({ element }: ToasterPart) => element);
    if (!group || !toasts.length || !sheets.length) return;
    const isAtTop = group.dataset.side === "top";
    const kept = sheets.flatMap((sheet: Element) => [...sheet.querySelectorAll(KEPT_IN_SIGHT)]);
    return clearPlace({
      home: homeOf(group, toasts, isAtTop),
      isAtTop,
      sheets: sheets.map(boxOf),
      obstacles: kept.map(boxOf).filter(({ top, bottom }: Box) => bottom > top),
      screen: { left: 0, top: 0, right: view.innerWidth, bottom: view.innerHeight },
    });
  }

  /** A sheet slides, is dragged and gets its form later, so it is followed for as long as both show. */
  function follow(): void {
    isWatching = false;
    if (host.signal.aborted) return;
    const sheets = host.api.getCount() ? [...ownerDocument.querySelectorAll(SHEETS)] : [];
    const next = measure(sheets);
    if (JSON.stringify(next) !== JSON.stringify(place)) host.render();
    place = next;
    if (sheets.length) watch();
  }

  function watch(): void {
    if (isWatching || !host.running || !(place || host.api.getCount())) return;
    isWatching = true;
    view.requestAnimationFrame(follow);
  }

  for (const type of ["toggle", "focusin"]) host.listen(ownerDocument, type, watch, true);

  return {
    part({ name }: ToasterPart, props: PartProps): void {
      if (name !== "group" || !place) return;
      const band = place.height === undefined ? undefined : `${place.height}px`;
      props.style = { ...(props.style as object), translate: `${place.x}px ${place.y}px`, "--_band": band };
    },
    rendered: watch,
  };
}
