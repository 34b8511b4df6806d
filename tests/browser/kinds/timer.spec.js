import { expect, expectReport, record, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";

// A fake clock belongs to the context, and parts of it would stay behind in a shared one.
test.use({ reuseContext: false });

const NOW = new Date("2030-01-01T00:00:00Z");
const actions = ["start", "pause", "resume", "reset"].map(
  (name) => `<button data-part="action-trigger" data-action="${name}">${name}</button>`,
);

/** Shows a page, and stops its clock an hour after `NOW`. */
async function showStopped(page, show, ...markup) {
  await page.clock.install({ time: NOW });
  await show(...markup);
  await page.clock.pauseAt(NOW.getTime() + 36e5);
}

test("counts down without drift, pauses, and completes on time", async ({ page, show }) => {
  await showStopped(
    page,
    show,
    `<div id="t" class="timer-js" data-countdown data-minutes="1" data-seconds="30">${actions.join("")}</div><a data-resume-timer="t">Outside</a>`,
  );
  const log = await record(page, "timer:complete");
  const timer = page.getByRole("timer");
  await expect(timer).toHaveText("01:30");
  await button(page, "start").press("Enter");
  await expect(button(page, "pause")).toBeFocused();
  await page.clock.runFor(29_000);
  await expect(timer).toHaveAccessibleName("1 minute 1 second");
  await button(page, "pause").press("Enter");
  await page.clock.runFor(5000);
  await page.getByText("Outside").dispatchEvent("click");
  await page.clock.runFor(60_999);
  expect(await log()).toHaveLength(0);
  await page.clock.runFor(1);
  await expect(timer).toHaveText("00:00");
  expect(await log()).toHaveLength(1);
});

test("follows the clock to and from a date, and one that has passed shows zero", async ({ page, show, errors }) => {
  const timer = (attributes) => `<div class="timer-js" data-auto-start ${attributes}></div>`;
  await showStopped(
    page,
    show,
    timer('data-countdown data-target="2030-01-03T01:00:05Z"') +
      timer('data-start="2029-12-31T23:00:00Z"') +
      timer('data-countdown data-target="2020-01-01"') +
      timer('data-countdown data-target="soon"'),
  );
  await expectReport(errors, /data-target is "soon"; expected a date/);
  await page.clock.runFor(2000);
  await page.locator("html").evaluate((html) => html.setAttribute("lang", "de"));
  await expect(page.getByRole("timer")).toHaveText(["02:00:00:03", "02:00:02", "00:00", "00:00"]);
  await expect(page.getByRole("timer").first()).toHaveAccessibleName("2 Tage 3 Sekunden");
});

test("leaves Corex's items empty when a stylesheet draws them", async ({ page, show }) => {
  const head = "<style>[data-type=minutes]::before{counter-reset:n var(--value);content:counter(n)}</style>";
  await show(
    `<div class="timer-js" data-minutes="2" data-seconds="5"><div data-part="root"><div data-part="area">
    <div data-part="item" data-type="minutes"></div><div data-part="separator">:</div><div data-part="item" data-type="seconds"></div></div></div></div>`,
    { head },
  );
  await expect(page.locator("[data-part=item]")).toHaveText(["", "05"]);
  await expect(page.locator("[data-type=minutes]")).toHaveCSS("--value", "2");
});
