/** The calendar, in a chunk of its own. It is built when it first opens. */

import { onFirstOpen } from "../../core/behaviours/first-open.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { tableProps } from "./cells.js";
import { buildCalendar } from "./grid.js";
import { navigation, navigationProps } from "./navigation.js";
import { approached, takesFocus } from "./panel-parts.js";
import { focusedCell } from "./structure.js";
import type { DateHost, DatePart, DatePicker } from "./types.js";

const PROPS = { ...tableProps, ...navigationProps };

const building = (host: DateHost): Hooks<DatePicker> =>
  onFirstOpen(host, (hasOpened: boolean) => buildCalendar(host, hasOpened));

/** Takes the focus, and plays the keys that were pressed before the calendar was there. */
async function catchUp(host: DateHost): Promise<void> {
  for (const key of approached.get(host.element)?.splice(0) ?? []) {
    if (host.api.open) focusedCell(host)?.dispatchEvent(new KeyboardEvent(key.type, key));
    // The machine takes each event in a microtask.
    await Promise.resolve();
    host.flush();
  }
  if (host.api.open) focusedCell(host)?.focus();
}

function calendar(host: DateHost): Hooks<DatePicker> {
  return {
    started(): void {
      // Had the calendar been here as it opened, the machine would have moved the focus.
      if (takesFocus(host) && host.element.matches(":focus-within")) requestAnimationFrame(() => catchUp(host));
    },
    part(part: DatePart, props: PartProps): void {
      Object.assign(props, PROPS[part.name]?.(host.api, part, host));
    },
  };
}

export default [building, calendar, navigation] satisfies Behaviour<DatePicker>[];
