/** The kinds that lay a text out. The native twin is given each value as it is posted, and Partwise as people write it. */
import fc from "fast-check";
import { entering, focusControl, partOf, reaching, scripting } from "./gestures.js";
import { perhaps } from "./markup.js";
import { input } from "./text-fields.js";

const reach = reaching("input");
const bare = (text) => text.replace(/[^+\p{L}\d]/gu, "");

/** Changes the last digit but one, which no separator follows in these values. */
const changeDigit = (enter) => async (page, digit) => {
  if (!(await enter(page))) return;
  for (const key of ["End", "ArrowLeft", "Backspace", digit]) await page.keyboard.press(key);
};

/** `spellings` gives, for each posted value, what a visitor enters. */
function subject(kind, name, options, { spellings, printed, types, isEditable }) {
  const values = fc.constantFrom("", ...Object.keys(spellings));
  const edit = {
    argument: fc.constantFrom("3", "7"),
    fits: (_, { held: [text] }) => text in spellings,
    native: changeDigit(focusControl),
    partwise: changeDigit(reach),
  };
  return {
    kind,
    name,
    options: () => ({ class: `pw-${kind} ${kind}-js`, ...options }),
    field: fc.record({ type: fc.constantFrom(...types), value: fc.oneof(values, perhaps(...printed)) }),
    markup: input,
    reach,
    gestures: {
      ...entering(values, { reach, spell: (value) => spellings[value] ?? "" }),
      ...(isEditable && { edit }),
      script: scripting(values),
    },
    async shows(page, [value = ""]) {
      const shown = await partOf(page, "input").inputValue();
      // A number that is still being typed stands beside its country.
      const isNational = kind === "phone-input" && value.startsWith("+44") && shown.startsWith("0");
      return [bare(isNational ? shown.replace("0", "+44") : shown), bare(value)];
    },
  };
}

export const formattedFields = [
  subject(
    "masked-input",
    "masked-input with a pattern",
    { "data-mask": "99-99-99" },
    {
      spellings: { "20-45-77": "204577", "00-07-10": "00 07 10", "30-96-34": "30.96.34" },
      printed: ["204577", "20-45", "unknown"],
      types: [undefined, "text", "tel"],
      isEditable: true,
    },
  ),
  subject(
    "masked-input",
    "masked-input with an IBAN",
    { "data-mask": "iban", "data-unmask": true },
    {
      spellings: { DE89370400440532013000: "de89 3704 0044 0532 0130 00", NO9386011117947: "NO93 8601.11.17947" },
      printed: ["GB82 WEST 1234 5698 7654 32", "DE00"],
      types: [undefined],
    },
  ),
  subject(
    "phone-input",
    "phone-input",
    { "data-country": "GB" },
    {
      spellings: {
        "+442079460958": "020 7946 0958",
        "+447400123456": "+44 (0)7400 123456",
        "+441134960123": "0113-496-0123",
      },
      printed: ["+33199001234", "+44 20 7946 0958", "020 7946 0000", "ask at the desk"],
      types: ["tel"],
      isEditable: true,
    },
  ),
];
