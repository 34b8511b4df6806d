/** The kinds whose value is a text. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { escapeHtml } from "../../../../scripts/server/http.mjs";
import { frames } from "../../support/fixtures.js";
import {
  CONTROL,
  click,
  editing,
  entering,
  fillControl,
  focus,
  partOf,
  pasteOver,
  reaching,
  scripting,
} from "./gestures.js";
import { perhaps, tag } from "./markup.js";

const texts = fc.constantFrom("", "a", "abc", "Zoë", "two words", " padded ", "a@b.no", "007", "<b>&amp;", "שלום");
const lengths = { minlength: perhaps(3), maxlength: perhaps(6), pattern: perhaps(undefined, "[a-z]+") };

export const input = (field, common) => tag("input", { ...common, ...field });

const inputText = (page) => partOf(page, "input").first().inputValue();
const showsText = async (page, [value = ""]) => [(await inputText(page)).trim(), value.trim()];

const plainText = (reach) => ({
  ...entering(texts, { reach }),
  edit: editing(["q", "Space"], reach),
  script: scripting(texts),
});

async function startEditing(page) {
  const isEditing = await page.locator(CONTROL).evaluate((control) => control.matches(":focus"));
  if (!isEditing) await click(partOf(page, "preview"));
  await frames(page);
  return page.locator(CONTROL).evaluate((control) => control.matches(":focus"));
}

const editable = {
  kind: "editable",
  reach: startEditing,
  gestures: plainText(startEditing),
  shows: async (page, [value = ""]) => [(await partOf(page, "preview").textContent()).trim(), value.trim() || "None"],
};

const codes = fc.constantFrom("1234", "0070", "9999", "");

async function emptyBoxes(page) {
  if (!(await focus(partOf(page, "input").last()))) return false;
  await frames(page);
  for (let count = 0; count < 8; count++) await page.keyboard.press("Backspace");
  await frames(page);
  return true;
}

const enterCode = (enter) => async (page, code) => (await emptyBoxes(page)) && code && enter(page, code);
const codeEntry = entering(codes, {});

const colours = fc.constantFrom("#ff0000", "#0a1b2c", "#000000", "#ffffff", "#808080");
const reachHex = async (page) => focus(page.locator("#host [data-channel=hex]").first());

const colour = {
  kind: "color-picker",
  reach: reachHex,
  gestures: { ...entering(colours, { reach: reachHex, enterNatively: fillControl }), script: scripting(colours) },
  async shows(page, [value = ""]) {
    const shown = await page.locator("#host [data-channel=hex]").first().inputValue();
    return [shown.toLowerCase(), value.toLowerCase()];
  },
};

const PIXEL =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

export const textFields = [
  {
    ...editable,
    name: "editable around an input",
    field: fc.record({ type: perhaps("text", "email"), value: texts, placeholder: fc.constant("None"), ...lengths }),
    markup: input,
  },
  {
    ...editable,
    name: "editable around a textarea",
    field: fc.record({ text: fc.oneof(texts, fc.constant("one\ntwo")), minlength: perhaps(3), maxlength: perhaps(6) }),
    markup: ({ text, ...limits }, common) =>
      tag("textarea", { ...common, ...limits, placeholder: "None" }, escapeHtml(text)),
  },
  {
    kind: "password-input",
    field: fc.record({ type: fc.constant("password"), value: perhaps("secret", " x "), ...lengths }),
    markup: input,
    reach: reaching("input"),
    gestures: {
      ...plainText(reaching("input")),
      reveal: {
        argument: fc.constant(null),
        native() {},
        partwise: (page) => click(partOf(page, "visibility-trigger")),
      },
    },
    shows: showsText,
  },
  {
    kind: "combobox",
    name: "combobox around a text input",
    scripts: '<script type="application/json" data-combobox="words">["Oslo", "Lima"]</script>',
    options: () => ({ "data-json": "words", "data-allow-custom-value": true }),
    // The pattern takes the spaces that the combobox drops.
    field: fc.record({ value: fc.oneof(texts, fc.constant("Oslo")), ...lengths, pattern: perhaps("[a-z ]+") }),
    markup: input,
    reach: reaching("input"),
    gestures: plainText(reaching("input")),
    shows: showsText,
  },
  {
    kind: "pin-input",
    field: fc.record({ type: perhaps("text", "tel", "password"), value: codes, maxlength: fc.constant(4) }),
    markup: input,
    reach: async (page) => focus(page.locator("#host [data-part=input]:not([tabindex='-1'])").first()),
    gestures: {
      type: { ...codeEntry.type, partwise: enterCode((page, code) => page.keyboard.type(code, { delay: 20 })) },
      paste: { ...codeEntry.paste, partwise: enterCode(pasteOver) },
      script: scripting(codes),
    },
    shows: async (page, [value = ""]) => [
      await partOf(page, "input").evaluateAll((boxes) => boxes.map((box) => box.value).join("")),
      value,
    ],
  },
  {
    ...colour,
    name: "color-picker around a colour input",
    field: fc.record({ type: fc.constant("color"), value: perhaps("#3366cc", "#ABCDEF", "#010203") }),
    markup: input,
  },
  {
    ...colour,
    name: "color-picker around a text input",
    field: fc.record({ value: fc.constantFrom("#3366cc", "#010203", "") }),
    markup: input,
  },
  {
    kind: "signature-pad",
    field: fc.record({ value: perhaps(PIXEL) }),
    markup: input,
    reach: reaching("control"),
    gestures: {
      script: scripting(fc.constantFrom(PIXEL, "")),
      clear: {
        argument: fc.constant(""),
        native: fillControl,
        async partwise(page) {
          if (await partOf(page, "clear-trigger").isVisible()) await click(partOf(page, "clear-trigger"));
        },
      },
    },
    shows: async (page, [value]) => [await page.locator("#host [data-part=segment] > *").count(), value ? 1 : 0],
  },
];
