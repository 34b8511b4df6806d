/** The calendar, which is built when it first opens. */

import { onFirstOpen } from "../../core/behaviours/first-open.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { tableProps } from "./cells.js";
import { focusMoves } from "./focus.js";
import { buildCalendar } from "./grid.js";
import { navigation, navigationProps } from "./navigation.js";
import { speech } from "./speech.js";
import { times } from "./times.js";
import type { DateHost, DatePart, DatePicker } from "./types.js";

const PROPS = { ...tableProps, ...navigationProps };

const building = (host: DateHost): Hooks<DatePicker> =>
  onFirstOpen(host, (hasOpened: boolean) => buildCalendar(host, hasOpened));

function calendar(host: DateHost): Hooks<DatePicker> {
  return {
    part(part: DatePart, props: PartProps): void {
      Object.assign(props, PROPS[part.name]?.(host.api, part, host));
    },
  };
}

export const panel: Behaviour<DatePicker>[] = [building, calendar, navigation, times, focusMoves, speech];
