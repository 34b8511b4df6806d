/** What the fields in the steps ask of their host, idle or running. */
import { controlForEnter } from "../../core/behaviours/field/implicit-submit.js";
import type { Host } from "../../core/declaration.js";
import { contains } from "../../core/runtime/dom.js";
import type { Steps } from "./types.js";

/** A field that the server has refused. */
export const refusedField = (host: Host<Steps>): Element | null => host.element.querySelector("[aria-invalid=true]");

/** The hosts that were last drawn with no refused field. A mark that has come since then is not the server's. */
export const drawnUnrefused = new WeakSet<object>();

/** Whether a key would send the form around the host. */
export function sendsForm(host: Host<Steps>, event: KeyboardEvent): boolean {
  const form = controlForEnter(event.target as Element)?.form;
  const isEnter = event.key === "Enter" && !event.isComposing && event.keyCode !== 229 && !event.defaultPrevented;
  return isEnter && !!form && contains(form, host.element);
}

/** By running host, what Enter does in place of that. */
export const enterActions = new WeakMap<object, () => void>();
