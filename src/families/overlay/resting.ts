import { CLOSED, restContent, restTriggers } from "../../core/behaviours/popup-rest.js";
import type { ParkedHost, Types } from "../../core/declaration.js";
import { mustRun } from "./borrowed-trigger.js";

type Overlay = Types<{ open?: boolean; defaultOpen?: boolean }, object, object>;

/** The `park` of an overlay that a button opens. */
export function restPanel<T extends Overlay>(host: ParkedHost<T>): boolean {
  if (mustRun(host) || !restContent(host, CLOSED)) return false;
  restTriggers(host, "dialog");
  return true;
}
