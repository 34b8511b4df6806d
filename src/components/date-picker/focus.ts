/** Where the focus goes when the calendar closes, or when the button that has it can turn no further. */
import { isFocusOutside } from "@zag-js/dom-query";
import type { Hooks } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { visitOf } from "../../families/collection/visit.js";
import { focusedCell } from "./structure.js";
import type { DateHost, DatePart, DatePicker } from "./types.js";

/** The prop through which the machine hands the focus back: after a choice, a cancellation or the clear button. */
export const RETURN_FOCUS = "returnFocus";
export type ReturnFocus = (after: "choice" | "cancel" | "clear") => void;

export function focusMoves(host: DateHost): Hooks<DatePicker> {
  const { isTouch } = visitOf(host);
  /** The input that the calendar was opened from. */
  let origin: HTMLElement | undefined;
  let turner: HTMLButtonElement | undefined;

  const returnFocus: ReturnFocus = (after) => {
    const [input, trigger] = [origin ?? host.first("input"), host.first("trigger")];
    // An input that gets the focus raises the on-screen keyboard.
    const toTrigger = isTouch() || (after === "cancel" && !origin);
    requestAnimationFrame(() => {
      if (after !== "clear" && isFocusOutside(activeElementOf(host.element), [host.first("content") ?? null])) return;
      (toTrigger ? (trigger ?? input) : (input ?? trigger))?.focus({ preventScroll: true });
    });
  };

  function noteOrigin({ target }: Event): void {
    if (host.first("content")?.contains(target as Node)) return;
    origin = host.parts("input").find(({ element }: DatePart) => element === target)?.element;
  }
  for (const type of ["pointerdown", "keydown"]) host.listen(host.element, type, noteOrigin, true);

  return {
    props: (props: object) => void Object.assign(props, { [RETURN_FOCUS]: returnFocus }),
    part({ name, element }: DatePart): void {
      if (/^(prev|next)-trigger$/.test(name) && element.matches(":focus")) turner = element as HTMLButtonElement;
    },
    rendered(): void {
      if (turner?.disabled) focusedCell(host)?.focus({ preventScroll: true });
      turner = undefined;
    },
  };
}
