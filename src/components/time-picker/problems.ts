import { isInRange, moved, onStep } from "../../families/time/clock.js";
import { sayTimes } from "../../families/time/reading.js";
import { entryOf } from "./entry.js";
import { fieldOf } from "./settings.js";
import type { TimeHost } from "./types.js";

/** Why the text cannot be sent, or an empty string. The native input would say so in the browser's language. */
export function problemOf(host: TimeHost): string {
  if (host.prop("readOnly") || host.prop("disabled")) return "";
  const { time, problem = "" } = entryOf(host).reading;
  if (time === undefined) return problem;
  const field = fieldOf(host);
  const { limits } = field;
  const { min, max } = limits;
  const say = (key: string, times: Record<string, number>): string => sayTimes(field, `time-picker.${key}`, times);
  if (!isInRange(time, limits)) {
    if (min !== undefined && max !== undefined) return say("between", { min, max });
    return min === undefined ? say("too-late", { time: max as number }) : say("too-early", { time: min });
  }
  if (onStep(time, 1, limits) === time) return "";
  const [first, second] = [moved(time, -1, limits), moved(time, 1, limits)];
  return first === second ? say("unreadable", { example: first }) : say("either", { first, second });
}
