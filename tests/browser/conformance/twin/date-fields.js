/** The date picker around each sort of control. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { asciiDigits as ascii } from "../../../../src/core/text/digits.ts";
import { CONTROL, entering, fillControl, focusControl, partOf, reaching, scripting, typeOver } from "./gestures.js";
import { perhaps } from "./markup.js";
import { input } from "./text-fields.js";

const reach = reaching("input");
const shownText = (page) => partOf(page, "input").first().inputValue();

const days = fc.constantFrom("", "2026-04-03", "2024-02-29", "1999-12-31", "2031-01-13");

/** The date in one of the ways in which the page's language writes it. */
function spellDate(value, { scene }) {
  if (!value) return "";
  const style = value.length === 7 ? { year: "numeric", month: "long" } : { dateStyle: scene.field.style };
  const date = new Date(`${value.slice(0, 10)}${value.length === 7 ? "-15" : ""}T12:00Z`);
  return new Intl.DateTimeFormat(scene.lang, { ...style, timeZone: "UTC" }).format(date);
}

const style = fc.constantFrom("medium", "long", "full");

/** Overtypes the last digit of the year. */
const editingYear = (print) => ({
  argument: fc.constantFrom("1", "7"),
  fits: (_, { held: [text = ""], scene }) => /20[23]\d/.test(text) && !/02-29|29\D02/.test(text) && scene.lang !== "fa",
  native: (page, digit, { held: [text] }) => print(page, text.replace(/(20[23])\d/, `$1${digit}`)),
  async partwise(page, digit) {
    if (!(await reach(page))) return;
    const start = ascii(await shownText(page)).search(/20[23]\d/) + 3;
    await partOf(page, "input").evaluate((input, start) => input.setSelectionRange(start, start + 1), start);
    await page.keyboard.press(digit);
  },
});

const datePicker = {
  kind: "date-picker",
  markup: ({ style: _, ...field }, common) => input(field, common),
  reach,
  async shows(page, [value = ""], { lang }) {
    const year = value.match(/\d{4}/)?.[0] ?? "";
    const shown = ascii(await shownText(page)).match(/\d{4}/)?.[0] ?? "";
    // The Persian calendar counts other years.
    return lang === "fa" ? [!!shown, !!year] : [shown, year];
  },
};

const nativeDate = {
  ...datePicker,
  name: "date-picker around a date input",
  field: fc.record({
    type: fc.constant("date"),
    value: days,
    min: perhaps(undefined, "2025-01-01"),
    max: perhaps(undefined, "2030-12-31"),
    step: perhaps(undefined, undefined, "7"),
    style,
  }),
  schema: () => ({ type: "string", format: "date" }),
  gestures: {
    ...entering(days, { reach, spell: spellDate, enterNatively: fillControl }),
    garble: {
      argument: fc.constant("12"),
      async native(page, text) {
        await fillControl(page, "");
        await page.locator(CONTROL).blur();
        if (await focusControl(page)) await page.keyboard.type(text);
      },
      partwise: async (page, text) => (await reach(page)) && typeOver(page, `${text}/x`),
    },
    edit: editingYear(fillControl),
    script: scripting(days),
  },
};

const moments = fc.constantFrom("", "2026-04-03T18:45", "2024-02-29T00:00");

const nativeMoment = {
  ...datePicker,
  name: "date-picker around a datetime-local input",
  field: fc.record({
    type: fc.constant("datetime-local"),
    value: fc.oneof(moments, fc.constantFrom("2026-04-03T18:45:30", "2026-04-03 07:05:00")),
    min: perhaps(undefined, "2025-01-01T09:00"),
    style,
  }),
  gestures: {
    ...entering(moments, {
      reach,
      spell: (value, now) => value && `${spellDate(value, now)} ${value.slice(11)}`,
      enterNatively: fillControl,
    }),
    script: scripting(moments),
  },
};

const months = fc.constantFrom("", "2026-04", "1999-12");

const nativeMonth = {
  ...datePicker,
  name: "date-picker around a month input",
  // A Persian month lies across two of the input's.
  settings: { lang: fc.constantFrom("en", "de", "fr", "es", "ru", "ja", "ar-EG") },
  field: fc.record({ type: fc.constant("month"), value: months, min: perhaps(undefined, "2025-01") }),
  gestures: { ...entering(months, { reach, spell: spellDate, enterNatively: fillControl }), script: scripting(months) },
};

const dayFirst = (value) => value.split("-").reverse().join(".");

const textDate = {
  ...datePicker,
  name: "date-picker around a text input",
  settings: { lang: fc.constantFrom("de", "de-CH", "ru", "nb") },
  field: fc.record({ value: fc.constantFrom("03.04.2026", "31.12.1999"), style }),
  gestures: {
    ...entering(days, { reach, spell: spellDate, enterNatively: (page, value) => fillControl(page, dayFirst(value)) }),
    edit: editingYear(fillControl),
    script: scripting(days.map(dayFirst)),
  },
};

export const dateFields = [nativeDate, nativeMoment, nativeMonth, textDate];
