/** Zag's machine, with its parser and its floating-point arithmetic replaced by the shared reader and exact decimals. */
import * as zag from "@zag-js/number-input";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { decimalOf } from "../../core/text/numbers/index.js";
import type { Entry } from "./entry.js";
import { clamped, type Direction, isAtEnd, isTooHigh, isTooLow, stepped } from "./steps.js";

type Params = ParamsOf<zag.Machine>;
type Readable = Pick<Params, "prop" | "context">;
type Computed = NonNullable<zag.Machine["computed"]>;

/** The prop through which the machine gets its host's `Entry`. */
export const ENTRY = "entry";

const entryIn = ({ prop }: Pick<Params, "prop">): Entry => prop(ENTRY as never);
const numberIn = (params: Readable): string | undefined => entryIn(params).read(params.context.get("value")).value;
const put = (params: Params, number?: string): void => params.context.set("value", entryIn(params).write(number));

/** Ends the visitor's edit. Text that is refused stays as they wrote it. */
function setFormattedValue(params: Params): void {
  const entry = entryIn(params);
  const { value, problem } = entry.read(params.context.get("value"));
  entry.isTyping = false;
  if (value === undefined ? problem === "empty" : !entry.roundingFor(value)) put(params, value);
}

function step(params: Params, direction: Direction): void {
  const { context, event, prop } = params;
  const entry = entryIn(params);
  const { value, problem } = entry.read(context.get("value"));
  const limits = prop("allowOverflow") ? { grid: entry.limits.grid } : entry.limits;
  // Zag works out its large and small steps in floating point.
  const amount = decimalOf(Math.abs(event.step ?? prop("step")).toPrecision(15)) ?? "1";
  if (problem && problem !== "empty") entry.isTyping = false;
  else put(params, stepped(value, direction, amount, limits));
}

const amended = amend(zag.machine, {
  trackFormControl: null,
  syncInputElement: null,
  setFormattedValue,
  // After a finger has held a button, Zag would raise the keyboard.
  focusInput(params: Params): void {
    if (params.event.pointerType !== "touch") zag.machine.implementations?.actions?.focusInput?.(params);
  },
  increment: (params: Params) => step(params, 1),
  decrement: (params: Params) => step(params, -1),
  clearValue: (params: Params) => put(params),
  setRawValue: (params: Params) => put(params, params.event.value),
  setClampedValue(params: Params): void {
    const { isEdited, limits } = entryIn(params);
    if (isEdited) put(params, clamped(numberIn(params) as string, limits));
  },
  invokeOnInvalid(params: Params): void {
    const { computed, prop } = params;
    const { isTyping, limits } = entryIn(params);
    if (isTyping || !computed("isOutOfRange")) return;
    const reason = isTooHigh(numberIn(params) as string, limits) ? "rangeOverflow" : "rangeUnderflow";
    prop("onValueInvalid")?.({ reason, value: computed("formattedValue"), valueAsNumber: computed("valueAsNumber") });
  },
});

const computed: Computed = {
  ...(zag.machine.computed as Computed),
  parser: (params) => ({ parse: (text: string) => Number(entryIn(params).read(text).value) }) as never,
  formattedValue(params): string {
    const number = numberIn(params);
    return number === undefined ? "" : entryIn(params).format(number);
  },
  isAtMin: (params) => isAtEnd(numberIn(params), -1, entryIn(params).limits),
  isAtMax: (params) => isAtEnd(numberIn(params), 1, entryIn(params).limits),
  isOutOfRange(params): boolean {
    const number = numberIn(params);
    const { limits } = entryIn(params);
    return number !== undefined && (isTooLow(number, limits) || isTooHigh(number, limits));
  },
};

/** The visitor may have pressed keys and left before the machine ran, so that it never had the focus. */
const idle = {
  on: {
    ...amended.states.idle.on,
    "INPUT.ARROW_UP": { actions: ["increment"] },
    "INPUT.ARROW_DOWN": { actions: ["decrement"] },
    "INPUT.BLUR": {
      guard: (params: Params): boolean => entryIn(params).isTyping,
      actions: ["setFormattedValue", "invokeOnInvalid", "invokeOnValueCommit"],
    },
  },
} as zag.Machine["states"]["idle"];

export const machine: zag.Machine = { ...amended, computed, states: { ...amended.states, idle } };
