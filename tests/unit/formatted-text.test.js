// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { maskFormat } from "../../src/components/masked-input/format.js";
import { maskOf } from "../../src/components/masked-input/masks.js";
import { arrangeNumber, readNumber } from "../../src/components/phone-input/numbers.js";
import { remove, replace } from "../../src/families/formatted/edits.js";
import { seeded } from "../support/properties.js";

test.each([
  ["(999) 999-9999", "213.373.4253", "(213) 373-4253"],
  ["+1 (999) 999-9999", "(213) 373-4253", "+1 (213) 373-4253"],
  ["+1 (999) 999-9999", "+12133734253", "+1 (213) 373-4253"],
  ["+1 (999) 999-9999", "+47 40612345", undefined],
  ["+4\\9 999", "123", "+49 123"],
  ["INV-9999", "inv 0042", "INV-0042"],
  ["99%", "12", "12%"],
  ["99/99/9999", "1/12/20261", undefined],
  ["9999", "-1234", undefined],
  ["9999", "12.50", undefined],
  ["99999|99999-9999", "123456789", "12345-6789"],
  ["iban", "IBAN: gb82 west 1234 5698 7654 32", "GB82 WEST 1234 5698 7654 32"],
  ["iban", "GB82 WEST 1234 5698 7654 23", undefined],
  ["card", "3782-8224-6310-005", "3782 822463 10005"],
  ["card", "30569309025904", "3056 930902 5904"],
  ["card", "4111111111111112", undefined],
])("the mask %s makes %s into %s", (mask, text, wanted) => {
  const fit = maskOf(mask, false).fit(text);
  expect(fit?.isComplete ? fit.text : undefined).toBe(wanted);
});

test.each([
  ["tel:+1-213-373-4253", "DE", "+12133734253"],
  ["\u202a+44 (0)20 7946 0958\u202c", undefined, "+442079460958"],
  ["(+47) 406 12 345", "US", "+4740612345"],
  ["٠١٠٠١٢٣٤٥٦٧", "EG", "+201001234567"],
  ["０９０－１２３４－５６７８", "JP", "+819012345678"],
  ["020 7946 0958", undefined, undefined],
  ["1-800-FLOWERS", "US", undefined],
  ["213 373 4253, 213 373 4254", "US", undefined],
])("%s in %s is the number %s", (text, country, wanted) => {
  expect(readNumber(text, country)?.number).toBe(wanted);
});

const FORMATS = {
  phone: { arrange: (text) => arrangeNumber(text, "US"), loosen: (text) => text },
  ...Object.fromEntries(
    ["99/99/9999", "(999) a*-9|9.9.9.9.9.9.9", "card"].map((mask) => [mask, maskFormat({ options: { mask } })]),
  ),
};
const kept = (text) => text.replace(/[^\da-z]/g, "");
const data = fc.string({ unit: fc.constantFrom(..."0123456789x -/+"), minLength: 1, maxLength: 6 });

test.each(Object.keys(FORMATS))("under %s, an insertion loses nothing and leaves the caret after it", (name) => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(30), fc.nat(2), data)), (edits) => {
    let value = "";
    for (const [at, length, text] of edits) {
      const from = Math.min(at, value.length);
      const to = Math.min(from + length, value.length);
      const next = replace(FORMATS[name], { value, selection: [from, to] }, text);
      const [caret] = next.selection;
      expect(kept(next.value.slice(0, caret))).toBe(kept(value.slice(0, from) + text));
      expect(kept(next.value.slice(caret))).toBe(kept(value.slice(to)));
      value = next.value;
    }
  });
  fc.assert(property, seeded(200));
});

test.each(Object.keys(FORMATS))("under %s, Backspace empties any text, one character at most each time", (name) => {
  const property = fc.property(fc.array(data, { maxLength: 4 }), (texts) => {
    let { value } = replace(FORMATS[name], { value: "", selection: [0, 0] }, texts.join(""));
    for (let presses = 0; value && presses < 60; presses++) {
      const next = remove(FORMATS[name], { value, selection: [value.length - 1, value.length] }, false).value;
      expect([kept(value), kept(value).slice(0, -1)]).toContain(kept(next));
      value = next;
    }
    expect(value).toBe("");
  });
  fc.assert(property, seeded(200));
});
