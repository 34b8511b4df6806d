import { sendJson } from "../../../scripts/server/http.mjs";
import { expect, mounted, test } from "../support/fixtures.js";
import { button, jsonScript } from "../support/markup.js";
import { names, pick, upload } from "../support/uploads.js";

const SCHEMA = { type: "object", required: ["docs"], properties: { docs: { type: "array" } } };

const form = (attributes, formAttributes = "") =>
  upload(attributes, 'multiple accept=".txt"', `id="form" class="form-js" data-schema="s" ${formAttributes}`) +
  jsonScript("s", SCHEMA, "schema");

const trigger = (page) => page.locator("[data-part=trigger]");
const data = (page) => page.evaluate(async () => (await window.Partwise.get("form")).data);

test("required means one valid file, and a refused one blocks submit", async ({ page, show }) => {
  await show(form(""));
  await button(page, "Send").click();
  await expect(trigger(page)).toBeFocused();
  await expect(trigger(page)).toHaveAttribute("aria-invalid", "true");
  await pick(page, "a.txt", "b.exe");
  await button(page, "Send").click();
  await expect(trigger(page)).toHaveAccessibleDescription("Remove the files that have errors.");
  await expect(page.getByText("Remove the files")).toHaveCount(1);
  await button(page, "Remove b.exe").click();
  await expect(page.getByText("Remove the files")).toBeHidden();
  await button(page, "Send").click();
  await expect(page.locator("#posted")).toHaveText("docs=a.txt");
});

test("an unfinished upload blocks submit, and its id then satisfies the schema", async ({ page, show, server }) => {
  const waiting = [];
  server.routes.set("/files", (request, response) => {
    waiting.push(response);
    request.resume();
  });
  await show(form('data-upload-url="/files"'));
  await pick(page, "a.txt");
  await button(page, "Send").click();
  await expect(trigger(page)).toHaveAccessibleDescription(/^Wait until/);
  await expect.poll(() => waiting).toHaveLength(1);
  sendJson(waiting[0], { id: "42" });
  await expect.poll(() => data(page)).toEqual({ docs: ["42"] });
  await expect(page.getByText("Wait until")).toBeHidden();
  await button(page, "Send").click();
  await expect(page.locator("#posted")).toHaveText("docs=42");
});

test("a draft keeps the names of its files only", async ({ page, show }) => {
  await show(form("", 'data-session-storage-id="upload-draft"'));
  try {
    await pick(page, "a.txt");
    await expect.poll(() => page.evaluate(() => JSON.stringify(sessionStorage))).toContain("a.txt");
    await page.reload();
    await mounted(page);
    await expect(page.getByText("a.txt")).toBeVisible();
    await expect(names(page)).toHaveCount(0);
    expect(await data(page)).toEqual({});
  } finally {
    await page.goto("/echo");
    await page.evaluate(() => sessionStorage.clear());
  }
});
