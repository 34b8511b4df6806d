import * as zag from "@zag-js/timer";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { clockValue } from "./span.js";

type Params = ParamsOf<zag.Machine>;

/** The longest delay that `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Counts by the clock. Zag counts animation frames, which stop in a hidden tab, and drops each tick's remainder. */
function keepTicking({ prop, context, send, guard }: Params): () => void {
  const interval = prop("interval");
  const zeroAt = prop("zeroAt" as never) as number | undefined;
  let counted = Date.now();
  if (zeroAt !== undefined) {
    const value = clockValue(zeroAt, prop("countdown"), interval, counted);
    context.set("currentMs", value);
    counted = prop("countdown") ? zeroAt - value : zeroAt + value;
  }
  let timer: number;
  const wait = (): void => {
    timer = setTimeout(tick, Math.min(counted + interval - Date.now(), MAX_DELAY));
  };
  const tick = (): void => {
    const deltaMs = Math.floor((Date.now() - counted) / interval) * interval;
    if (deltaMs > 0) {
      counted += deltaMs;
      send({ type: "TICK", deltaMs });
    }
    wait();
  };
  wait();
  if (guard("hasReachedTarget")) send({ type: "TICK", deltaMs: 0 });
  return (): void => clearTimeout(timer);
}

export const machine: zag.Machine = {
  ...amend(zag.machine, {
    keepTicking,
    resetTime({ prop, context }: Params): void {
      const zeroAt = prop("zeroAt" as never) as number | undefined;
      const now = zeroAt !== undefined && clockValue(zeroAt, prop("countdown"), prop("interval"), Date.now());
      context.set("currentMs", now === false ? prop("startMs") : now);
    },
    // Zag would complete one interval after the target.
    invokeOnTick(params: Params): void {
      zag.machine.implementations?.actions?.invokeOnTick?.(params);
      if (params.guard("hasReachedTarget")) params.send({ type: "TICK", deltaMs: 0 });
    },
  }),
  // Zag throws for a countdown that is already over.
  props: ({ props }) => ({ interval: 1000, startMs: 0, ...props }) as never,
};
