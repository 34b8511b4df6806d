import type { Scope } from "@zag-js/core";
import { createLiveRegion, type LiveRegion } from "@zag-js/live-region";

/**
 * Stands in for a machine's live region. It is made when there is first something to say, it speaks only while the
 * focus is in the field, and it sits in the modal dialog, if any, outside which it would not be heard.
 */
export function lazyAnnouncer(scope: Scope, field: () => Element | null): LiveRegion {
  let region: LiveRegion | undefined;
  const root = (): HTMLElement | null => field()?.closest("dialog,[aria-modal=true]") ?? null;
  return {
    announce(message: string, delay?: number): void {
      if (!field()?.contains(scope.getActiveElement())) return;
      region ??= createLiveRegion({ root });
      region.announce(message, delay);
    },
    cancel: () => region?.cancel(),
    destroy: () => region?.destroy(),
    toJSON: () => "live-region",
  };
}
