/** The calendar, in a chunk of its own. It is built when it first opens. */
import { builtOnFirstOpen } from "../../core/behaviours/entry/first-open.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { tableProps } from "./cells.js";
import { buildCalendar } from "./grid.js";
import { navigation, navigationProps } from "./navigation.js";
import { focusedCell } from "./structure.js";
import type { DateHost, DatePart, DatePicker } from "./types.js";

const PROPS = { ...tableProps, ...navigationProps };

const building = (host: DateHost): Hooks<DatePicker> =>
  builtOnFirstOpen(host, (hasOpened: boolean) => buildCalendar(host, hasOpened));

function calendar(host: DateHost): Hooks<DatePicker> {
  return {
    started(): void {
      // Had the calendar been here as it opened, the machine would have moved the focus.
      const isOwed = host.api.open && !host.api.inline && !host.options.openOnClick;
      if (isOwed && host.element.matches(":focus-within")) requestAnimationFrame(() => focusedCell(host)?.focus());
    },
    part(part: DatePart, props: PartProps): void {
      Object.assign(props, PROPS[part.name]?.(host.api, part, host));
    },
  };
}

export default [building, calendar, navigation] satisfies Behaviour<DatePicker>[];
