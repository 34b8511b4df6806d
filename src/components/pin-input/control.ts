/** Generates a box for each character. */
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { ensureCount } from "../../families/entry/generate.js";
import { afterNatives } from "../../families/entry/natives.js";
import { textInputs } from "../../families/entry/sole-native.js";
import type { PinHost } from "./types.js";

const USUAL_COUNT = 6;
const MOST_BOXES = 64;

export const CODE_INPUT: string = textInputs("password", "number");

export function countOf(host: PinHost, native: HTMLElement): number {
  const wanted = host.options.count ?? (Number(authored(native, "maxlength")) || USUAL_COUNT);
  return Math.min(Math.max(wanted, 1), MOST_BOXES);
}

const LEFT_TO_RIGHT =
  "[data-scope=pin-input]:dir(rtl):has(>[data-part=input]){direction:ltr;justify-content:right;text-align:right}" +
  "[data-scope=pin-input]:dir(rtl):is([data-part=label],[data-part=error]){direction:rtl}";

/** A code is written from left to right in Arabic and Hebrew too. */
export function keepLeftToRight({ element, options }: PinHost): void {
  if (options.dir === "rtl") adoptRules(element, LEFT_TO_RIGHT);
}

export function ensureBoxes(host: PinHost, count: number): HTMLElement[] {
  const control = host.ensure("control", { tag: "div", place: afterNatives(host) });
  return ensureCount(host, "input", count, () => {
    control?.append(generated(element("input", { "data-part": "input", size: 1 })));
  });
}
