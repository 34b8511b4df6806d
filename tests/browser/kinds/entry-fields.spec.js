import { countSubmits, expectPosted, part } from "../support/entry.js";
import { expect, test } from "../support/fixtures.js";
import { jsonScript, press } from "../support/markup.js";

const host = (kind, name, attributes = "", inner = "") =>
  `<div id="${name}" class="${kind} ${kind}-js" data-name="${name}" ${attributes}>${inner}</div>`;
const dataOf = (page) => page.evaluate(async () => (await window.Partwise.get("order")).data);

test("a German schema form reads and writes the fields' values, with one message each", async ({ page, show }) => {
  const number = { type: "number" };
  const list = { type: "array", items: { type: "string" } };
  const properties = { due: { type: "string", format: "date" }, sum: number, share: number, stars: number, tags: list };
  const fields = [
    host("date-picker", "due"),
    host("number-input", "sum", 'data-default-value="1.125"'),
    host("slider", "share", 'data-default-value="0.125" data-max="1" data-step="0.125"'),
    host("rating-group", "stars", 'data-default-value="2.5" data-allow-half'),
    host("tags-input", "tags", 'data-default-value="a"'),
    host("pin-input", "code", 'data-default-value="007" data-count="3"'),
  ];
  const schema = jsonScript("order", { type: "object", required: ["due"], properties }, "schema");
  const form = `<form id="order" class="form-js" data-schema="order">${fields.join("")}<button id="send">Send</button></form>`;
  await show(schema + form, { lang: "de", theme: true });
  const submits = await countSubmits(page);
  await expect.poll(() => dataOf(page)).toEqual({ sum: 1.125, share: 0.125, stars: 2.5, tags: ["a"], code: "007" });

  const input = page.locator("#due [data-part=input]");
  const messages = part(page, "error").locator("visible=true");
  await page.locator("#send").click();
  await expect(input).toBeFocused();
  await expect(messages).toHaveCount(1);
  await input.fill("31.2.26");
  await press(page, "Enter");
  await expect(messages).toHaveText([/gültiges Datum/]);
  expect(await submits()).toBe(0);

  const data = { due: "2026-04-03", sum: 1234.5, share: 0.5, stars: 4.5, tags: ["x", "y"], code: "123" };
  await page.evaluate(async (data) => (await window.Partwise.get("order")).set(data), data);
  await expect(input).toHaveValue("03.04.2026");
  await expect(page.getByRole("spinbutton")).toHaveValue("1.234,5");
  await expectPosted(page, "due=2026-04-03", "sum=1234.5", "share=0.5", "stars=4.5", "tags=x", "tags=y", "code=123");
});

test("pickers work as labels, and keep the browser's own picker shut", async ({ page, show }) => {
  await show(`<form><label class="date-picker-js">Due <input type="date" name="d" value="2026-04-03"></label>
    <label class="color-picker-js">Ink <input type="color" name="c"></label></form>`);
  await page.evaluate(() => {
    document.addEventListener("click", (event) => event.target.name && window.log.push(event.defaultPrevented));
  });
  await page.locator(".date-picker-js [data-part=trigger]").click();
  await page.locator("[data-part=view-trigger]:visible").click();
  await page.getByText("Jun", { exact: true }).click();
  await expect(page.locator("[data-value='2026-06-03'][role=button]")).toBeFocused();
  await press(page, "Enter");
  await expectPosted(page, "d=2026-06-03", "c=#000000");
  await expect(page.getByRole("textbox", { name: "Due" })).toBeFocused();
  await page.locator(".color-picker-js").click({ position: { x: 4, y: 8 } });
  expect(await page.evaluate(() => window.log)).toEqual([true]);
});
