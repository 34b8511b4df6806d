import type { AnyTypes, Host } from "../../declaration.js";
import { restarts } from "../../runtime/machine.js";

/** Zag dispatches this on a layer's content when one beneath it is taken off its stack. */
export const DISMISS = "layer:request-dismiss";

/** Zag takes every later layer for a nested one, and closes it with the earlier one. */
export function dismissGuard(host: Pick<Host<AnyTypes>, "element" | "restartEffects">): (event: Event) => void {
  return (event: Event): void => {
    const { originalLayer, targetLayer } = (event as CustomEvent<Record<string, Element | undefined>>).detail;
    if (originalLayer !== event.currentTarget) return;
    if (restarts.isUnderWay || !targetLayer?.contains(host.element)) event.preventDefault();
    // The earlier layer is about to return, and this one must stay above it.
    if (restarts.isUnderWay) queueMicrotask(() => host.restartEffects());
  };
}
