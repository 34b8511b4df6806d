// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { hexOf, readColor } from "../../src/components/color-picker/colors.ts";

test.each(["#36C", "3366cc", " rgb(51,102,204) ", "RGB(51 102 204)", "hsl(220deg 60% 50%)", "hsb(220, 75%, 80%)"])(
  "reads %s",
  (text) => expect(hexOf(readColor(text))).toBe("#3366cc"),
);

test("reads names and opacity", () => {
  expect(hexOf(readColor("Teal"))).toBe("#008080");
  expect(readColor("rgb(0 0 0 / 50%)").getChannelValue("alpha")).toBe(0.5);
});

test.each(["", "#12345", "rgb(a, b, c)", "rgb(1, 2)", "rgb(10%, 0%, 0%)", "blurple", "url(x)"])("refuses %j", (text) =>
  expect(readColor(text)).toBeUndefined(),
);

test("a native input's hex comes through every format unchanged", () => {
  const property = fc.property(fc.nat(0xffffff), fc.constantFrom("hsla", "hsba"), (number, format) => {
    const hex = `#${number.toString(16).padStart(6, "0")}`;
    expect(hexOf(readColor(hex).toFormat(format))).toBe(hex);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
