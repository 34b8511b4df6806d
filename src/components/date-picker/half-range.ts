/** A range with one end is an edit in progress, for as long as the visitor stays in the picker. */
import type { Hooks } from "../../core/declaration.js";
import type { DateHost, DatePicker } from "./types.js";

const visited = new WeakSet<DateHost>();

export function awaitsOtherEnd(host: DateHost): boolean {
  const { selectionMode, value } = host.api;
  return selectionMode === "range" && visited.has(host) && !value[0] !== !value[1];
}

/** The focus itself would not do: it drops to the page whenever the calendar turns to another month. */
export function followsVisit(host: DateHost): Hooks<DatePicker> {
  function note(event: Event): void {
    if (event.composedPath().includes(host.element)) visited.add(host);
    else if (visited.delete(host)) host.render();
  }

  return {
    started(): void {
      if (host.element.matches(":focus-within,:active")) visited.add(host);
      for (const type of ["focusin", "pointerdown"]) host.listen(host.element.ownerDocument, type, note, true);
    },
  };
}
