/** Tells a screen reader of a turned page or a new value, unless what has the focus says so itself. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { nameOf } from "./cells.js";
import { headingOf } from "./navigation.js";
import type { DateHost, DatePicker } from "./types.js";

const CELL = "[data-part=table-cell-trigger]";

export function speech(host: DateHost): Hooks<DatePicker> {
  let heading: string | undefined;
  let value: string | undefined;
  const isFocusOn = (selector: string): boolean => {
    const focused = activeElementOf(host.element);
    return host.element.contains(focused) && !!focused?.matches(selector);
  };

  function valueInWords(): string {
    const dates = host.api.value.map((date) => date && nameOf(host, date, { dateStyle: "full" }));
    const keys = host.api.selectionMode === "range" ? ["date-picker.range-start", "date-picker.range-end"] : [];
    const sentences = dates.flatMap((date, index) =>
      date ? `${translate(host, keys[index] ?? "list.selected", { date, label: date })}.` : [],
    );
    return sentences.join(" ") || translate(host, "date-picker.cleared");
  }

  function tellValue(): void {
    // After the first day of a range the focus moves on, and after the last it goes to an input that holds only one.
    const tellsItself = host.api.selectionMode === "range" && host.api.value.length ? ":not(*)" : `input,${CELL}`;
    if (isFocusOn(`:not(${tellsItself})`)) announce(host.element, valueInWords(), host);
  }

  return {
    rendered(): void {
      const { open, view, valueAsIso } = host.api;
      const [lastHeading, lastValue] = [heading, value];
      heading = open ? headingOf(host.api, view, host) : undefined;
      value = `${valueAsIso}`;
      if (
        heading &&
        lastHeading &&
        heading !== lastHeading &&
        isFocusOn("[data-part=prev-trigger],[data-part=next-trigger]")
      )
        announce(host.element, heading, host);
      // The focus is handed back in the next frame.
      if (lastValue !== undefined && value !== lastValue && isFocusOn(":not(input)"))
        requestAnimationFrame(() => setTimeout(() => host.signal.aborted || tellValue()));
    },
  };
}
