/** Dates that cannot be chosen, from a JSON script. */
import type { Hooks } from "../../core/declaration.js";
import { parseJson } from "../../core/json/parse.js";
import { jsonReader } from "../../core/json/scripts.js";
import type { DateHost, DatePicker, DatePickerProps } from "./types.js";
import { isDateOrInterval, refuse } from "./unavailable.js";
import { weekdayNumber } from "./weekdays.js";

function fail(where: string, found: unknown, expected: string): never {
  throw new Error(`${where} is ${JSON.stringify(found)?.slice(0, 80)}; expected ${expected}`);
}

const listAt = (where: string, value: unknown = []): unknown[] =>
  Array.isArray(value) ? value : fail(where, value, "an array");

function readEntry(entry: unknown, index: number): string {
  const { from, to } = Object(entry);
  const text = typeof entry === "string" ? entry : `${from}/${to}`;
  return isDateOrInterval(text)
    ? text
    : fail(`/unavailable/${index}`, entry, "a date such as 2026-04-03, or { from, to }");
}

function readWeekday(entry: unknown, index: number): number {
  const number = weekdayNumber(`${entry}`);
  return number < 0 ? fail(`/unavailableWeekdays/${index}`, entry, "a weekday such as sat") : number;
}

function readRules(text: string): [entries: string[], weekdays: number[]] {
  const data = parseJson(text);
  const { unavailable, unavailableWeekdays } = Array.isArray(data) ? { unavailable: data } : Object(data);
  if (!unavailable && !unavailableWeekdays) fail("the JSON", data, "an array, or { unavailable, unavailableWeekdays }");
  return [
    listAt("/unavailable", unavailable).map(readEntry),
    listAt("/unavailableWeekdays", unavailableWeekdays).map(readWeekday),
  ];
}

export default function unavailableFromJson(host: DateHost): Hooks<DatePicker> {
  const read = jsonReader(host, host.kind, readRules);
  return { props: (props: Partial<DatePickerProps>) => refuse(props, ...(read(props.json) ?? [[], []])) };
}
