/** Asks the page before a layer closes, with `<kind>:before-close`. */

import type { AnyTypes, Hooks, Host, Types } from "../../declaration.js";
import type { Choose, First, Sent, Transition } from "../../runtime/machine.js";
import type { CloseReason } from "../popup-options.js";
import { DISMISS } from "./dismiss.js";
import { isEscaping } from "./escape.js";

type Closable = Types<object, { open: boolean }, object>;

/** What the type and the source of Zag's event say about the reason. The first match counts. */
const REASONS: Array<[CloseReason, RegExp]> = [
  ["escape", /escape/i],
  ["outside", /outside|blur/i],
  ["select", /(item|cell|preset|swatch_trigger).(click|select)|\.enter|clear/i],
  ["leave", /delay|leave|scroll|id\.change/i],
  ["trigger", /toggle|trigger/i],
  ["swipe", /pointer_up/i],
];

const reasonOf = ({ type, src }: Sent): CloseReason =>
  REASONS.find(([, pattern]) => pattern.test(`${type} ${src}`))?.[0] ?? "script";

/** By host, why it is about to close. `forced` is a layer whose holder has gone, and which cannot stay. */
const givenReasons = new WeakMap<object, CloseReason | "forced">();

/** The machine takes its event in a microtask, so the reason is kept for one more. */
export function giveReason(host: object, reason: CloseReason | "forced"): void {
  givenReasons.set(host, reason);
  queueMicrotask(() => queueMicrotask(() => givenReasons.delete(host)));
}

export function closeBecause<T extends Types<object, { setOpen(open: boolean): void }, object>>(
  host: Host<T>,
  reason: CloseReason,
): void {
  giveReason(host, reason);
  host.api.setOpen(false);
}

/** Returns whether the page lets a host close. `likely` is the reason, unless another is known. */
export function mayClose<T extends AnyTypes>(host: Host<T>, likely: CloseReason): boolean {
  const reason = givenReasons.get(host) ?? (isEscaping(host.element) ? "escape" : likely);
  if (reason === "forced" || host.emit("before-close", { reason })) return true;
  // A `<dialog>` may have closed itself already.
  host.render();
  return false;
}

/** Zag reports most closes in the transition that makes them. It does not for a swipe or a calendar's preset. */
function closes({ actions, target }: Transition, { type }: Sent): boolean {
  if (type === "POINTER_UP" && target === "closing") return true;
  return type === "PRESET.CLICK" || !!actions?.includes("invokeOnClose");
}

export function asksToClose<T extends Closable>(host: Host<T>): Hooks<T> {
  const onRequestDismiss = (event: Event): void => {
    if (event.target === event.currentTarget) giveReason(host, "forced");
  };

  /** After a refusal the machine takes its next transition, in which it chooses an item or snaps back, and stays open. */
  const choose: Choose = (transitions: Transition[], event: Sent, first: First) => {
    const chosen = first(transitions);
    const isClosing = chosen && closes(chosen, event) && host.api.open && !host.prop("inline");
    if (!isClosing || mayClose(host, reasonOf(event))) return chosen;
    // A hint that was counting down must listen for the pointer again.
    if (/delay/i.test(event.type)) return { target: "open" };
    // These have no next transition, so they keep what they do to the value.
    if (/preset|clear/i.test(event.type))
      return { actions: chosen.actions?.filter((name: string) => !/^invokeOnClose$|^focus|Focus$/.test(name)) };
    return first(transitions.filter((each: Transition) => !closes(each, event)));
  };

  return {
    props: (props: object) => void Object.assign(props, { choose }),
    rendered: () => host.first("content")?.addEventListener(DISMISS, onRequestDismiss, { signal: host.signal }),
    invoked: () => giveReason(host, "trigger"),
  };
}
