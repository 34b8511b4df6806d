import { expect, frames, test } from "../support/fixtures.js";
import { button, ITEMS, popupOf, press } from "../support/markup.js";

const TRIGGER = '<button data-part="trigger">Open</button>';
const tooltip = (inner) =>
  `<div class="tooltip-js" data-open-delay="0">${inner}<div data-part="content">Tip</div></div>`;
const CONTENT = '<div data-part="content"><h2>Title</h2></div>';
const POPUPS = { menu: popupOf(ITEMS), dialog: CONTENT, popover: CONTENT, drawer: CONTENT };

for (const [kind, popup] of Object.entries(POPUPS)) {
  const role = kind === "menu" ? "menu" : "dialog";
  const host = (inner) => `<div class="${kind}-js">${inner}${popup}</div>`;
  for (const [outer, html] of Object.entries({ tooltip: tooltip(host(TRIGGER)), [kind]: host(tooltip(TRIGGER)) })) {
    test(`shares a ${kind}'s trigger when the ${outer} is the outer host`, async ({ page, show }) => {
      await show(html.repeat(8));
      for (const trigger of [button(page, "Open").first(), button(page, "Open").last()]) {
        await expect(trigger).toHaveAttribute("aria-haspopup", role);
        await trigger.hover();
        await expect(trigger).toHaveAccessibleDescription("Tip");
        await expect(trigger).toHaveAttribute("data-state", "closed");
        await expect(trigger).toHaveAttribute("data-scope", kind);
        await trigger.click();
        await expect(page.getByRole(role)).toBeInViewport();
        await expect(page.getByRole("tooltip")).toHaveCount(0);
        await page.mouse.move(900, 600);
        await press(page, "Escape");
        await expect(trigger).toBeFocused();
        await expect(page.getByRole("tooltip")).toHaveCount(1);
        await press(page, "Escape");
        await expect(page.getByRole("tooltip")).toHaveCount(0);
      }
    });
  }
}

test("takes its text from a title, keeps that as the name, and follows changes", async ({ page, show }) => {
  await show(`<p id="help">Help.</p><span class="tooltip-js"><button title="Save"></button></span>
    <span class="tooltip-js" data-content="Why"><abbr data-part="trigger" aria-describedby="help">Y</abbr></span>`);
  await press(page, "Tab");
  await expect(page.getByRole("tooltip")).toHaveText("Save");
  await expect(button(page, "Save")).not.toHaveAttribute("title");
  await page.locator("button").evaluate((element) => element.setAttribute("title", "Saved"));
  await expect(page.getByRole("tooltip")).toHaveText("Saved");
  await press(page, "Tab");
  await expect(page.locator("abbr")).toHaveAccessibleDescription("Help. Why");
  await expect(page.getByRole("tooltip")).toHaveCount(1);
});

test("can be hovered, and in a dialog Escape closes it first", async ({ page, show }) => {
  await show(
    `<div class="dialog-js" data-default-open><div data-part="content" aria-label="D"><input>${tooltip(TRIGGER)}</div></div>`,
  );
  await button(page, "Open").hover();
  await page.getByRole("tooltip").hover();
  await frames(page);
  await press(page, "Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await expect(page.getByRole("dialog")).toBeVisible();
  await press(page, "Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});
