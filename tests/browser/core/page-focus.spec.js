import { expect, frames, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const swap = (text) =>
  `document.querySelector("main").innerHTML = '<h1 data-page-focus>${text}</h1><a href=#>Link</a>'`;

test("data-page-focus takes focus after the visitor's swap only", async ({ page, show }) => {
  await show(`<button>Next</button><main><h1 data-page-focus>First</h1></main>
    <script>document.querySelector("button").onclick = () => setTimeout(() => { ${swap("Asked")} })</script>`);
  await page.evaluate(swap("Polled"));
  await frames(page);
  await expect(page.locator("body")).toBeFocused();
  await button(page, "Next").press("Enter");
  await expect(page.getByRole("heading", { name: "Asked" })).toBeFocused();
  await press(page, "Tab");
  await expect(page.getByRole("link")).toBeFocused();
  await expect(page.getByRole("heading")).not.toHaveAttribute("tabindex");
  await page.evaluate(swap("Polled"));
  await frames(page);
  await expect(page.getByRole("heading")).not.toBeFocused();
});

test("applyPageFocus takes a selector or a stored key", async ({ page, show }) => {
  await show('<h1>One</h1><h2 class="two">Two</h2>');
  await page.evaluate(() => window.Partwise.applyPageFocus("h1"));
  await expect(page.locator("h1")).toBeFocused();
  await page.evaluate(() => {
    window.Partwise.setPageFocusElement(".two", "Second step");
    window.Partwise.applyPageFocus("Second step", (element) => window.log.push(element.textContent));
    window.Partwise.applyPageFocus("#missing");
  });
  await expect(page.locator("h2")).toBeFocused();
  expect(await page.evaluate(() => window.log)).toEqual(["Two"]);
});

test("a skip link shows on focus and needs no script", async ({ page, show }) => {
  await show(
    '<a class="skip-link" href="#main">Skip</a><nav><a href="#">Nav</a></nav><main id="main"><button>In</button></main>',
    { theme: true, script: false },
  );
  await expect(page.locator(".skip-link")).toHaveCSS("clip-path", "inset(50%)");
  await press(page, "Tab");
  await expect(page.locator(".skip-link")).toHaveCSS("clip-path", "none");
  await press(page, "Enter", "Tab");
  await expect(button(page, "In")).toBeFocused();
});
