/** An array's empty value, titles, open trigger and animations, and files in the data. */
import { expect, posted, test } from "../support/fixtures.js";
import { file, pick } from "../support/uploads.js";
import { array, click, dataOf, field, form, input, item, json, object, trigger, withApi } from "./support.js";

const TAG = field("Tag", "tags[{index}]") + trigger("remove", "Remove");

test("data-empty-value stands for an array without rows, in both directions", async ({ page, show }) => {
  const mirror =
    '<p data-part="array" data-path="/tags"><template data-part="item-template"><i data-part="item">•</i></template></p>';
  await show(
    form(`${array("/tags", TAG, { attributes: 'data-empty-value="none"', printed: '<p data-part="placeholder">Empty</p>' })}${mirror}
      ${array("/a", field("A", "a[{index}]"), { attributes: 'data-empty-value="null"' })}
      ${array("/b", field("B", "b[{index}]"), { attributes: 'data-empty-value="undefined"' })}`),
  );
  expect(await dataOf(page)).toEqual({ tags: "none", a: null });
  await withApi(page, (api) => api.merge({ tags: ["x"], a: ["y"] }));
  expect(await dataOf(page)).toEqual({ tags: ["x"], a: ["y"] });
  await expect(page.locator("i")).toHaveCount(1);
  await withApi(page, (api) => api.update("/tags", "none"));
  await expect(page.getByText("Empty")).toBeVisible();
  await expect(page.locator("i")).toHaveCount(0);
});

test("a new row has its own title until it is done, and the open trigger shows when it is asked to", async ({
  page,
  show,
}) => {
  const row = `<div data-part="view">${trigger("edit", "Edit")}</div><div data-part="edit">
    <h3 data-part="item-title">Edit {itemNo}</h3><h3 data-part="title-when-new">New {itemNo}</h3>${TAG}${trigger("done", "Done")}</div>`;
  const push = `<div data-part="push-container">${field("Next", "tags")}</div>${trigger("open", "Open")}`;
  await show(form(array("/tags", row, { printed: push, attributes: 'data-show-open-button-when="always"' })));
  await expect(page.getByText("Open")).toBeVisible();
  await page.evaluate(() => Partwise.configure("f", { showOpenButtonWhen: { "/tags": (list) => list.includes("x") } }));
  await click(page, "Add");
  await expect(page.getByRole("heading")).toHaveText(["New 1"]);
  await expect(page.getByLabel("Next")).toBeVisible();
  await page.keyboard.type("x");
  await expect(page.getByLabel("Next")).toBeHidden();
  await click(page, "Done");
  await click(page, "Edit");
  await expect(page.getByRole("heading")).toHaveText(["Edit 1"]);
});

test("a row that is leaving shows, and is neither posted nor checked", async ({ page, show }) => {
  const row = (index, id, title = "") =>
    `${id ? `<input type="hidden" name="rows[${index}][_destroy]" value="0">` : ""}${field("Title", `rows[${index}][title]`, `required value="${title}"`)}
    <label class="checkbox-js"><input type="checkbox" name="rows[${index}][on]"> On</label>${trigger("remove", "Remove")}`;
  const printed = item(row(0, true, "A")) + item(row(1, false, "B"));
  await show(
    `<style>:root{--partwise-duration:100s}</style>${form(array("/rows", row("{index}"), { printed, attributes: "data-animate" })).replace("form-js", "form form-js")}`,
    { theme: true },
  );
  const finish = () => page.evaluate(() => document.getAnimations().forEach((each) => void each.finish()));
  const press = (name, nth) => page.getByRole("button", { name }).nth(nth).press("Enter");
  await press("Add", 0);
  await expect(page.locator("[data-entering] [name='rows[2][title]']")).toBeFocused();
  await finish();
  await expect(page.locator("[data-entering]")).toHaveCount(0);
  await press("Remove", 2);
  await press("Remove", 0);
  await expect(page.locator("[data-leaving]:visible")).toHaveCount(2);
  expect(await posted(page)).toEqual(["rows[0][_destroy]=1", "rows[0][title]=A", "rows[1][title]=B"]);
  expect(await withApi(page, async (api) => [api.data, await api.validate()])).toEqual([
    { rows: [{ title: "B", on: false }] },
    true,
  ]);
  await finish();
  await expect(page.locator("[data-leaving]")).toHaveCount(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await press("Remove", 0);
  expect(await page.locator("[data-part=item]:visible").count()).toBe(0);
});

test("files are items in the data and links in a summary, where the page asks", async ({ page, show }) => {
  const saved = [
    { id: 7, name: "old.pdf", size: 5, url: "/old.pdf" },
    { id: 8, name: "<b>.pdf", url: "javascript:void 0" },
  ];
  const items = { type: "array", maxItems: 3, items: object({ file: object({ size: { maximum: 20 } }) }) };
  await show(
    form(
      `${json("file-upload", "u", saved)}<div class="file-upload-js" data-json="u" data-file-items><input type="file" name="docs" multiple></div>
      <input type="file" name="plain"><p id="links" data-part="value" data-path="/docs" data-links></p><p id="text" data-part="value" data-path="/docs"></p>`,
      { schema: object({ docs: items }) },
    ),
  );
  await input(page, "plain").setInputFiles(file("plain.txt"));
  await pick(page, file("new.txt", 30));
  await expect(page.locator("#links, #text")).toHaveText(Array(2).fill("old.pdf, <b>.pdf, new.txt"));
  const { docs, plain } = await dataOf(page);
  expect([docs[0], docs[2], plain]).toEqual([
    { id: "7", file: { name: "old.pdf", size: 5, type: "application/pdf" }, exists: true, url: "/old.pdf" },
    { file: { name: "new.txt", size: 30, type: "text/plain" } },
    "plain.txt",
  ]);
  await expect(page.locator("#links a")).toHaveText(["old.pdf", "new.txt"]);
  await expect(page.locator("#links a").first()).toHaveAttribute("href", "/old.pdf");
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#links a").last().press("Enter")]);
  expect(download.suggestedFilename()).toBe("new.txt");
  expect(await withApi(page, (api) => api.validate())).toBe(false);
  await click(page, "Remove new.txt");
  expect(await withApi(page, (api) => api.validate())).toBe(true);
  await withApi(page, (api) => api.merge({ other: 1 }));
  expect(await posted(page)).toEqual(["plain=plain.txt", "docs=7", "docs=8"]);
});
