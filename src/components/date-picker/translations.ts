import type * as zag from "@zag-js/date-picker";
import { translate } from "../../core/messages/translate.js";
import type { DateHost } from "./types.js";

function cellKey({ firstInRange, lastInRange }: zag.DayTableCellState): string | undefined {
  if (firstInRange) return "range-start";
  if (lastInRange) return "range-end";
}

export function translationsOf(host: DateHost): zag.IntlTranslations {
  const say = (key: string, args?: Record<string, string | number>): string =>
    translate(host, `date-picker.${key}`, args);
  return {
    dayCell(state: zag.DayTableCellState): string {
      const key = cellKey(state);
      return key ? say(key, { date: state.valueText }) : state.valueText;
    },
    trigger: (open: boolean) => say(open ? "close" : "open"),
    prevTrigger: (view: zag.DateView) => say(`previous-${view}`),
    nextTrigger: (view: zag.DateView) => say(`next-${view}`),
    viewTrigger: (_: zag.DateView, next?: zag.DateView) => (next ? say(next) : ""),
    weekNumberCell: (number: number) => say("week-number", { number }),
    content: say("calendar"),
    monthSelect: say("month"),
    yearSelect: say("year"),
    clearTrigger: say("clear"),
    weekColumnHeader: say("week"),
  };
}
