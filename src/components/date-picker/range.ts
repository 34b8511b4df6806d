/** The first day of a new range replaces the whole old one. Escape before the second day brings that back. */
import type { DateValue } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import type { ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.Machine>;
type Open = zag.Machine["states"]["open"];

/** By machine, the range that was there, and the day that took its place. */
const replaced = new WeakMap<Params["scope"], { range: DateValue[]; start: string }>();

export function withRangeUndo(machine: zag.Machine): zag.Machine {
  const { open } = machine.states;
  const { actions } = machine.implementations ?? {};
  const escapes = (open.on as Record<"TABLE.ESCAPE", Array<{ actions: string[] }>>)["TABLE.ESCAPE"];
  const on = {
    ...open.on,
    "TABLE.ESCAPE": escapes.map((each) => ({ ...each, actions: ["restoreRange", ...each.actions] })),
  };
  const own = {
    resetSelection(params: Params): void {
      const range = params.context.get("value");
      actions?.resetSelection?.(params);
      replaced.set(params.scope, { range, start: `${params.context.get("value")}` });
    },
    restoreRange({ scope, context }: Params): void {
      const undo = replaced.get(scope);
      if (undo?.start === `${context.get("value")}`) context.set("value", undo.range);
    },
  };
  const forgetRange = ({ scope }: Params): void => void replaced.delete(scope);
  return {
    ...machine,
    // A start that was left standing is not undone on a later visit.
    states: { ...machine.states, open: { ...open, on, entry: [open.entry, "forgetRange"].flat() } as Open },
    implementations: { ...machine.implementations, actions: { ...actions, ...own, forgetRange } },
  };
}
