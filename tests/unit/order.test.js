import fc from "fast-check";
import { expect, test } from "vitest";
import combobox from "../../src/components/combobox/index.ts";
import { inOrder } from "../../src/core/runtime/order.ts";
import { seeded } from "../support/properties.js";

test("the shared behaviours of a kind find their order, however they are listed", () => {
  const { use } = combobox.declaration;
  const roles = (behaviours) => behaviours.flatMap(({ role }) => role ?? []);
  const listings = fc.shuffledSubarray(use, { minLength: use.length });
  fc.assert(
    fc.property(listings, (listed) => {
      expect(roles(inOrder(listed))).toEqual(["popup", "items", "items", "field", "stand-in"]);
      expect(new Set(inOrder(listed))).toEqual(new Set(use));
    }),
    seeded(50),
  );
});

test("behaviours without a place stay as they were listed", () => {
  const [first, popup, own, early] = [{ id: 1 }, { role: "popup" }, { id: 2 }, { before: ["popup"] }];
  expect(inOrder([first, popup, own, early])).toEqual([first, early, popup, own]);
});
