/** Keeps up with what lies outside the host: the URL, the width of the screen, and the buttons that toggle it. */
import { contains, isElement, matches, windowOf } from "../../core/runtime/dom.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { quietly } from "../../core/runtime/watcher.js";
import { markLinks } from "./links.js";
import { catchUp, isDrawer, narrowScreen, stateOf } from "./state.js";
import type { SidebarHost } from "./types.js";

const WATCHED = { subtree: true, childList: true, attributeFilter: ["href", "aria-current", "aria-expanded"] };

const toggleSelector = ({ element }: SidebarHost): string =>
  `[commandfor="${CSS.escape(element.getAttribute("id") ?? "")}"]:is([command="--toggle"],[command="--open"])`;

export const togglesOf = (host: SidebarHost): HTMLElement[] =>
  unfenced(host.element.getRootNode() as ParentNode, toggleSelector(host));

/** A toggle may be another host's, and has no state to go back to, so these bypass the ledger. */
function markToggles(host: SidebarHost): void {
  const isExpanded = isDrawer(host) ? host.running && host.api.open : stateOf(host) === "expanded";
  const wanted = { "aria-expanded": `${isExpanded}`, "aria-controls": host.element.getAttribute("id") as string };
  for (const toggle of togglesOf(host)) {
    for (const [name, value] of Object.entries(wanted)) {
      if (toggle.getAttribute(name) !== value) toggle.setAttribute(name, value);
    }
  }
}

export function mark(host: SidebarHost): void {
  quietly(() => {
    markLinks(host);
    markToggles(host);
  });
}

/** Until the host's signal aborts. */
export function followSurroundings(host: SidebarHost): void {
  const { element } = host;
  const view = windowOf(element);
  let url = view.location.href;

  function update(): void {
    url = view.location.href;
    if (element.isConnected) mark(host);
  }

  function onChanges(records: MutationRecord[]): void {
    const toggle = toggleSelector(host);
    const hasToggle = (node: Node): boolean =>
      isElement(node) && (matches(node, toggle) || !!node.querySelector(toggle));
    const isNews = ({ target, addedNodes }: MutationRecord): boolean =>
      contains(element, target) || (isElement(target) && matches(target, toggle)) || [...addedNodes].some(hasToggle);
    // Without the Navigation API, only the new content shows that a script has changed the URL.
    if (url !== view.location.href || records.some(isNews)) update();
  }

  const observer = new MutationObserver(onChanges);
  observer.observe(element.getRootNode(), WATCHED);
  host.signal.addEventListener("abort", () => observer.disconnect());
  const { navigation } = view as { navigation?: EventTarget };
  if (navigation) host.listen(navigation, "currententrychange", update);
  host.listen(view, "popstate", update);
  host.listen(view, "pageshow", (event: Event) => (event as PageTransitionEvent).persisted && catchUp(host));
  host.listen(narrowScreen(host), "change", () => host.refresh());
}
