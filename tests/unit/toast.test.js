import { expect, test } from "vitest";
import { toastOptions } from "../../src/components/toast/options.js";

test("reads options as servers print them, and keeps nothing else", () => {
  const printed = { message: " Saved ", level: "NOTICE", duration: "0", closable: "False", id: 7, elt: {} };
  expect(toastOptions(printed)).toEqual({
    title: "Saved",
    type: "success",
    duration: Infinity,
    closable: false,
    id: "7",
  });
  expect(toastOptions({ title: { html: "<b>" }, type: "constructor", onStatusChange: "x()" })).toEqual({
    type: "constructor",
  });
  expect(() => toastOptions({ duration: "long" })).toThrow(/duration is "long"/);
});
