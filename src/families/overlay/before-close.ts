/** Asks the page before an overlay closes, with `<kind>:before-close`. */

import type { Machine, MachineSchema } from "@zag-js/core";
import type { Hooks, Host, Types } from "../../core/declaration.js";
import { placed } from "../../core/runtime/order.js";

export type CloseReason = "escape" | "outside" | "close-trigger" | "trigger" | "swipe" | "submit" | "script";

export interface BeforeCloseProps {
  /** Returning false keeps the overlay open. */
  onBeforeClose?(details: { reason: CloseReason }): unknown;
}

type Overlay = Types<object, { open: boolean; setOpen(open: boolean): void }, object>;

interface Sent {
  type: string;
  src?: string;
}

interface GuardParams {
  /** A copy for each guard. `current` gives the event itself. */
  event: { current(): Sent };
  prop(name: "mayClose"): (event: Sent) => boolean;
  guard(guard: Transition["guard"]): boolean;
}

interface Transition {
  target?: string;
  actions?: string[];
  guard?: string | ((params: GuardParams) => boolean);
}

interface State {
  on?: Record<string, Transition | Transition[]>;
  states?: Record<string, State>;
}

const mapValues = <Value>(table: Record<string, Value> = {}, change: (value: Value, key: string) => Value) =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));

function guarded(transition: Transition): Transition {
  const { target, actions, guard: own } = transition;
  if (target !== "closing" && !actions?.includes("invokeOnClose")) return transition;
  return {
    ...transition,
    guard: ({ event, prop, guard }) => (!own || guard(own)) && prop("mayClose")(event.current()),
  };
}

/** The attribute of a controlled overlay is the page's own word, so that close is not asked about. */
const withGuards = (state: State): State => ({
  ...state,
  on: mapValues(state.on, (transitions, type) =>
    type === "CONTROLLED.CLOSE" ? transitions : [transitions].flat().map(guarded),
  ),
  ...(state.states && { states: mapValues(state.states, withGuards) }),
});

/** A copy of a machine that leaves its open state only when `asksToClose` agrees. */
export function refusable<S extends MachineSchema>(machine: Machine<S>): Machine<S> {
  const states = machine.states as unknown as Record<string, State>;
  return { ...machine, states: { ...states, open: withGuards(states.open as State) } } as unknown as Machine<S>;
}

const REASON_OF_TYPE: Record<string, CloseReason> = { TOGGLE: "trigger", ESCAPE: "escape", POINTER_UP: "swipe" };

/** By host, why Partwise has just called `setOpen(false)`. */
const givenReasons = new WeakMap<object, CloseReason>();

/** The machine takes its event in a microtask, so the reason is kept for one more. */
function giveReason(host: object, reason: CloseReason): void {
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

export function asksToClose<T extends Overlay>(host: Host<T>): Hooks<T> {
  /** Zag sends one event for every sort of dismissal, just after the callback that tells which it is. */
  let dismissal: string | undefined;
  let last: [event: Sent, isAllowed: boolean] | undefined;

  function ask({ type, src }: Sent): boolean {
    const isDismissal = src === "interact-outside";
    // An overlay cannot stay once the layer that holds it has gone.
    if (isDismissal && dismissal === "request-dismiss") return true;
    const dismissed = dismissal === "escape-key-down" ? "escape" : "outside";
    const reason = isDismissal ? dismissed : (REASON_OF_TYPE[type] ?? givenReasons.get(host) ?? "script");
    const isAllowed = host.emit("before-close", { reason });
    // A `<dialog>` may have closed itself already.
    if (!isAllowed) host.render();
    return isAllowed;
  }

  return {
    props(props: object): void {
      const mayClose = (event: Sent): boolean => {
        if (last?.[0] !== event) last = [event, ask(event)];
        return last[1];
      };
      Object.assign(props, { mayClose });
    },
    invoked: () => giveReason(host, "trigger"),
    event(name: string): undefined {
      if (/^(escape-key-down|interact-outside|request-dismiss)$/.test(name)) dismissal = name;
    },
  };
}
placed({ after: ["popup"] }, asksToClose);
