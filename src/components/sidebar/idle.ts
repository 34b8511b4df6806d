import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { releaseSnapshot } from "../../families/overlay/inert-page.js";
import { outsideOptions } from "../../families/overlay/options.js";
import { columnProps, isDrawer, requestedState, rootProps } from "./state.js";
import { followSurroundings, mark } from "./surroundings.js";
import type { Sidebar } from "./types.js";

function idle(host: IdleHost<Sidebar>): boolean {
  const [content] = host.find("content");
  if (!content || requestedState(host)) return false;
  releaseSnapshot();
  host.draw("root", host.element, rootProps(host));
  host.draw("content", content, isDrawer(host) ? { hidden: true } : columnProps(host));
  for (const button of host.find("close-trigger")) host.draw("close-trigger", button, { hidden: true });
  followSurroundings(host);
  mark(host);
  return true;
}

const declaration: IdleDeclaration<Sidebar> = {
  options: {
    /**
     * The state on a wide screen until the visitor has chosen one. Changing the attribute sets the state.
     * @default `expanded`
     */
    state: ["expanded", "collapsed"],
    /** What is left of a collapsed sidebar: a rail of icons, or with `away` nothing. @default `rail` */
    collapse: ["rail", "away"],
    /** Keeps the visitor's choice in a cookie. @default `true` */
    remember: "boolean",
    /**
     * Names the drawer that the sidebar becomes on a narrow screen.
     * @default the `<nav>`'s name, else a message in the page's language
     */
    "aria-label": "text",
    /** The column has collapsed or expanded. */
    onStateChange: "event",
    /** The drawer has opened or closed. */
    onOpenChange: "event",
    /** @like popupOptions */
    onBeforeClose: "event",
    ...outsideOptions,
  },
  commands: [
    /** Whether the column is expanded or collapsed. */
    "state",
    /** Expands or collapses the column. */
    "setState",
    /** Whether the drawer is open. */
    "open",
    /** Opens or closes the drawer. On a wide screen, use `set-state`. */
    "setOpen",
    /** Whether the drawer is modal, which it always is. */
    "modal",
    /** @like OPEN_COMMANDS */
    "triggerValue",
    /** @like OPEN_COMMANDS */
    "setTriggerValue",
  ],
  idle,
};

export default declaration;
