/** On a wide screen, the sidebar is a column that its toggle collapses and expands. */
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { contains } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { isCollapsedTo, isDrawer, keepState, requestedState, stateOf } from "./state.js";
import { followSurroundings, mark, togglesOf } from "./surroundings.js";
import type { Sidebar, SidebarHost, SidebarState } from "./types.js";

export function collapsing(host: SidebarHost): Hooks<Sidebar> {
  let requested: SidebarState | undefined;
  let hasChanged = false;

  /** The focus must not go down with the content. */
  function rescueFocus(): void {
    const content = host.first("content") as HTMLElement;
    if (!isCollapsedTo(host, "away") || !contains(content, activeElementOf(content))) return;
    togglesOf(host)
      .find((toggle: HTMLElement) => !contains(content, toggle) && toggle.getClientRects().length)
      ?.focus();
  }

  function setState(state: SidebarState): void {
    if (state !== "expanded" && state !== "collapsed") throw new Error('expected "expanded" or "collapsed"');
    if (state === stateOf(host)) return;
    keepState(host, state);
    hasChanged = true;
    rescueFocus();
    host.render();
    host.emit("state-change", { state });
  }

  function followAttribute(): void {
    if (requested) setState(requested);
  }

  followSurroundings(host);
  return {
    prepare(): void {
      requested = requestedState(host);
    },
    started: followAttribute,
    refreshed: followAttribute,
    api: () => ({ state: stateOf(host), setState }),
    invoked(invoker: HTMLElement): void {
      if (isDrawer(host)) return;
      const command = invoker.getAttribute("command");
      const collapses = command === "--toggle" ? stateOf(host) === "expanded" : command === "--close";
      setState(collapses ? "collapsed" : "expanded");
    },
    part({ name }: Part<Sidebar>, props: PartProps): void {
      // Only a change is animated. A library may lay a new page out before the remembered state is on it.
      if (name === "root") props["data-changed"] = hasChanged;
    },
    rendered: () => mark(host),
  };
}
