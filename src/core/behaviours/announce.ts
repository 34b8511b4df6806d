/** Tells a screen reader of a change that moves no focus. All kinds share one live region, so nothing is said twice. */
import { createLiveRegion, type LiveRegion } from "@zag-js/live-region";
import { closest } from "../runtime/dom.js";
import { activeElementOf } from "../runtime/focus.js";

/** How long Zag may wait before it writes to a new region. A message that comes meanwhile is said with the others. */
const BATCH = 200;
/** After this the region goes, so that the reading cursor does not find old news. */
const LINGER = 5000;

let region: LiveRegion | undefined;
let place: Element | undefined;
let pending = new Map<unknown, string>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Nothing outside a modal dialog is heard. */
function placeFor(source: Element): HTMLElement {
  const page = source.ownerDocument;
  const focused = activeElementOf(source) ?? page.activeElement;
  return (closest(focused, ":modal,[aria-modal=true]") as HTMLElement | null) ?? page.body;
}

function clear(): void {
  region?.destroy();
  region = place = undefined;
}

function speak(source: Element): void {
  const root = placeFor(source);
  if (root !== place) clear();
  if (!region) {
    // A snapshot of the page may have brought one along.
    for (const stale of source.ownerDocument.querySelectorAll("[data-live-announcer]")) stale.remove();
  }
  place = root;
  region ??= createLiveRegion({ root, document: source.ownerDocument });
  region.announce([...pending.values()].join(" "));
  pending = new Map();
  timer = setTimeout(clear, LINGER);
}

/** Says a whole sentence, politely. Of the messages on one `topic` that come in quick succession, only the last is said. */
export function announce(source: Element, message: string, topic: unknown = message): void {
  pending.set(topic, message);
  clearTimeout(timer);
  timer = setTimeout(speak, BATCH, source);
}
