/**
 * `dist/partwise.early.js`, a classic script for the head. A module runs after the first paint, so this one does what a
 * server would: it puts the remembered state on each sidebar as it enters the page, before the browser draws it.
 */
import { readState } from "./components/sidebar/cookie.js";

const sidebars = document.getElementsByClassName("sidebar-js");
const seen = new WeakSet<Element>();

function restore(): void {
  for (const sidebar of sidebars) {
    if (seen.has(sidebar)) continue;
    seen.add(sidebar);
    const forgets = /^(false|0|no|off)$/i.test(sidebar.getAttribute("data-remember")?.trim() ?? "");
    const state = !forgets && !sidebar.closest("[data-partwise=ignore i]") && readState(sidebar);
    if (state && state !== sidebar.getAttribute("data-state")) sidebar.setAttribute("data-state", state);
  }
}

new MutationObserver(restore).observe(document, { childList: true, subtree: true });
restore();
