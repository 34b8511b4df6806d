/** The size of an idle slider's thumb, which has to stay within its track. One observer serves them all. */
import type { SliderHost } from "./structure.js";

interface Size {
  width: number;
  height: number;
}

const hosts = new WeakMap<Element, SliderHost>();
const sizes = new WeakMap<Element, Size>();
let observer: ResizeObserver | undefined;

/** It is called before the browser paints. */
function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) {
    const { offsetWidth: width, offsetHeight: height } = target as HTMLElement;
    const before = sizes.get(target);
    sizes.set(target, { width, height });
    if (before?.width !== width || before.height !== height) hosts.get(target)?.refresh();
  }
}

/** The size when it was last measured. The host is drawn again when that changes. */
export function sizeOf(host: SliderHost, thumb: HTMLElement): Size {
  observer ??= new ResizeObserver(onResize);
  // Observing again from within the callback would be reported as a loop.
  if (!hosts.has(thumb)) observer.observe(thumb, { box: "border-box" });
  hosts.set(thumb, host);
  return sizes.get(thumb) ?? { width: 0, height: 0 };
}
