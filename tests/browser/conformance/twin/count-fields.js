/** The character count. See `subjects.js` for what a subject declares. */
import fc from "fast-check";
import { escapeHtml } from "../../../../scripts/server/http.mjs";
import { asciiDigits } from "../../../../src/core/text/digits.ts";
import { editing, entering, partOf, focusControl as reach, scripting } from "./gestures.js";
import { perhaps, tag } from "./markup.js";
import { input } from "./text-fields.js";

const LIMIT = 6;
const texts = fc.constantFrom("", "a", "Zoë", "sixsix", "two words", " a b ", "<b>&amp;", "שלום");
const printed = fc.oneof(texts, fc.constantFrom("👍🏽", "1\n2"));

const count = {
  kind: "character-count",
  reach,
  gestures: { ...entering(texts, { reach }), edit: editing(["q", "Space"], reach), script: scripting(printed) },
  async shows(page, [value = ""]) {
    const shown = asciiDigits(await partOf(page, "count").textContent()).match(/\d+/)[0];
    const isOver = (await partOf(page, "count").getAttribute("data-state")) === "over";
    return [isOver ? -shown : Number(shown), LIMIT - value.length];
  },
};

export const countFields = [
  {
    ...count,
    name: "character-count around an input",
    field: fc.record({ type: perhaps("text", "search"), value: printed, minlength: perhaps(3) }),
    markup: (field, common) => input({ ...field, maxlength: LIMIT }, common),
  },
  {
    ...count,
    name: "character-count around a textarea",
    field: fc.record({ text: printed, minlength: perhaps(3) }),
    markup: ({ text, minlength }, common) =>
      tag("textarea", { ...common, minlength, maxlength: LIMIT }, escapeHtml(text)),
  },
  {
    ...count,
    name: "character-count with data-max-length",
    field: fc.record({ value: texts }),
    options: () => ({ "data-max-length": LIMIT }),
    markup: input,
    // A pattern also lets the visitor type on, and then stops the submit. It counts an emoji as one.
    nativeMarkup: (field, common) => input({ ...field, pattern: `.{0,${LIMIT}}` }, common),
    gestures: { ...count.gestures, script: scripting(texts) },
  },
];
