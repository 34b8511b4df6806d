import type { AnyTypes, Host } from "../declaration.js";
import { closest, matches } from "./dom.js";
import { restoreFocus } from "./focus.js";
import { isGenerated } from "./generate.js";
import { takeChanges } from "./watcher.js";

/** Unpoly marks what it carries over into a new fragment. */
const KEPT = ".up-keeping";

/**
 * A morph removes or moves the input that has the focus, and the focus is then given back. The browser tells of both as
 * if the visitor had left and returned, at which a kind would settle text that is half typed.
 */
export function hideMorphFromTyping(host: Host<AnyTypes>): void {
  let isAway = false;
  function hide(event: Event): void {
    const input = event.target as Element;
    if (!event.isTrusted || (event as FocusEvent).relatedTarget || !matches(input, "input,textarea")) return;
    if (event.type === "change" && !isGenerated(input)) return;
    takeChanges();
    if (!host.morphed && !isAway && !closest(input, KEPT)) return;
    event.stopImmediatePropagation();
    isAway = event.type !== "focusin";
    queueMicrotask(() => {
      // Unpoly finds only an input that has an id or a name again.
      if (isAway) restoreFocus(host.element);
      isAway = false;
    });
  }
  for (const type of ["change", "focusout", "focusin"]) host.listen(host.element, type, hide, true);
}
