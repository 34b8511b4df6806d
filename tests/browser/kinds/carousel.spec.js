import { expect, expectReport, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";
import { drag } from "../support/pointer.js";

// A fake clock belongs to the context, and parts of it would stay behind in a shared one.
test.use({ reuseContext: false });

const slide = (name, attributes = "") => `<div ${attributes} style="min-height:80px"><a href="#">${name}</a></div>`;
const carousel = (attributes = "", names = "ABC") =>
  `<div id="host" class="carousel carousel-js" ${attributes}><div data-part="item-group">${[...names].map((name) => slide(name)).join("")}</div></div>`;

const expectShown = (page, ...names) => expect(page.locator("[data-part=item]:not([inert])")).toHaveText(names);
const group = (page) => page.locator("[data-part=item-group]");

test("turns by button, key, indicator and drag, and takes slides that come later", async ({ page, show }) => {
  await show(carousel('style="width:400px;margin:auto"'));
  await button(page, "Next slide").click();
  await expectShown(page, "B");
  await press(page, "Enter");
  await expectShown(page, "C");
  await expect(group(page)).toBeFocused();
  await group(page).evaluate((element, html) => element.insertAdjacentHTML("beforeend", html), slide("D"));
  await button(page, "Go to page 4").click();
  await expect(page.getByRole("group", { name: "4 of 4" })).toHaveText("D");
  await group(page).press("Home");
  await expectShown(page, "A");
  await expect.poll(() => group(page).evaluate((element) => element.scrollLeft)).toBe(0);
  await drag(group(page), -300, 0);
  await expect(button(page, "Go to page 2")).toHaveAttribute("aria-current", "true");
  await page.locator("[data-part=item]").evaluateAll((items) => items.slice(1).map((each) => each.remove()));
  await expect(page.locator("[data-part=indicator]")).toHaveCount(1);
  await expectShown(page, "A");
});

test("pages, loops and follows data-page, right to left and in Swedish", async ({ page, show }) => {
  await show(carousel('data-slides-per-page="2" data-spacing="10" data-loop data-page="1"', "ABCDEF"), {
    dir: "rtl",
    lang: "sv",
    theme: true,
  });
  await expectShown(page, "C", "D");
  await group(page).press("ArrowLeft");
  await expectShown(page, "E", "F");
  await button(page, "Nästa bild").click();
  await expectShown(page, "A", "B");
  await page.locator("#host").evaluate((host) => Object.assign(host.dataset, { page: "2" }));
  await expectShown(page, "E", "F");
  await page.locator("#host").evaluate((host) => Object.assign(host.dataset, { slidesPerMove: "1" }));
  await expect(page.locator("[data-part=indicator]")).toHaveCount(5);
});

test("autoplay waits for a reader, stops on request, and does not start with reduced motion", async ({
  page,
  show,
}) => {
  await page.clock.install();
  const html = carousel('data-autoplay data-delay="600000" data-orientation="vertical"');
  await show(html, { theme: true });
  const log = await record(page, "carousel:page-change");
  await page.mouse.move(0, 690);
  await page.clock.fastForward(600_000);
  await expectShown(page, "B");
  await group(page).hover();
  await page.clock.fastForward(600_000);
  await button(page, "Stop the slide show").click();
  await page.clock.fastForward(600_000);
  expect(await log()).toHaveLength(1);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await show(html, { theme: true });
  await button(page, "Start the slide show").click();
  await page.clock.fastForward(600_000);
  await expectShown(page, "B");
});

test("takes Corex's markup, keeps its indicators, and leaves a field its arrow keys", async ({
  page,
  show,
  errors,
}) => {
  await show(`<div class="carousel-js" data-slides-per-move="0"><div data-part="root"><div data-part="item-group">
    <div data-part="item" data-index="7"><input value="ab"></div>${slide("B", 'data-part="item"')}</div>
    <div data-part="control"><button data-part="prev-trigger">Back</button><div data-part="indicator-group">
    <button data-part="indicator" data-index="0" id="mine">1</button></div><button data-part="next-trigger">On</button></div></div></div>`);
  await expectReport(errors, /data-slides-per-move is "0"/);
  await expect(page.locator("[data-part=item]").first()).toHaveAttribute("data-index", "0");
  await page.locator("input").press("End");
  await press(page, "ArrowLeft", "x");
  await expect(page.locator("input")).toHaveValue("axb");
  await expect(page.locator("#mine")).toHaveAttribute("aria-current", "true");
  await button(page, "On").click();
  await expect(button(page, "Go to page 2")).toHaveAttribute("aria-current", "true");
});

test("keeps its page while it is hidden, and slides that are links are dragged or followed", async ({ page, show }) => {
  const links = [..."ABCD"].map((name) => `<a href="#${name}" style="height:80px">${name}</a>`).join("");
  await show(
    `<div class="dialog dialog-js"><button data-part="trigger">Open</button><div data-part="content" aria-label="Photos">
      <div class="carousel carousel-js" data-default-page="2"><div data-part="item-group">${links}</div></div></div></div>`,
    { theme: true },
  );
  await button(page, "Open").click();
  await expectShown(page, "C");
  await drag(group(page), 300, 0);
  await expect(button(page, "Go to page 2")).toHaveAttribute("aria-current", "true");
  await press(page, "Escape");
  await expect(group(page)).toBeHidden();
  await button(page, "Open").click();
  await expectShown(page, "B");
  expect(page.url()).not.toContain("#");
  await page.getByRole("link", { name: "B" }).click();
  await expect(page).toHaveURL(/#B$/);
});

test("a slide that scrolls out of view hands the focus to the slides", async ({ page, show }) => {
  await show(carousel(), { theme: true });
  await expectShown(page, "A");
  await page.getByRole("link", { name: "A" }).press("ArrowRight");
  await expectShown(page, "B");
  await expect(group(page)).toBeFocused();
});
