/** The time picker. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { asciiDigits } from "../../../../src/core/text/digits.ts";
import { CONTROL, entering, fillControl, focusControl, partOf, reaching, scripting, typeOver } from "./gestures.js";
import { perhaps } from "./markup.js";
import { input } from "./text-fields.js";

const reach = reaching("input");
const times = fc.constantFrom("", "00:00", "02:30", "09:15", "12:00", "14:07", "23:45");

function spell(value, { scene }) {
  const format = new Intl.DateTimeFormat(scene.lang, { timeStyle: "short", timeZone: "UTC" });
  return value && format.format(new Date(`2026-01-01T${value}Z`));
}

/** Keys in a native input fill the seconds too, where its steps have them. A test of the kind compares with real keys. */
function enterNatively(page, value, { scene: { field }, held: [held] }) {
  const hasSeconds = field.step === "1" || field.value === "07:05:30";
  if (held !== `${value}:00`) return fillControl(page, value && hasSeconds ? `${value}:00` : value);
}

const limits = {
  min: perhaps(undefined, "09:00", "22:00"),
  max: perhaps(undefined, "17:00"),
  step: perhaps("1", "900", "any"),
};

const native = {
  kind: "time-picker",
  name: "time-picker around a time input",
  field: fc.record({
    type: fc.constant("time"),
    value: fc.oneof(times, fc.constantFrom("18:45:00", "07:05:30", "2 pm")),
    ...limits,
  }),
  markup: input,
  reach,
  gestures: {
    ...entering(times, { reach, spell, enterNatively }),
    garble: {
      argument: fc.constant("11"),
      async native(page, text) {
        await fillControl(page, "");
        await page.locator(CONTROL).blur();
        if (await focusControl(page)) await page.keyboard.type(text);
      },
      partwise: async (page, text) => (await reach(page)) && typeOver(page, `${text}:x`),
    },
    script: scripting(times),
  },
  async shows(page, [value = ""]) {
    const clock = (text) => {
      const [hour, minute] = asciiDigits(text).match(/\d+/g) ?? [];
      return hour ? [hour % 12, minute] : [];
    };
    return [clock(await partOf(page, "input").inputValue()), clock(value)];
  },
};

const named = {
  ...native,
  name: "time-picker with data-name",
  field: fc.record({ value: times, ...limits }),
  options: ({ value, min, max, step }, { name, form, required, readonly, disabled }) => ({
    "data-default-value": value || undefined,
    "data-min": min,
    "data-max": max,
    "data-step": step,
    "data-name": name,
    "data-form": form,
    "data-required": required,
    "data-read-only": readonly,
    "data-disabled": disabled,
  }),
  settings: { hasDirname: fc.constant(false) },
  isLabelled: true,
  markup: () => "",
  nativeMarkup: (field, common) => input({ type: "time", ...field }, common),
  gestures: entering(times, { reach, spell, enterNatively }),
};

export const timeFields = [native, named];
