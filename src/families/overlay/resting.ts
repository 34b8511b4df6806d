import { CLOSED, restButtons, restContent, restTriggers } from "../../core/behaviours/popup-rest.js";
import type { ParkedHost, Types } from "../../core/declaration.js";
import { needsToBorrow } from "./borrowed-trigger.js";

type Overlay = Types<{ open?: boolean; defaultOpen?: boolean }, object, object>;

/** The `park` of an overlay that a button opens. */
export function restPanel<T extends Overlay>(host: ParkedHost<T>): boolean {
  if (needsToBorrow(host) || !restContent(host, CLOSED)) return false;
  restTriggers(host, "dialog");
  restButtons([...host.find("close-trigger"), ...host.find("stage-trigger")]);
  return true;
}
