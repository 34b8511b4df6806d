import { type Attributes, restContent, restTriggers } from "../../core/behaviours/popup-rest.js";
import type { Host, Types } from "../../core/declaration.js";
import { mustRun } from "./borrowed-trigger.js";

type Overlay = Types<{ open?: boolean; defaultOpen?: boolean }, object, object>;

export const CLOSED: Attributes = { hidden: "", "data-state": "closed" };

/** The `rest` of an overlay that a button opens. */
export function restPanel<T extends Overlay>(host: Host<T>): boolean {
  if (mustRun(host) || !restContent(host, CLOSED)) return false;
  restTriggers(host, "dialog");
  return true;
}
