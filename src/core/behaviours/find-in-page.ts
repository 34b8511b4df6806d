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
