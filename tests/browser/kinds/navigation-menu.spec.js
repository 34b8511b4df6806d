import { expect, frames, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

const site = (attributes = "") => `<nav class="navigation-menu navigation-menu-js" ${attributes}><ul>
  <li data-value="shop"><button>Shop</button><div><a href="#seeds">Seeds</a><a href="/page">Tools</a><input aria-label="Code" value="ab"></div></li>
  <li><button>About</button><ul><li><a href="#team">Team</a></li></ul></li><li><a href="#blog">Blog</a></li></ul></nav>`;

test("a panel stays while someone types in it, wherever the pointer goes", async ({ page, show }) => {
  await page.clock.install();
  await show(site(), { theme: true });
  await button(page, "Shop").click();
  await page.getByRole("textbox").click();
  await press(page, "Home", "x");
  await button(page, "About").hover();
  await page.clock.runFor(1000);
  await page.mouse.move(600, 500);
  await page.clock.runFor(1000);
  await expect(page.getByRole("textbox")).toHaveValue("xab");
  await expect(page.getByRole("textbox")).toBeFocused();
  await expect(button(page, "Shop")).toHaveAttribute("aria-expanded", "true");
  await page.mouse.click(600, 500);
  await expect(link(page, "Seeds")).toBeHidden();
});

test("opens on hover above a clipping ancestor, and a first click leaves it open", async ({ page, show }) => {
  await show(
    `<div style="overflow: hidden; transform: scale(1)">${site('data-open-delay="0" data-close-delay="60000"')}</div>`,
    { theme: true },
  );
  await button(page, "Shop").hover();
  await expect(link(page, "Seeds")).toBeVisible();
  await button(page, "Shop").click();
  await frames(page);
  await expect(button(page, "Shop")).toHaveAttribute("aria-expanded", "true");
  await button(page, "About").hover();
  await expect(link(page, "Seeds")).toBeHidden();
  const [trigger, content] = [await button(page, "About").boundingBox(), await link(page, "Team").boundingBox()];
  expect(Math.abs(content.x - trigger.x)).toBeLessThan(15);
  await link(page, "Team").click();
  await expect(page).toHaveURL(/#team$/);
  await expect(link(page, "Team")).toBeHidden();
});

test("one that starts open stays for the pointer's leaving, and closes on a click outside", async ({ page, show }) => {
  await show(site('data-default-value="shop" data-disable-pointer-leave-close data-close-delay="0"'), { theme: true });
  await link(page, "Seeds").hover();
  await page.mouse.move(600, 500);
  await frames(page);
  await expect(link(page, "Seeds")).toBeVisible();
  await page.mouse.click(600, 500);
  await expect(link(page, "Seeds")).toBeHidden();
});

test("Tab leads through a viewport as if the content followed its trigger", async ({ page, demo }) => {
  await demo("navigation-menu");
  const viewport = page.locator("[data-part=viewport]");
  await button(page, "Seeds").focus();
  await press(page, "Enter", "Tab");
  await expect(link(page, "Herbs")).toBeFocused();
  await expect(link(page, "Flowers")).toBeInViewport();
  await expect.poll(() => viewport.evaluate((each) => each.clientHeight >= each.scrollHeight - 2)).toBe(true);
  await press(page, "ArrowDown");
  await expect(link(page, "Root vegetables")).toBeFocused();
  await press(page, "Tab", "Tab");
  await expect(button(page, "Tools")).toBeFocused();
  await expect(viewport).toBeHidden();
});

test("a link that leads to no other page returns the focus, and a disabled trigger stays so", async ({
  page,
  show,
}) => {
  await show(site().replace("<button>About", "<button disabled>About"));
  await page.evaluate(() => addEventListener("click", (event) => event.preventDefault()));
  await expect(button(page, "About")).toBeDisabled();
  await press(page, "Tab", "ArrowDown");
  await expect(link(page, "Seeds")).toBeFocused();
  await press(page, "Enter");
  await expect(button(page, "Shop")).toBeFocused();
  await expect(button(page, "About")).toBeDisabled();
});
