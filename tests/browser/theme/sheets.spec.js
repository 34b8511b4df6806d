/** A dialog or sheet keeps its title and actions in sight, and toasts keep off them. */
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { PAGE, STILL } from "./support.js";

const options = { theme: true, head: PAGE + STILL };
const TITLE = '<h2 data-part="title">Order 1042, which has a title of several lines on a phone</h2>';
const BUTTONS = '<button type="button" class="button">Cancel</button><button class="button">Save</button>';
const FIELDS = Array.from({ length: 14 }, (_, at) => `<label>Field ${at} <input class="input"></label>`).join("");
const FORM = `<form class="form">${FIELDS}<div class="pw-actions">${BUTTONS}</div></form>`;

const sheet = (kind, content) =>
  `<button type="button" commandfor="sheet" command="--open">Edit</button>
  <div id="sheet" class="${kind} ${kind}-js" data-aria-label="Order"><div data-part="content">${content}</div></div>`;

async function openSheet(page) {
  await page.getByRole("button", { name: "Edit" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await mounted(page);
}

/** Those of the elements that are off the screen or under something else, at their upper or lower edge. */
const covered = (page, selector) =>
  page.locator(selector).evaluateAll((all) =>
    all.flatMap((element) => {
      const { x, width, top, bottom } = element.getBoundingClientRect();
      // These two cannot be seen.
      const isSeen = (each) => !each.matches("[data-part^=grabber], [data-part^=ghost]");
      const onTop = [top + 2, bottom - 2].map((y) => document.elementsFromPoint(x + width / 2, y).find(isSeen));
      return onTop
        .filter((each) => !element.contains(each ?? null))
        .map((each) => `${element.textContent} is under ${each?.dataset.part}`);
    }),
  );
const PINNED = "#sheet h2, #sheet button";

for (const kind of ["dialog", "drawer", "bottom-sheet"]) {
  test(`${kind}: title and actions stay in sight, and hide no focused control`, async ({ page, show }) => {
    await page.setViewportSize({ width: 360, height: 600 });
    for (const content of [
      `${TITLE}${FIELDS.replaceAll("<label", "<p><label")}<div data-part="actions">${BUTTONS}</div>`,
      '<div id="slot"></div>',
    ]) {
      await show(sheet(kind, content), options);
      await openSheet(page);
      // The server's answer.
      await page.evaluate((html) => document.querySelector("#slot")?.setHTMLUnsafe(html), TITLE + FORM);
      await mounted(page);
      await page.locator("input").first().focus();
      for (const key of [...Array(13).fill("Tab"), ...Array(13).fill("Shift+Tab")]) {
        await page.keyboard.press(key);
        expect(await covered(page, `${PINNED}, input:focus`)).toEqual([]);
      }
      const scrolled = () => page.getByRole("dialog").evaluate(({ scrollTop }) => scrollTop);
      await page.locator("input").nth(9).focus();
      const before = await scrolled();
      for (const name of ["Save", "Close"]) await page.getByRole("button", { name }).focus();
      expect(await scrolled()).toBe(before);
      expect(before).toBeGreaterThan(0);
    }
  });

  test(`${kind}: toasts keep off the title and the actions, and go back when it closes`, async ({ page, show }) => {
    for (const placement of ["bottom-end", "top-end"]) {
      await page.setViewportSize({ width: 1000, height: 600 });
      await show(
        `<div id="toasts" class="toast toast-js" data-placement="${placement}"></div>${sheet(kind, TITLE + FORM)}`,
        options,
      );
      const raise = (count) =>
        page.evaluate(async (count) => {
          const toasts = await window.Partwise.get("toasts");
          for (let at = 0; at < count; at++) toasts.create({ title: "Saved", duration: 0 });
        }, count);
      await raise(1);
      await openSheet(page);
      await expect.poll(() => covered(page, PINNED)).toEqual([]);
      await page.setViewportSize({ width: 360, height: 600 });
      await raise(8);
      await frames(page);
      await expect.poll(() => covered(page, PINNED)).toEqual([]);
      for (const toast of await page.locator("#toasts [data-part=root]").all())
        await expect(toast).toBeInViewport({ ratio: 1 });
      await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
      await expect(page.locator("#toasts [data-part=group]")).toHaveCSS("translate", "none");
    }
  });
}

test("a host that shows nothing takes no line and no gap", async ({ page, show }) => {
  const closed = (kind) =>
    `<div class="${kind} ${kind}-js"><div data-part="content"><h2 data-part="title">Order</h2></div></div>`;
  const hosts = `${["dialog", "drawer", "bottom-sheet", "floating-panel"].map(closed).join("")}<div class="toast toast-js"></div>`;
  await show(`<div id="lines">${hosts}</div><div id="grid" class="pw-stack">${hosts}</div>`, {
    ...options,
    script: false,
  });
  const heights = () => page.locator("#lines, #grid").evaluateAll((all) => all.map((each) => each.offsetHeight));
  expect(await heights()).toEqual([0, 0]);
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  expect(await heights()).toEqual([0, 0]);
  await page.evaluate(async () => (await window.Partwise.get(document.querySelector(".drawer"))).setOpen(true));
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await heights()).toEqual([0, 0]);
});
