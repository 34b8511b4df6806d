/** Whether a sidebar is collapsed, and whether the screen makes a drawer of it. Idle and running hosts share this. */
import type { PartProps } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { readState, writeState } from "./cookie.js";
import type { SidebarHost, SidebarState } from "./types.js";

/** `styles/sidebar.css` and `styles/shell.css` have the same width. */
const NARROW = "(width < 48rem)";

export const narrowScreen = ({ element }: SidebarHost): MediaQueryList => windowOf(element).matchMedia(NARROW);

export const isDrawer = (host: SidebarHost): boolean => narrowScreen(host).matches;

const states = new WeakMap<SidebarHost, SidebarState>();
/** What was last written to `data-state`. */
const drawn = new WeakMap<SidebarHost, SidebarState>();

const remembered = (host: SidebarHost): SidebarState | undefined =>
  host.options.remember === false ? undefined : readState(host.element);

/** The cookie comes before the markup, which may be from a cache or a snapshot. */
export function stateOf(host: SidebarHost): SidebarState {
  if (!states.has(host)) states.set(host, remembered(host) ?? host.options.state ?? "expanded");
  return states.get(host) as SidebarState;
}

export function keepState(host: SidebarHost, state: SidebarState): void {
  states.set(host, state);
  if (host.options.remember !== false) writeState(host.element, state);
}

/** For a page that Back has brought out of the browser's cache. */
export function catchUp(host: SidebarHost): void {
  states.set(host, remembered(host) ?? stateOf(host));
  host.refresh();
}

export const isCollapsedTo = (host: SidebarHost, rest: "rail" | "away"): boolean =>
  !isDrawer(host) && stateOf(host) === "collapsed" && (host.options.collapse ?? "rail") === rest;

export function rootProps(host: SidebarHost): PartProps {
  drawn.set(host, stateOf(host));
  return { "data-state": stateOf(host) };
}

/** The state that the page has written since. A morph only prints the default again, which undoes no choice. */
export function requestedState(host: SidebarHost): SidebarState | undefined {
  const isRewritten = drawn.has(host) && drawn.get(host) !== host.element.getAttribute("data-state");
  return isRewritten && !host.morphed ? host.options.state : undefined;
}

/** The content's props while it is no drawer. */
export const columnProps = (host: SidebarHost): PartProps => ({ hidden: isCollapsedTo(host, "away") || undefined });
