import { command, expect, frames, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";
import { centreOf, drag, settled } from "../support/pointer.js";

const INNER = `<h2>Order</h2><form onsubmit="return false"><input aria-label="Note"><button type="submit" data-part="close-trigger">Save</button></form>
  <button data-part="close-trigger">Cancel</button><button commandfor="edit" command="--close">Leave</button>`;

const overlay = (kind, attributes = "", content = `<div id="content" data-part="content">${INNER}</div>`) =>
  `<div id="edit" class="${kind} ${kind}-js" data-close-on-escape ${attributes}><button data-part="trigger">Edit</button>${content}</div>`;

const WAYS = {
  escape: (page) => press(page, "Escape"),
  "close-trigger": (page) => button(page, "Cancel").click(),
  submit: (page) => button(page, "Save").click(),
  trigger: (page) => button(page, "Leave").click(),
  script: (page, kind) => command(page.locator("#edit"), `${kind}:set-open`, { value: false }),
  outside: (page) => page.mouse.click(400, 690),
};

const { outside, ...INSIDE } = WAYS;
const KINDS = {
  dialog: WAYS,
  drawer: { ...WAYS, swipe: (page) => drag(page.locator("[data-part=grabber]"), 250, 0) },
  "bottom-sheet": { ...INSIDE, swipe: (page) => drag(page.locator("[data-part=grabber]"), 0, 150) },
  popover: { ...WAYS, trigger: (page) => button(page, "Edit").click() },
  "floating-panel": INSIDE,
};

async function openRefusing(page, kind) {
  await page.evaluate((kind) => {
    window.refuses = true;
    document.addEventListener(`${kind}:before-close`, (event) => window.refuses && event.preventDefault());
  }, kind);
  await button(page, "Edit").click();
  await expect(page.locator("#content")).toBeVisible();
  await frames(page);
  await settled(page);
}

const allow = (page) => page.evaluate(() => Object.assign(window, { refuses: false }).refuses);

for (const [kind, ways] of Object.entries(KINDS)) {
  test(`a ${kind} tells why it is about to close, and stays when the page refuses`, async ({ page, show }) => {
    await show(overlay(kind), { theme: true });
    await openRefusing(page, kind);
    const log = await record(page, `${kind}:before-close`, `${kind}:open-change`);
    const place = await centreOf(page.locator("#content"));
    const asked = [];
    for (const [reason, close] of Object.entries(ways)) {
      await page.getByLabel("Note").focus();
      await close(page, kind);
      asked.push([`${kind}:before-close`, { reason }]);
      await expect.poll(log).toEqual(asked);
      await expect(page.locator("#content")).toHaveAttribute("data-state", "open");
    }
    await expect.poll(() => centreOf(page.locator("#content"))).toEqual(place);
    await allow(page);
    await button(page, "Cancel").click();
    await expect(page.locator("#content")).toBeHidden();
    expect((await log()).slice(asked.length)).toEqual([
      [`${kind}:before-close`, { reason: "close-trigger" }],
      [`${kind}:open-change`, expect.objectContaining({ open: false })],
    ]);
  });
}

test("a <dialog> that its form has closed comes back when the page refuses", async ({ page, show }) => {
  await show(
    overlay(
      "dialog",
      "",
      '<dialog id="content" data-part="content"><form method="dialog"><button>Done</button></form></dialog>',
    ),
  );
  await openRefusing(page, "dialog");
  const log = await record(page, "dialog:before-close");
  await button(page, "Done").click();
  await expect.poll(log).toEqual([["dialog:before-close", { reason: "submit" }]]);
  await expect(page.locator("#content")).toHaveAttribute("open");
  await allow(page);
  await button(page, "Done").click();
  await expect(page.locator("#content")).toBeHidden();
});

test("a configured function refuses by returning false", async ({ page, show }) => {
  await show(overlay("dialog", "data-default-open"));
  await page.evaluate(() => window.Partwise.configure("edit", { onBeforeClose: ({ reason }) => reason !== "escape" }));
  await press(page, "Escape");
  await frames(page);
  await expect(page.locator("#content")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.locator("#content")).toBeHidden();
});

test("a controlled overlay asks for the visitor, and obeys its attribute", async ({ page, show }) => {
  await show(overlay("dialog", "data-controlled data-open"));
  await page.evaluate(() => document.addEventListener("dialog:before-close", (event) => event.preventDefault()));
  const log = await record(page, "dialog:before-close", "dialog:open-change");
  await press(page, "Escape");
  await page.locator("#edit").evaluate((host) => host.removeAttribute("data-open"));
  await expect(page.locator("#content")).toBeHidden();
  expect(await log()).toEqual([["dialog:before-close", { reason: "escape" }]]);
});

test("an overlay cannot outstay the one that holds it", async ({ page, show }) => {
  const inner =
    '<div class="drawer-js"><button data-part="trigger">More</button><div id="inner" data-part="content">Text</div></div>';
  await show(overlay("dialog", "", `<div id="content" data-part="content">${inner}</div>`));
  await openRefusing(page, "drawer");
  await button(page, "More").click();
  await expect(page.locator("#inner")).toBeVisible();
  await command(page.locator("#edit"), "dialog:set-open", { value: false });
  await expect(page.locator("#inner")).toHaveAttribute("data-state", "closed");
  await expect(page.locator("[inert]")).toHaveCount(0);
});
