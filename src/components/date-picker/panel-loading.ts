/** Fetches the code that builds and renders the calendar when the visitor first comes near. */
import type { Hooks, LazyBehaviour } from "../../core/declaration.js";
import { approached, takesFocus } from "./panel-parts.js";
import type { DateHost, DatePicker } from "./types.js";

/** The markup in which some of the calendar is in sight from the start. */
const SHOWN = "[data-inline],[data-open],[data-default-open],[data-part=preset-trigger],[data-part=range-text]";

export const panel: LazyBehaviour<DatePicker> = {
  when: (element: HTMLElement) => approached.has(element) || element.matches(SHOWN) || !!element.querySelector(SHOWN),
  load: () => import("./panel.js"),
};

export function fetchPanelAhead(host: DateHost): Hooks<DatePicker> {
  function fetchPanel(): void {
    if (approached.has(host.element)) return;
    approached.set(host.element, []);
    host.refresh();
  }
  function holdKey(event: KeyboardEvent): void {
    if (!takesFocus(host) || host.parts("table-cell")[0] || !/^(Arrow|Page|Home|En)/.test(event.key)) return;
    event.preventDefault();
    approached.get(host.element)?.push(event);
  }
  host.listen(host.element, "keydown", holdKey as EventListener, true);
  for (const type of ["pointerover", "focusin"]) host.listen(host.element, type, fetchPanel);
  return {
    rendered(): void {
      if (host.api.open) fetchPanel();
      else approached.get(host.element)?.splice(0);
    },
  };
}
