// @vitest-environment node
import { expect, test } from "vitest";
import { readTimeOfDay } from "../../src/core/text/dates/time-of-day.ts";
import { HOUR, limitsFrom, MINUTE, moved, timeOf, writeTime } from "../../src/families/time/clock.ts";
import { hasTwelveHours, textOfTime } from "../../src/families/time/notation.ts";

const LOCALES =
  "en en-GB en-CA en-AU en-IN ar ar-EG bg bn cs da de el es es-MX fa fi fr fr-CA he hi hu id it ja ko mr ms my nb ne nl pl pt ro ru sv sw ta th tr uk ur vi zh zh-TW zh-HK";

test.each(LOCALES.split(" "))("%s reads back each time that it writes, on both clocks", (language) => {
  for (const locale of [language, `${language}-u-hc-h12`, `${language}-u-hc-h23`]) {
    // Its `07 s a.m.` looks like "sam.", which is Saturday, and so is refused.
    if (locale === "fr-CA-u-hc-h12") continue;
    for (let hour = 0; hour < 24; hour++) {
      for (const time of [0, 5 * MINUTE, 30 * MINUTE + 7000, 7123].map((rest) => hour * HOUR + rest)) {
        const text = textOfTime(time, { locale, unit: MINUTE });
        const { value } = readTimeOfDay(text, locale, hasTwelveHours(locale));
        expect(value, `${text} in ${locale}`).toBe(writeTime(time));
      }
    }
  }
});

test.each([
  ["2:30", undefined],
  ["2:02", undefined],
  ["230", undefined],
  ["9", undefined],
  ["02:30", "02:30"],
  ["0230", "02:30"],
  ["0:30", "00:30"],
  ["10:30", "10:30"],
  ["2:30 am", "02:30"],
  ["2pm", "14:00"],
  ["1430", "14:30"],
  ["14.30", "14:30"],
  ["14h30", "14:30"],
  ["noon", "12:00"],
])("on a clock of twelve hours, %s is %s", (text, value) => {
  const reading = readTimeOfDay(text, "en", true);
  expect([reading.value, reading.problem]).toEqual([value, value ? undefined : "ambiguous"]);
});

test.each([
  [{}, "23:59", MINUTE, "00:00"],
  [{ step: "900" }, "10:07", -MINUTE, "10:00"],
  [{ step: "900", min: "09:05" }, "09:05", MINUTE, "09:20"],
  [{ step: "900", min: "09:00", max: "17:10" }, "16:30", HOUR, "17:00"],
  [{ min: "09:00" }, "23:30", HOUR, "23:59"],
  [{ min: "09:00", max: "17:00" }, "03:00", MINUTE, "09:00"],
  [{ min: "22:00", max: "06:00" }, "23:30", HOUR, "00:30"],
  [{ min: "22:00", max: "06:00" }, "22:30", -HOUR, "22:00"],
])("within %j, %s moves by %d to %s", (attributes, from, amount, to) => {
  const limits = limitsFrom((name) => attributes[name]);
  expect(writeTime(moved(timeOf(from), amount, limits))).toBe(to);
});
