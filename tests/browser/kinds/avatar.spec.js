import { command, expect, mounted, record, test } from "../support/fixtures.js";

const GOOD = "/assets/landscape.svg";
const avatar = (id, image) => `<span id="${id}" class="avatar avatar-js"><img ${image}></span>`;

test("knows what loaded or failed before the script, and follows a new source or image", async ({
  page,
  show,
  server,
}) => {
  server.routes.set("/broken", "not an image");
  await show(avatar("good", `src="${GOOD}" alt="Hill Walkers"`) + avatar("bad", 'src="/broken" alt="élan de la rue"'), {
    script: false,
  });
  const log = await record(page, "avatar:status-change");
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  await expect(page.locator("#good img")).toBeVisible();
  await expect(page.getByRole("img", { name: "élan de la rue" })).toHaveText("ÉR");
  expect((await log()).map(([, { status }]) => status)).toEqual(["loaded", "error"]);
  await command(page.locator("#bad"), "avatar:set-src", { value: GOOD });
  await page.locator("#good img").evaluate((image) => image.setAttribute("src", "/broken"));
  await expect(page.locator("#bad img")).toBeVisible();
  await expect(page.getByText("HW")).toBeVisible();
  await page
    .locator("#good img")
    .evaluate((image, src) => image.replaceWith(Object.assign(new Image(), { src })), GOOD);
  await expect(page.locator("#good img")).toBeVisible();
  await page.locator("#bad img").evaluate((image) => image.remove());
  await expect(page.locator("#bad [data-part=fallback]")).toHaveAttribute("data-state", "visible");
});

test("a lazy image in Corex's markup loads when it is scrolled to", async ({ page, show }) => {
  await show(`<div style="height:20000px"></div><div class="avatar-js"><div data-part="root"><span data-part="fallback">AB</span>
    <img data-part="image" src="${GOOD}?lazy" alt="Hills" loading="lazy"></div></div>`);
  await page.getByText("AB").scrollIntoViewIfNeeded();
  await expect(page.locator("img")).toBeVisible();
  await expect(page.getByText("AB")).toBeHidden();
});
