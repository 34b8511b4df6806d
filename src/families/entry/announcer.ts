import type { Scope } from "@zag-js/core";
import type { LiveRegion } from "@zag-js/live-region";

/**
 * Stands in for a machine's live region. It is fetched when there is first something to say, it speaks only while the
 * focus is in the field, and it sits in the modal dialog, if any, outside which it would not be heard.
 */
export function lazyAnnouncer(scope: Scope, field: () => Element | null): LiveRegion {
  let region: Promise<LiveRegion | undefined> | undefined;
  const root = (): HTMLElement | null => field()?.closest("dialog,[aria-modal=true]") ?? null;
  return {
    announce(message: string, delay?: number): void {
      if (!field()?.contains(scope.getActiveElement())) return;
      region ??= import("@zag-js/live-region").then(
        ({ createLiveRegion }) => createLiveRegion({ root }),
        // The field works without it.
        () => undefined,
      );
      void region.then((live?: LiveRegion) => live?.announce(message, delay));
    },
    cancel: () => void region?.then((live?: LiveRegion) => live?.cancel()),
    destroy: () => void region?.then((live?: LiveRegion) => live?.destroy()),
    toJSON: () => "live-region",
  };
}
