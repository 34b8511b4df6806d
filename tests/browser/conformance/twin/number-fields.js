/** The kinds whose value is a number or a date. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import {
  CONTROL,
  click,
  entering,
  fillControl,
  focus,
  focusControl,
  moveCaret,
  partOf,
  pressing,
  reaching,
  scripting,
  typeOver,
} from "./gestures.js";
import { perhaps } from "./markup.js";
import { input } from "./text-fields.js";

const reach = reaching("input");
const shownText = (page) => partOf(page, "input").first().inputValue();

/** Arabic and Persian digits as ASCII. */
const ascii = (text) => text.replace(/[٠-٩۰-۹]/g, (digit) => digit.charCodeAt(0) % 16);
const significant = (text) =>
  ascii(text)
    .replace(/\D/g, "")
    .replace(/^0+|0+$/g, "");

const numbers = fc.constantFrom("", "0", "7", "-3", "12.5", "0.25", "1200", "98765.43", "1234567890123456789");
const printedNumbers = fc.oneof(numbers, fc.constantFrom("1.50", "007", "1200.000", "0.123456789012"));
const spellNumber = (value, { scene }) =>
  value && new Intl.NumberFormat(scene.lang, { maximumFractionDigits: 20 }).format(value);

/** Where the caret stands after so many digits. */
const afterDigits = (text, count) => [...ascii(text).matchAll(/\d/g)][count - 1].index + 1;

/** One key among the digits of a whole part, which each twin groups in its own way. */
const editingDigits = {
  argument: fc.tuple(fc.constantFrom(2, 3), fc.constantFrom("Backspace", "5")),
  fits: ([count], { held: [text = ""] }) => text.match(/^-?([1-9]\d*)/)?.[1].length >= count,
  async native(page, [count, key], { held: [text] }) {
    if (!(await focusControl(page))) return;
    await moveCaret(page, afterDigits(text, count));
    await page.keyboard.press(key);
  },
  async partwise(page, [count, key]) {
    if (!(await reach(page))) return;
    const caret = afterDigits(await shownText(page), count);
    await partOf(page, "input").evaluate((input, caret) => input.setSelectionRange(caret, caret), caret);
    await page.keyboard.press(key);
  },
};

const numberInput = {
  kind: "number-input",
  markup: input,
  reach,
  schema: () => ({ type: "number" }),
  shows: async (page, [value = ""]) => [significant(await shownText(page)), significant(value)],
};

const nativeNumber = {
  ...numberInput,
  name: "number-input around a number input",
  field: fc.record({
    type: fc.constant("number"),
    value: printedNumbers,
    min: perhaps(undefined, 1),
    max: perhaps(undefined, 5000),
    step: perhaps("any", "any", "0.01", "2"),
  }),
  gestures: {
    ...entering(numbers, { reach, spell: spellNumber }),
    garble: entering(fc.constant("1-2"), { reach }).type,
    edit: editingDigits,
    // Chromium steps in a decimal type of 18 digits, and its step from an empty or unreadable text is its own.
    step: { ...pressing(["ArrowUp", "ArrowDown"], reach), fits: (_, { held: [text] }) => /^.{1,9}$/.test(text ?? "") },
    script: scripting(numbers),
  },
};

/** Django prints a localised number with the language's decimal mark. */
const localised = (value) => value.replace(".", ",");

const textNumber = {
  ...numberInput,
  name: "number-input around a text input",
  settings: { lang: fc.constantFrom("de", "fr", "sv", "pt-BR") },
  field: fc.record({ value: fc.constantFrom("12,5", "1234,50", "-0,75") }),
  gestures: {
    ...entering(numbers, {
      reach,
      spell: spellNumber,
      enterNatively: async (page, value, _, enter) => (await focusControl(page)) && enter(page, localised(value)),
    }),
    edit: editingDigits,
    script: scripting(numbers.map(localised)),
  },
};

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

const reachThumb = reaching("thumb");
const showsThumb = async (page, [value]) => [await partOf(page, "thumb").getAttribute("aria-valuenow"), `${+value}`];

const slider = {
  kind: "slider",
  field: fc.record({
    type: fc.constant("range"),
    value: perhaps("0", "7", "12.5", "40.0", "999"),
    min: perhaps("-10", "1", "0.5"),
    max: perhaps("10", "55"),
    step: perhaps("5", "0.1", "3"),
  }),
  markup: input,
  reach: reachThumb,
  schema: () => ({ type: "number" }),
  gestures: {
    step: pressing(["ArrowUp", "ArrowDown", "Home", "End"], reachThumb),
    script: scripting(fc.constantFrom("3", "8.26", "-50", "500")),
  },
  shows: showsThumb,
};

const angleSlider = {
  ...slider,
  kind: "angle-slider",
  field: fc.record({
    type: fc.constantFrom("range", "number"),
    value: fc.constantFrom("0", "45", "90.0", "300"),
    min: fc.constant("0"),
    max: fc.constant("360"),
    step: perhaps("5", "15"),
  }),
  gestures: {
    step: {
      ...pressing(["ArrowUp"], reachThumb),
      partwise: async (page) => (await reachThumb(page)) && page.keyboard.press("ArrowRight"),
    },
    script: scripting(fc.constantFrom("15", "180", "0")),
  },
};

const rating = {
  kind: "rating-group",
  field: fc.record({
    type: fc.constant("number"),
    value: perhaps("3", "5", "4.0", "0"),
    min: perhaps("0", "1"),
    max: fc.constant("5"),
  }),
  markup: input,
  reach: (page) => focus(page.locator("#host [data-part=item][tabindex='0']").or(page.locator(CONTROL)).last()),
  schema: () => ({ type: "number" }),
  gestures: {
    choose: {
      argument: fc.constantFrom("1", "2", "5"),
      native: fillControl,
      partwise: (page, value) => click(partOf(page, "item").nth(value - 1)),
    },
    script: scripting(fc.constantFrom("", "2", "4")),
  },
  async shows(page, [value]) {
    await page.mouse.move(0, 0);
    return [await page.locator("#host [data-part=item][data-highlighted]").count(), Number(value ?? 0)];
  },
};

export const numberFields = [
  nativeNumber,
  textNumber,
  nativeDate,
  nativeMoment,
  nativeMonth,
  textDate,
  slider,
  angleSlider,
  rating,
];
