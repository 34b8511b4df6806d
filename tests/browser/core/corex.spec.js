/** What docs/coming-from-corex.md says of the attributes that a page's tests may read. */
import { readFileSync } from "node:fs";
import { part } from "../support/entry.js";
import { expect, posted, test } from "../support/fixtures.js";

const pin = `<div class="pin-input-js"><div data-part="root"><label data-part="label">Code</label>
  <div data-part="control">${'<input data-part="input">'.repeat(4)}</div></div></div>`;

const picker = `<div class="color-picker-js" data-name="tint" data-default-value="rgba(25, 9, 192, 0.9)">
  <div data-part="control"><input data-part="channel-input" data-channel="hex">
  <input data-part="channel-input" data-channel="alpha" name="alpha"></div></div>`;

for (const state of ["idle", "running"]) {
  test(`an accordion's items show their values, and its disabled triggers say so, when ${state}`, async ({
    page,
    show,
  }) => {
    const item = (attributes) =>
      `<div data-part="item" ${attributes}><button data-part="item-trigger">A</button><p data-part="item-content">A</p></div>`;
    const items = ['data-value="a"', 'id="b"', "data-disabled"].map(item).join("");
    await show(`<div class="accordion-js" ${state === "running" ? "data-eager" : ""}>${items}</div>`);
    const attribute = (name, key) =>
      part(page, name).evaluateAll((all, key) => all.map((each) => each.getAttribute(key)), key);
    expect(await attribute("item", "data-value")).toEqual(["a", "b", "item-2"]);
    expect(await attribute("item-trigger", "aria-disabled")).toEqual([null, null, "true"]);
    await page
      .locator(".accordion-js")
      .evaluate((host, html) => host.insertAdjacentHTML("afterbegin", html), item('data-value="new"'));
    await expect.poll(() => attribute("item", "data-value")).toEqual(["new", "a", "b", "item-2"]);
  });
}

test("a script focuses any pin box, and a press goes to the first empty one", async ({ page, show }) => {
  await show(`${pin}<div class="pin-input-js"><input maxlength="4" aria-label="Idle"></div>`);
  for (const host of await page.locator(".pin-input-js").all()) {
    const boxes = host.locator("[data-part=input]");
    await boxes.nth(3).click();
    await expect(boxes.first()).toBeFocused();
    await boxes.nth(2).focus();
    await page.keyboard.type("7");
    await expect(boxes.nth(2)).toHaveValue("7");
    await expect(boxes.nth(3)).toBeFocused();
  }
});

test("printed ids and labels stay, a label works without them, and only the colour posts", async ({ page, show }) => {
  await show(`<form>${picker}</form>${pin}
    <div class="checkbox-js"><label data-part="root" data-id="terms" for="agreed"><span data-part="label">Agree</span>
      <input data-part="hidden-input" id="agreed"><span data-part="control"></span></label></div>`);
  await page.locator("#terms[for=agreed]").click();
  await expect(page.locator("#agreed")).toBeChecked();
  await page.getByText("Code", { exact: true }).click();
  await expect(part(page, "input").first()).toBeFocused();
  await expect(page.locator('[data-channel=alpha][type=number][min="0"][max="1"][step="0.01"]')).toHaveValue("0.9");
  expect(await posted(page)).toEqual([expect.stringMatching(/^tint=/)]);
});

test("the manual's messages bring Corex's names back", async ({ page, show }) => {
  const [script] = readFileSync("docs/coming-from-corex.md", "utf8").match(
    /<script[^>]*data-translations.*?<\/script>/s,
  );
  await show(
    `${script}<main data-translations="names">${pin}${picker}<div class="number-input-js"><input type="number"></div></main>`,
  );
  for (const name of ["hex", "alpha", "increment value", "decrease value", "pin code 2 of 4"])
    await expect(page.locator(`[aria-label="${name}"]`)).toBeAttached();
});
