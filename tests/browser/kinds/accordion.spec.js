import { command, expect, expectReport, record, test } from "../support/fixtures.js";
import { accordion, accordionItem, button, press } from "../support/markup.js";

const expanded = (page) => page.getByRole("button", { expanded: true });

test("reports each change, and none for the item that has to stay open", async ({ page, show }) => {
  await show(accordion("", accordionItem("First one") + accordionItem("Two")));
  const log = await record(page, "accordion:value-change");
  await press(page, "Tab", "Enter", "ArrowDown", "Space", "Space");
  await expect(page.getByRole("region")).toHaveText(["About Two"]);
  expect((await log()).map(([, { value }]) => value)).toEqual([["First one"], ["Two"]]);
});

test("opens several, collapses, and lies on its side", async ({ page, show }) => {
  await show(accordion('data-multiple data-default-value="One, Two" data-orientation="Horizontal"'));
  await expect(expanded(page)).toHaveText(["One", "Two"]);
  await button(page, "One").click();
  await press(page, "ArrowLeft", "Enter");
  await expect(expanded(page)).toHaveText(["Two", "Three"]);
});

test("answers Corex's commands and a script's click", async ({ page, show }) => {
  await show(accordion());
  await command(page.locator("#accordion"), "accordion:set-value", { value: "Two" });
  await expect(expanded(page)).toHaveText(["Two"]);
  await button(page, "Three").evaluate((each) => each.click());
  const value = await page
    .locator("#accordion")
    .evaluate(
      (host) =>
        new Promise((callback) => host.dispatchEvent(new CustomEvent("accordion:value", { detail: { callback } }))),
    );
  expect(value).toEqual(["Three"]);
});

test("opens the item that the fragment points into, at load and later", async ({ page, show }) => {
  const items = accordionItem("One", '<p id="é">First</p>') + accordionItem("Two", '<p id="b">Second</p>');
  await show(`${accordion("", items)}<a href="#b">Link</a>`, { hash: "#é" });
  await expect(expanded(page)).toHaveText(["One"]);
  await page.getByRole("link").click();
  await expect(expanded(page)).toHaveText(["Two"]);
});

test("opens the item in which the browser finds text", async ({ page, show }) => {
  await show(`${accordion()}<a href="#:~:text=About%20Three">Link</a>`);
  await expect(page.getByText("About Three")).toBeHidden();
  await page.getByRole("link").click();
  await expect(expanded(page)).toHaveText(["Three"]);
});

test("reports an item that lacks its content", async ({ page, show, errors }) => {
  await show(
    accordion(
      "",
      `<div data-part="item" id="bare"><button data-part="item-trigger">Bare</button></div>${accordionItem("Two")}`,
    ),
  );
  await expectReport(errors, /id="bare".*data-part="item-content"/);
  await button(page, "Two").click();
  await expect(expanded(page)).toHaveText(["Two"]);
});

test("a trigger that the page has disabled stays so until the page enables it", async ({ page, show }) => {
  await show(accordion().replace("<button", '<button id="one" disabled'));
  await expect(button(page, "One")).toBeDisabled();
  await press(page, "Tab", "Enter");
  await expect(expanded(page)).toHaveText(["Two"]);
  await expect(button(page, "One")).toBeDisabled();
  await page.evaluate("one.disabled = false");
  await button(page, "One").click();
  await expect(expanded(page)).toHaveText(["One"]);
});
