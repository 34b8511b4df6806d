/** A slider's parts, limits and text, which are the same idle and running. */
import type * as zag from "@zag-js/slider";
import type { Host, Types } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { numberFormat } from "../../core/text/intl.js";
import { adoptLabel, ensureCount } from "../../families/entry/generate.js";
import { localeOf } from "../../families/entry/locale.js";
import { afterNatives, ensureNatives, NATIVE, nativeAttribute, nativeNumber } from "../../families/entry/natives.js";

export type Props = zag.Props & { required?: boolean; formatOptions?: Intl.NumberFormatOptions };
export type Slider = Types<Props, zag.Api, { index?: number; name?: string; at?: number }, zag.Service>;
export type SliderHost = Host<Slider>;

const BASE_RULES =
  "&[data-part=control]{display:grid;align-items:center;min-inline-size:8em;min-block-size:1.5em}" +
  "&[data-part=control][data-orientation=vertical]{justify-items:center;min-inline-size:1.5em;min-block-size:8em}" +
  "&[data-part=track]{min-inline-size:2px;min-block-size:2px;background:gray}" +
  "&[data-part=track][data-orientation=vertical]{block-size:100%}" +
  "&[data-part=thumb]{inline-size:1em;block-size:1em;background:currentcolor}";

/** A native `step="any"` has no steps, which the machine needs. */
const STEPS_FOR_ANY = 1000;

export function textOf(value: number, host: SliderHost): string {
  const options = host.options.formatOptions ?? { maximumFractionDigits: 10 };
  return numberFormat(localeOf(host), options).format(value);
}

/** In a right-to-left page, a minus stays at the left of its digits only after a left-to-right mark. */
export const shownText = (value: number, host: SliderHost): string =>
  textOf(value, host).replace(/^[-−+]/, host.options.dir === "rtl" ? "\u200e$&" : "$&");

/** Without `min`, a range input counts its steps from the value that was printed. The machine counts from `min`. */
function lowestStep(host: SliderHost, step: number): number {
  const base = host.first(NATIVE)?.matches("[type=range i]") ? (nativeNumber(host, "value") ?? 0) : 0;
  const stepsAboveZero = Math.floor(Number((base / step).toFixed(9)));
  return Number((base - stepsAboveZero * step).toFixed(9));
}

/** From the options, else from the native inputs. */
export function limitsOf(host: SliderHost): { min: number; max: number; step: number } {
  const { min = nativeNumber(host, "min"), max = nativeNumber(host, "max", -1) ?? 100 } = host.options;
  const isContinuous = nativeAttribute(host, "step") === "any";
  const { step = isContinuous ? (max - (min ?? 0)) / STEPS_FOR_ANY : (nativeNumber(host, "step") ?? 1) } = host.options;
  return { min: min ?? (isContinuous ? 0 : lowestStep(host, step)), max, step };
}

/** Thumbs cannot pass each other, so the machine would show each value on the other's thumb. */
function requireRisingValues(natives: HTMLElement[]): void {
  const values = natives
    .filter((each) => each.matches("[type=range i][value]"))
    .map((each) => (each as HTMLInputElement).valueAsNumber);
  if (values.some((value: number, index: number) => value > (values[index + 1] ?? value)))
    throw new Error(`its inputs hold ${values.join(" and ")}; expected the lowest value first`);
}

export function ensureParts(host: SliderHost): void {
  adoptRules(host.element, `[data-scope=slider]{${BASE_RULES}}`);
  const { value, defaultValue } = host.options;
  const own = host.find("thumb").filter((thumb: HTMLElement) => !isGenerated(thumb));
  const natives = ensureNatives(host, "input[type=range i]", (value ?? defaultValue)?.length ?? (own.length || 1));
  if (!host.running) requireRisingValues(natives);
  adoptLabel(host);
  host.ensure("value-text", { adopt: "output" });
  const control = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
  const track = host.ensure("track", { within: control, tag: "div" });
  host.ensure("range", { within: track, tag: "div" });
  ensureCount(host, "thumb", natives.length, () => control.append(generated(element("div", { "data-part": "thumb" }))));
}
