import { translate } from "../../core/messages/translate.js";
import { toWallDate, writeIso } from "./iso.js";
import { type DateHost, type DateInput, notationOf, type WallDate } from "./types.js";

export function textFor(host: DateHost, date: WallDate): string {
  const { prop } = host.service;
  return prop("format")(date, { locale: prop("locale"), timeZone: prop("timeZone") });
}

export const unreadable = (host: DateHost): string =>
  translate(host, "date-picker.unreadable", { example: textFor(host, notationOf(host).today) });

/** Why a date cannot be chosen, or an empty string. `start` is that of the range which it ends. */
export function problemWith(host: DateHost, date: WallDate, start?: DateInput): string {
  const { min, max, precision, locale } = notationOf(host);
  // A bound without a time admits all of its day.
  const compare = (bound: WallDate): number => {
    const unit = precision === "minute" && !("hour" in bound) ? "day" : precision;
    return writeIso(date, unit).localeCompare(writeIso(bound, unit), "en");
  };
  if (min && compare(min) < 0) return translate(host, "date-picker.too-early", { date: textFor(host, min) });
  if (max && compare(max) > 0) return translate(host, "date-picker.too-late", { date: textFor(host, max) });
  if (start && compare(toWallDate(start) as WallDate) < 0) return translate(host, "date-picker.reversed");
  const isDay = precision === "day" || precision === "minute";
  return isDay && host.service.prop("isDateUnavailable")?.(date, locale)
    ? translate(host, "date-picker.unavailable")
    : "";
}
