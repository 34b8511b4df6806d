/** What pages that were written for the first release rely on, where the rules for values come close to it. */
import { dataOf, echoed, field, fill, form, json, object, STRING, send } from "../form/support.js";
import { countSubmits, expectPosted, fieldForm, part } from "../support/entry.js";
import { command, expect, mounted, test } from "../support/fixtures.js";
import { named, setScript } from "../support/lists.js";
import { jsonScript } from "../support/markup.js";

test("a field with transforms is read by them alone, and posts as typed", async ({ page, show }) => {
  const schema = object({ day: { ...STRING, format: "date" }, price: { type: "number" } });
  await show(form(field("Day", "day") + field("Price", "price"), { schema }));
  await page.evaluate(() =>
    window.Partwise.configure("f", {
      transformOut: {
        "/day": (text) => text?.split(".").reverse().join("-"),
        "/price": (text) => text && Number(text.replace("$", "")),
      },
    }),
  );
  await fill(page, { day: "05.06.2026", price: "$5" });
  expect(await dataOf(page)).toEqual({ day: "2026-06-05", price: 5 });
  await send(page);
  expect(await echoed(page)).toEqual(["day=05.06.2026", "price=$5"]);
});

test("a long decimal is a number in the data, and posts with every digit", async ({ page, show }) => {
  const schema = object({ share: { type: "number" }, exact: { type: ["number", "string"] } });
  const data = '{"share": 3.33333333333333333333, "exact": 3.33333333333333333333}';
  await show(form(field("Share", "share") + field("Exact", "exact"), { schema, data }));
  expect(await dataOf(page)).toEqual({ share: 10 / 3, exact: "3.33333333333333333333" });
  await send(page);
  expect(await echoed(page)).toEqual(["share=3.33333333333333333333", "exact=3.33333333333333333333"]);
});

test("a script's number is rounded to the currency", async ({ page, show }) => {
  const input = '<input type="number" name="n" step="0.01" aria-label="N">';
  await show(fieldForm("number-input", input, 'data-style="currency" data-currency="USD"'));
  await command(page.locator("#field"), "number-input:set-value", { value: 19.99 * 1.075 });
  await expectPosted(page, "n=21.49");
  await expect(part(page, "input")).toHaveValue("$21.49");
});

for (const kind of ["select", "combobox", "listbox", "cascade-select", "tree-view"]) {
  test(`a ${kind} whose items are taken away posts no choice`, async ({ page, show }) => {
    const value = `data-default-${kind === "tree-view" ? "selected-" : ""}value="a"`;
    await show(named(kind, `data-json="k" data-required ${value}`) + jsonScript("k", ["a", "b"]));
    const submits = await countSubmits(page);
    await expectPosted(page, "c=a");
    await setScript(page, []);
    await expectPosted(page);
    await page.locator("#send").click();
    expect(await submits()).toBe(0);
  });
}

for (const [kind, type, text] of [
  ["date-picker", "date", "25/3/2024"],
  ["number-input", "number", "1.2.3"],
]) {
  test(`a page's own message for an unreadable ${type} serves the closer causes`, async ({ page, show }) => {
    const messages = json("translations", "t", { en: { [`${kind}.unreadable`]: "Our words" } });
    await show(messages + fieldForm(kind, `<input type="${type}" name="x" aria-label="X">`, 'data-translations="t"'));
    await part(page, "input").fill(text);
    await page.locator("#send").click();
    await mounted(page);
    await expect(part(page, "error")).toHaveText("Our words");
  });
}
