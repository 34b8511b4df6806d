/** Generates the field's parts. */

import type { Hooks } from "../../core/declaration.js";
import { around, element, generated, isGenerated } from "../../core/runtime/generate.js";
import { adoptLabel, ensureCount } from "../../families/entry/generate.js";
import { CROSS, ensureButton } from "../../families/entry/icons.js";
import { addNative, afterNatives, NATIVE } from "../../families/entry/natives.js";
import { CALENDAR } from "./idle.js";
import { claimNatives, settleFormats } from "./natives.js";
import type { DateHost, DatePicker, DatePickerProps } from "./types.js";

export const focusedCell = (host: DateHost): HTMLElement | null =>
  host.element.querySelector("td > [tabindex='0']:not([hidden] *)");

const selectionModeOf = (host: DateHost, natives: number): DatePickerProps["selectionMode"] =>
  host.options.selectionMode ?? (natives === 2 ? "range" : "single");

/** Returns how many dates have an input of their own. */
function ensureControls(host: DateHost): number {
  const models = host.find("input");
  const isMultiple = host.options.selectionMode === "multiple";
  const own = claimNatives(host);
  if (isMultiple && !own.some((each) => each.matches("select"))) addNative(host, "select", models[0]);
  if (isMultiple) return 1;
  const count = selectionModeOf(host, own.filter((each) => !isGenerated(each)).length) === "range" ? 2 : 1;
  for (const surplus of own.slice(count)) if (isGenerated(surplus)) surplus.remove();
  for (let index = own.length; index < count; index++) addNative(host, "input", models[index]);
  return count;
}

function ensureField(host: DateHost, count: number): void {
  const [input] = host.find("input");
  const [trigger] = host.find("trigger");
  const written = input ?? trigger;
  if (host.options.inline && !written) return;
  const control = host.ensure("control", { tag: "div", place: written ? around(written) : afterNatives(host) });
  if (!control || !isGenerated(control) || (written && !isGenerated(written))) return;
  ensureCount(host, "input", count, (index: number) => {
    const made = generated(element("input", { "data-part": "input" }));
    control.insertBefore(made, control.children[index] ?? null);
  });
  const opener = ensureButton(host, "trigger", CALENDAR, { within: control });
  if (host.options.clearable) ensureButton(host, "clear-trigger", CROSS, { place: (made) => opener.before(made) });
}

export function structure(host: DateHost): Hooks<DatePicker> {
  return {
    prepare(): void {
      const count = ensureControls(host);
      settleFormats(host);
      adoptLabel(host);
      ensureField(host, count);
      host.ensure("content", { tag: "div" });
    },
    props(props: Partial<DatePickerProps>): void {
      props.selectionMode = selectionModeOf(
        host,
        host.parts(NATIVE).filter((each) => !isGenerated(each.element)).length,
      );
    },
  };
}
