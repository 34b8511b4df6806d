/** The date picker around each sort of control. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { asciiDigits as ascii } from "../../../../src/core/text/digits.ts";
import {
  CONTROL,
  entering,
  fillControl,
  focus,
  focusControl,
  partOf,
  reaching,
  scripting,
  typeOver,
} from "./gestures.js";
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

/** Overtypes the last digit of the year. A weekday that the visitor typed would then be wrong. */
const editingYear = (print) => ({
  argument: fc.constantFrom("1", "7"),
  fits: (_, { held: [text = ""], scene }) =>
    /20[23]\d/.test(text) && !/02-29|29\D02/.test(text) && scene.lang !== "fa" && scene.field.style !== "full",
  native: (page, digit, { held: [text] }) => print(page, text.replace(/(20[23])\d/, `$1${digit}`)),
  async partwise(page, digit) {
    if (!(await reach(page))) return;
    const start = ascii(await shownText(page)).search(/20[23]\d/) + 3;
    await partOf(page, "input").evaluate((input, start) => input.setSelectionRange(start, start + 1), start);
    await page.keyboard.press(digit);
  },
});

/** A form filler writes to the input in sight, without the focus. */
const filling = (values, spell, print = (value) => value) => {
  const write = (control, text) =>
    control.evaluate((input, text) => {
      input.value = text;
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    }, text);
  return {
    argument: values,
    native: (page, value) => write(page.locator(CONTROL), print(value)),
    partwise: (page, value, now) => write(partOf(page, "input").first(), spell(value, now)),
  };
};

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
  hasLoneDateInput: true,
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
    fill: filling(days, spellDate),
    script: scripting(days),
  },
};

const moments = fc.constantFrom("", "2026-04-03T18:45", "2024-02-29T00:00");

const spellMoment = (value, now) => value && `${spellDate(value, now)} ${value.slice(11)}`;

const nativeMoment = {
  ...datePicker,
  name: "date-picker around a datetime-local input",
  hasLoneDateInput: true,
  field: fc.record({
    type: fc.constant("datetime-local"),
    value: fc.oneof(moments, fc.constantFrom("2026-04-03T18:45:30", "2026-04-03 07:05:00")),
    min: perhaps(undefined, "2025-01-01T09:00"),
    step: perhaps(undefined, "1", "3600"),
    style,
  }),
  gestures: {
    ...entering(moments, {
      reach,
      spell: spellMoment,
      enterNatively: fillControl,
    }),
    script: scripting(moments),
  },
};

const months = fc.constantFrom("", "2026-04", "1999-12");

const nativeMonth = {
  ...datePicker,
  name: "date-picker around a month input",
  hasLoneDateInput: true,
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
  schema: nativeDate.schema,
  gestures: {
    ...entering(days, { reach, spell: spellDate, enterNatively: (page, value) => fillControl(page, dayFirst(value)) }),
    edit: editingYear(fillControl),
    fill: filling(days, spellDate, dayFirst),
    script: scripting(days.map(dayFirst)),
  },
};

const asInSql = (value) => value && `${value.replace("T", " ")}:00`;

const textMoment = {
  ...datePicker,
  name: "date-picker around a text input with a named format",
  field: fc.record({ value: fc.constantFrom("", "2026-04-03 18:45:30", "2024-02-29 07:05:00"), style }),
  options: () => ({ "data-value-format": "%Y-%m-%d %H:%M:%S" }),
  gestures: {
    ...entering(moments, {
      reach,
      spell: spellMoment,
      enterNatively: (page, value) => fillControl(page, asInSql(value)),
    }),
    fill: filling(moments, spellMoment, asInSql),
    script: scripting(moments.map(asInSql)),
  },
};

const named = {
  ...nativeDate,
  name: "date-picker with data-name",
  field: fc.record({ value: days, min: perhaps("2025-01-01"), style }),
  options: ({ value, min }, { name, form, required, readonly, disabled }) => ({
    "data-default-value": value || undefined,
    "data-min": min,
    "data-name": name,
    "data-form": form,
    "data-required": required,
    "data-read-only": readonly,
    "data-disabled": disabled,
  }),
  settings: { hasDirname: fc.constant(false) },
  isLabelled: true,
  markup: () => "",
  nativeMarkup: ({ value, min }, common) => input({ type: "date", value, min }, common),
  gestures: {
    ...entering(days, { reach, spell: spellDate, enterNatively: fillControl }),
    fill: filling(days, spellDate),
  },
};

const lastDays = fc.constantFrom("", "2037-05-06", "2038-12-31");
const lastControl = (page) => page.locator("#host [type=date]").last();

async function fillLast(page, value) {
  if (await lastControl(page).isEditable()) await lastControl(page).fill(value);
}

const range = {
  ...nativeDate,
  name: "date-picker around two date inputs",
  hasLoneDateInput: false,
  field: fc.record({ value: days, last: lastDays, min: perhaps("2025-01-01"), max: perhaps("2037-12-31"), style }),
  markup: ({ value, last, min, max }, common) =>
    input({ type: "date", value, min }, common) +
    input({ type: "date", value: last, max }, { ...common, id: undefined, name: common.name && "y" }),
  gestures: {
    ...entering(days, { reach, spell: spellDate, enterNatively: fillControl }),
    typeLast: entering(lastDays, {
      reach: (page) => focus(partOf(page, "input").last()),
      spell: spellDate,
      enterNatively: fillLast,
    }).type,
    typeBoth: entering(fc.constant(["2026-04-03", "2037-05-06"]), {
      reach,
      spell: (ends, now) => ends.map((end) => spellDate(end, now)).join(" – "),
      enterNatively: (page, [first, last]) => fillLast(page, last).then(() => fillControl(page, first)),
    }).type,
    fill: filling(days, spellDate),
    script: scripting(days),
  },
};

export const dateFields = [nativeDate, nativeMoment, nativeMonth, textDate, textMoment, named, range];
