import type { Scope } from "@zag-js/core";
import type { LiveRegion } from "@zag-js/live-region";
import { announce } from "../../core/behaviours/announce.js";

/** Stands in for a machine's live region. It speaks through the shared one, and only while the focus is in the field. */
export function fieldAnnouncer(scope: Scope, field: () => Element | null): LiveRegion {
  return {
    announce(message: string): void {
      const element = field();
      if (element?.contains(scope.getActiveElement())) announce(element, message);
    },
    cancel(): void {},
    destroy(): void {},
    toJSON: () => "live-region",
  };
}
