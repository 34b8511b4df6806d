import type { AnyTypes, IdleHost } from "../declaration.js";
import { adoptSheet } from "../runtime/base-style.js";

/** Such content keeps its box, which must take no room. */
const RULES =
  "[data-scope][hidden=until-found]{display:block!important;position:absolute!important;" +
  "padding:0!important;border:0!important;min-height:0!important}";

/** Whether a host may use `hidden="until-found"`, which lets the browser's find-in-page open its content. */
export function prepareFindInPage(host: Element): boolean {
  adoptSheet(host, RULES);
  return "onbeforematch" in host;
}

/** The idle hosts whose content the browser has shown for a match. Drawing them again would hide it. */
export const foundIn = new WeakSet<object>();

/** The `hidden` of an idle host's closed content. A match starts the host, which then hears of it. */
export function hiddenUntilFound<T extends AnyTypes>(host: IdleHost<T>, content: HTMLElement): true | "until-found" {
  host.listen(content, "beforematch", () => {
    foundIn.add(host);
    host.page.whenRunning(host.element, host.kind, () => content.dispatchEvent(new Event("beforematch")));
  });
  return !prepareFindInPage(host.element) || "until-found";
}
