import type { DatePickerApi } from "./types.js";

export const COMMANDS: Array<keyof DatePickerApi> = [
  /** Whether the input has the focus. */
  "focused",
  /** @like OPEN_COMMANDS */
  "open",
  /** Whether the field is disabled. */
  "disabled",
  /** Whether the field is marked as invalid. */
  "invalid",
  /** Whether the field is read-only. */
  "readOnly",
  /** Whether the calendar shows in the page instead of in a popup. */
  "inline",
  /** How many months the calendar shows. */
  "numOfMonths",
  /** Whether the calendar shows week numbers. */
  "showWeekNumbers",
  /** Whether the visitor picks one date, several, or a range. */
  "selectionMode",
  /** The most dates that the visitor can pick. */
  "maxSelectedDates",
  /** Whether the visitor has picked as many dates as are allowed. */
  "isMaxSelected",
  /** Whether the calendar shows days, months or years. */
  "view",
  /** Gives the first and last day of a preset. */
  "getRangePresetValue",
  /** Gives the number of the week that these days make up. */
  "getWeekNumber",
  /** Gives the seven days of a week, counted from 0 at `from` or at the first day in view. */
  "getDaysInWeek",
  /** Gives the weeks and the range of the month that lies this far from the one in view. */
  "getOffset",
  /** Gives the days of a month, week by week. */
  "getMonthWeeks",
  /** Tells whether a date cannot be chosen. */
  "isUnavailable",
  /** The days of the month in view, week by week. */
  "weeks",
  /** The names of the weekdays, in the order of the columns. */
  "weekDays",
  /** The span of time in view, as text. */
  "visibleRangeText",
  /** The chosen dates, as objects of `@internationalized/date`. */
  "value",
  /** The chosen dates, as JavaScript dates. */
  "valueAsDate",
  /** The chosen dates, as the input shows them. */
  "valueAsString",
  /** The day that has the focus in the calendar. */
  "focusedValue",
  /** The day that has the focus, as a JavaScript date. */
  "focusedValueAsDate",
  /** The day that has the focus, as text. */
  "focusedValueAsString",
  /** The first and last day in view. */
  "visibleRange",
  /** Chooses today. */
  "selectToday",
  /** Sets the chosen dates, from ISO text or from date objects. */
  "setValue",
  /** Sets the time of day of the date at an index, which is 0 unless you give one. */
  "setTime",
  /** Clears the chosen dates. */
  "clearValue",
  /** Makes the calendar show a day, given as ISO text or as a date object. */
  "setFocusedValue",
  /** @like OPEN_COMMANDS */
  "setOpen",
  /** Makes the calendar show a month of the year in view, counted from 1. */
  "focusMonth",
  /** Makes the calendar show a year. */
  "focusYear",
  /** Gives the years for a list to choose from. */
  "getYears",
  /** Gives the months of the year, with their names. */
  "getMonths",
  /** Gives the years of the decade in view, row by row. */
  "getYearsGrid",
  /** Gives the first and last year of the decade in view. */
  "getDecade",
  /** Gives the months of the year, row by row. */
  "getMonthsGrid",
  /** Formats a date for the locale, with options of `Intl.DateTimeFormat`. */
  "format",
  /** Makes the calendar show days, months or years. */
  "setView",
  /** Shows the next month, year or decade, according to the view. */
  "goToNext",
  /** Shows the previous month, year or decade, according to the view. */
  "goToPrev",
  /** Tells whether a day is chosen, focused, unavailable and so on. */
  "getDayTableCellState",
  /** Tells whether a month is chosen, focused or disabled. */
  "getMonthTableCellState",
  /** Tells whether a year is chosen, focused or disabled. */
  "getYearTableCellState",
  /** Gives the reason why the date at an index cannot be sent, or an empty text. */
  "getProblem",
  /** Whether the visitor is in the middle of typing. */
  "typing",
  /** The chosen dates, as ISO text. */
  "valueAsIso",
];
