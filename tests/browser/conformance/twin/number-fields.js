/** The kinds whose value is a number. See `subjects.js` for what a subject declares. */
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
    // The field writes its own separators as the focus leaves. Those that a visitor typed are theirs to mend.
    await partOf(page, "input").blur();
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

export const numberFields = [nativeNumber, textNumber, slider, angleSlider, rating];
