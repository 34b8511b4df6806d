/**
 * A native input can hold half a date: one that was begun before the script came, or one out of range that Chromium
 * brings back in part after Back. No script can read it, and out of sight it would hold the form for good. So it
 * becomes refused text, which the visitor can replace or delete.
 */
import type { Hooks } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { NATIVE } from "../../families/entry/natives.js";
import { draftsOf } from "./drafts.js";
import { placeholderOf } from "./notation.js";
import { lettersOf } from "./numeric.js";
import { type DateHost, type DatePicker, notationOf } from "./types.js";
import { SEPARATOR } from "./verdict.js";

export function halfDates(host: DateHost): Hooks<DatePicker> {
  function refuse(index: number): void {
    if (host.signal.aborted) return;
    const { selectionMode, valueAsString } = host.api;
    const blanks = placeholderOf(notationOf(host), lettersOf(host));
    if (selectionMode === "multiple") draftsOf(host).fill(0, [...valueAsString, blanks].join(`${SEPARATOR} `));
    else draftsOf(host).fill(index, blanks);
  }

  host.listen(windowOf(host.element), "pageshow", () => setTimeout(() => host.render()));
  return {
    rendered(): void {
      for (const [index, { element }] of host.parts(NATIVE).entries()) {
        if (!(element as HTMLInputElement).validity.badInput) continue;
        // The prototype's setter passes by the bridge, which would take this for a script's value.
        Reflect.set(HTMLInputElement.prototype, "value", "", element);
        queueMicrotask(() => refuse(index));
      }
    },
  };
}
