/** Scrolls a list that is too long for its place to the selected tab. The page itself stays where it is. */
import type { TabsHost, TabsPart } from "./types.js";

/** By list, the tab that it was last asked to show. Until that changes, the visitor may scroll as they like. */
const wanted = new WeakMap<Element, HTMLElement | undefined>();

/** It measures all lists after one layout, and waits for those that are hidden, as in a closed dialog. */
let observer: ResizeObserver | undefined;

/** How far to scroll for one span to lie within another. */
const distance = (start: number, end: number, from: number, to: number): number =>
  start < from ? start - from : Math.max(0, end - to);

function reveal({ target: list, contentRect }: ResizeObserverEntry): void {
  if (!contentRect.width) return;
  observer?.unobserve(list);
  const [tab, box] = [wanted.get(list)?.getBoundingClientRect(), list.getBoundingClientRect()];
  if (!tab) return;
  const left = distance(tab.left, tab.right, box.left, box.right);
  const top = distance(tab.top, tab.bottom, box.top, box.bottom);
  if (left || top) list.scrollBy({ left, top });
}

export function keepInSight(host: TabsHost, value: string | null | undefined): void {
  const list = host.first("list");
  const tab = host.parts("trigger").find(({ item }: TabsPart) => item.value === value)?.element;
  if (!list || wanted.get(list) === tab) return;
  wanted.set(list, tab);
  observer ??= new ResizeObserver((entries: ResizeObserverEntry[]) => entries.forEach(reveal));
  observer.observe(list);
}
