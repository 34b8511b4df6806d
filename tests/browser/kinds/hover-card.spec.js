import { expect, record, test } from "../support/fixtures.js";

// A fake clock belongs to the context, and parts of it would stay behind in a shared one.
test.use({ reuseContext: false });

test("waits to open, stays while the pointer is on it, and can be disabled", async ({ page, show }) => {
  await page.clock.install();
  await show(`<p style="margin:100px"><span class="hover-card-js" data-open-delay="60000" data-close-delay="30000">
    <a href="#away">Link</a><span data-part="content">Card</span></span></p>`);
  const log = await record(page, "hover-card:open-change");
  const card = page.getByText("Card");
  await page.getByRole("link").hover();
  await expect(card).toBeHidden();
  await page.clock.fastForward(60_000);
  await card.hover();
  await page.clock.fastForward(60_000);
  await expect(card).toBeVisible();
  await page.mouse.move(0, 0);
  await page.clock.fastForward(30_000);
  await expect(card).toBeHidden();
  await page.locator(".hover-card-js").evaluate((host) => host.toggleAttribute("data-disabled"));
  await page.getByRole("link").click();
  await page.clock.fastForward(60_000);
  await expect(page).toHaveURL(/#away/);
  expect((await log()).map(([, { open }]) => open)).toEqual([true, false]);
});

test("one card follows several triggers", async ({ page, show }) => {
  await show(`<div class="hover-card-js" data-open-delay="0" data-close-delay="60000"><a data-part="trigger" data-value="a" href="#">A</a>
    <a data-part="trigger" data-value="b" href="#" style="margin-left:500px">B</a><div data-part="content">Card</div></div>`);
  const log = await record(page, "hover-card:trigger-value-change");
  const left = async () => (await page.getByText("Card").boundingBox())?.x;
  await page.getByRole("link", { name: "A" }).hover();
  await expect(page.getByText("Card")).toBeInViewport();
  await page.getByRole("link", { name: "B" }).hover();
  await expect.poll(left).toBeGreaterThan(450);
  expect((await log()).map(([, { value }]) => value)).toEqual(["a", "b"]);
});
