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
    state: ["expanded", "collapsed"],
    collapse: ["rail", "away"],
    remember: "boolean",
    "aria-label": "text",
    onStateChange: "event",
    onOpenChange: "event",
    onBeforeClose: "event",
    ...outsideOptions,
  },
  commands: ["state", "setState", "open", "setOpen", "modal", "triggerValue", "setTriggerValue"],
  idle,
};

export default declaration;
