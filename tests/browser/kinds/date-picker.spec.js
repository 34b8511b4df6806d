import {
  countSubmits,
  expectPosted,
  fieldForm,
  part,
  resetForm,
  retype,
  setOption,
  typesOf,
} from "../support/entry.js";
import {
  axeViolations,
  command,
  documentOf,
  expect,
  expectReport,
  mounted,
  posted,
  record,
  test,
} from "../support/fixtures.js";
import { button, jsonScript, press } from "../support/markup.js";
import { MORPH_SCRIPTS } from "../support/morphs.js";

const native = (attributes = "", name = "due") =>
  `<input type="date" name="${name}" aria-label="${name}" ${attributes}>`;
const picker = (inner, attributes) => fieldForm("date-picker", inner, attributes);
const APRIL = native('value="2026-04-03"');
const day = (page, iso) =>
  page.locator(`[data-part=table-cell-trigger][data-value="${iso}"]:not([data-outside-range])`);
const shown = (page, name) => part(page, name).locator("visible=true");

async function open(page) {
  await part(page, "trigger").click();
  await expect(page.locator("[data-part=table-cell-trigger]:focus")).toBeVisible();
}

test("shows the locale's format, posts ISO, and has no calendar until it opens", async ({ page, show }) => {
  await show(picker(APRIL), { lang: "de-DE" });
  const log = await record(page, "date-picker:value-change");
  await expect(page.getByRole("textbox", { name: "due" })).toHaveValue("03.04.2026");
  await expect(part(page, "input")).toHaveAttribute("placeholder", "tt.mm.jjjj");
  await expect(page.locator("table")).toHaveCount(0);
  await expectPosted(page, "due=2026-04-03");
  await button(page, "Kalender öffnen").click();
  await expect(page.locator("th").first()).toHaveAttribute("aria-label", "Montag");
  await button(page, "Freitag, 17. April 2026").click();
  await expectPosted(page, "due=2026-04-17");
  await expect(part(page, "input")).toBeFocused();
  expect(await log()).toMatchObject([["date-picker:value-change", { valueAsIso: ["2026-04-17"] }]]);
  await page.evaluate(() => document.documentElement.setAttribute("lang", "en-US"));
  await expect(part(page, "input")).toHaveValue("04/17/2026");
});

test("reads short dates typed key by key, and announces each once", async ({ page, show }) => {
  await show(picker(native('value="2020-01-01"')));
  const log = await record(page, "change", "date-picker:value-change");
  for (const [locale, text, tidy] of [
    ["de-DE", "5.3.24", "05.03.2024"],
    ["cs-CZ", "5. 3. 2024", "05. 03. 2024"],
    ["en-GB", "5-3-2024", "05/03/2024"],
  ]) {
    await resetForm(page);
    await setOption(page, "data-locale", locale);
    await page.evaluate(() => window.log.splice(0));
    await retype(part(page, "input"), text);
    await expectPosted(page, "due=2024-03-05");
    await expect(part(page, "error")).toBeHidden();
    await press(page, "Tab");
    await expect(part(page, "input")).toHaveValue(tidy);
    expect((await typesOf(log)).sort()).toEqual(["change", "date-picker:value-change"]);
  }
});

for (const key of ["Tab", "Enter"]) {
  test(`a refused date keeps its text and blocks submit, on ${key}`, async ({ page, show }) => {
    const bounded = native('value="2026-04-03" min="2026-01-01" max="2026-12-31"');
    await show(picker(bounded, 'data-unavailable="2026-05-01"'), { lang: "en-GB" });
    const submits = await countSubmits(page);
    const input = part(page, "input");
    // A button that skips the checks posts the date in sight, as it does natively.
    for (const [text, message, held] of [
      ["31/2/2026", /Enter a real date/, ""],
      ["31/12/2025", "The earliest date is 01/01/2026", "2025-12-31"],
      ["1/1/2027", "The latest date is 31/12/2026", "2027-01-01"],
      ["1/5/2026", "That date is not available", "2026-05-01"],
    ]) {
      await retype(input, text);
      await press(page, key);
      await expect(input).toHaveAccessibleDescription(message);
      await expect(input).toHaveAttribute("aria-invalid", "true");
      await page.locator("#send").click();
      await expect(input).toBeFocused();
      await expect(input).toHaveValue(text);
      expect([await posted(page), await submits()]).toEqual([[`due=${held}`], 0]);
    }
    await retype(input, "2 may 26");
    await press(page, "Enter");
    await expect.poll(submits).toBe(1);
    await expect(input).not.toHaveAttribute("aria-invalid");
    await input.fill("soon");
    await resetForm(page);
    await expect(input).toHaveValue("03/04/2026");
    await expect(part(page, "error")).toBeHidden();
  });
}

test("a date from the server or a script is never moved into range", async ({ page, show, errors }) => {
  await show(picker(native('value="2020-02-02" min="2026-01-01"')));
  await expectPosted(page, "due=2020-02-02");
  await expect(part(page, "error")).toHaveText(/earliest/);
  await command(page.locator("#field"), "date-picker:set-value", { value: ["2026-06-01"] });
  await expect(part(page, "error")).toBeHidden();
  await setOption(page, "data-value", "2025-06-01");
  await expectPosted(page, "due=2025-06-01");
  await command(page.locator("#field"), "date-picker:set-value", { value: ["2026-02-30"] });
  await expectReport(errors, /the date is "2026-02-30"/);
  await setOption(page, "data-time-zone", "Mars/Olympus");
  await expectReport(errors, /data-time-zone is "Mars\/Olympus"/);
  await expect(part(page, "input")).toHaveValue("06/01/2025");
});

for (const timezoneId of ["Pacific/Pago_Pago", "Pacific/Kiritimati"]) {
  test(`it is the same day in ${timezoneId}`, async ({ page, show }) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setTimezoneOverride", { timezoneId });
    await show(picker(native('value="2026-01-02" min="2026-01-01" max="2026-01-02"')));
    const log = await record(page, "date-picker:value-change");
    await open(page);
    await expect(page.locator("[data-view=day][data-selectable]")).toHaveText(["1", "2"]);
    await button(page, "Thursday, January 1, 2026").click();
    await expect(part(page, "input")).toHaveValue("01/01/2026");
    await expectPosted(page, "due=2026-01-01");
    expect((await log())[0][1]).toMatchObject({
      value: [{ year: 2026, month: 1, day: 1 }],
      valueAsIso: ["2026-01-01"],
    });
    await session.detach();
  });
}

test("keys move through days, weeks, months and years", async ({ page, show }) => {
  await show(picker(APRIL), { lang: "en-GB" });
  await part(page, "input").press("ArrowDown");
  await expect(day(page, "2026-04-03")).toBeFocused();
  for (const [key, iso] of [
    ["ArrowRight", "2026-04-04"],
    ["ArrowDown", "2026-04-11"],
    ["Home", "2026-04-06"],
    ["End", "2026-04-12"],
    ["PageDown", "2026-05-12"],
    ["Shift+PageUp", "2025-05-12"],
  ]) {
    await press(page, key);
    await expect(day(page, iso)).toBeFocused();
  }
  await press(page, "Escape");
  await expect(part(page, "input")).toBeFocused();
  await open(page);
  await press(page, "ArrowLeft", "Enter");
  await expectPosted(page, "due=2026-04-02");
});

test("month and year views, and lists for a quick jump", async ({ page, show }) => {
  await show(picker(native('value="2026-04-03" min="2019-03-20"')), { theme: true });
  await open(page);
  await button(page, "April 2026, Choose month").click();
  await button(page, "2026, Choose year").click();
  expect(await axeViolations(page, { runOnly: ["wcag2a", "wcag2aa"] })).toEqual([]);
  await button(page, "Previous decade").click();
  await button(page, "2019").click();
  await expect(button(page, "February 2019")).toBeDisabled();
  await button(page, "March 2019").click();
  await day(page, "2019-03-25").click();
  await expectPosted(page, "due=2019-03-25");
  await setOption(page, "data-quick-jump", "");
  await open(page);
  await shown(page, "year-select").selectOption("2031");
  await shown(page, "month-select").selectOption("July");
  await day(page, "2031-07-04").click();
  await expectPosted(page, "due=2031-07-04");
});

test("two native inputs make a range, over two months and with presets", async ({ page, show }) => {
  const presets = `<div data-part="content"><button data-part="preset-trigger" data-value="2026-06-01,2026-06-07">June</button>
    <button data-part="preset-trigger" data-value="last7Days">Week</button></div>`;
  await show(picker(native('value="2026-04-03"', "from") + native("", "to") + presets, 'data-num-of-months="2"'));
  const [from, to] = ["from", "to"].map((name) => page.getByRole("textbox", { name }));
  await open(page);
  await expect(page.getByRole("grid", { name: "May 2026" })).toBeVisible();
  await day(page, "2026-05-02").click();
  await expectPosted(page, "from=2026-04-03", "to=2026-05-02");
  await from.fill("");
  await expectPosted(page, "from=", "to=2026-05-02");
  await from.fill("6/1/26");
  await from.blur();
  await expect(to).toHaveAccessibleDescription("The end must not be before the start");
  await open(page);
  await button(page, "June").click();
  await expectPosted(page, "from=2026-06-01", "to=2026-06-07");
  await expect(part(page, "content")).toBeHidden();
  await open(page);
  await button(page, "Week").click();
  const [first, last] = (await posted(page)).map((entry) => Date.parse(entry.split("=")[1]));
  expect((last - first) / 86_400_000).toBe(6);
  await resetForm(page);
  await expect(to).toHaveValue("");
});

test("several dates post one entry each", async ({ page, show }) => {
  await show(picker(APRIL, 'data-selection-mode="multiple" data-max-selected-dates="3"'));
  await open(page);
  for (const iso of ["2026-04-20", "2026-04-01"]) await day(page, iso).click();
  await expectPosted(page, "due=2026-04-01", "due=2026-04-03", "due=2026-04-20");
  await expect(day(page, "2026-04-21")).toBeDisabled();
  await day(page, "2026-04-03").click();
  await expect(part(page, "input")).toHaveValue("04/01/2026; 04/20/2026");
  await part(page, "input").fill("May 2, 2026; 1/1/26");
  await expectPosted(page, "due=2026-01-01", "due=2026-05-02");
  await resetForm(page);
  await expectPosted(page, "due=2026-04-03");
});

test("an inline calendar follows its JSON, weekdays and week numbers", async ({ page, show, errors }) => {
  const options = `data-inline data-name="day" data-default-value="2025-12-10" data-json="taken" data-fixed-weeks
    data-unavailable-weekdays="Monday" data-no-weekend data-show-week-numbers`;
  await show(jsonScript("taken", [{ from: "2025-12-02", to: "2025-12-04" }], "date-picker") + picker("", options));
  await expect(page.getByRole("rowheader")).toHaveText(["49", "50", "51", "52", "1", "2"]);
  const free = page.locator("tbody tr").first().locator("[data-selectable]");
  await expect(free).toHaveText(["5"]);
  const write = (text) =>
    page.locator("script[data-date-picker]").evaluate((script, text) => script.replaceChildren(text), text);
  await write('{"unavailable": ["2025-12-05"], "unavailableWeekdays": [2]}');
  await expect(free).toHaveText(["3", "4"]);
  await free.first().click();
  await expectPosted(page, "day=2025-12-03");
  await write('["5 December"]');
  await expectReport(errors, /\/unavailable\/0 is "5 December"/);
});

test("month, year and date-with-time inputs post what they hold", async ({ page, show }) => {
  await show(picker('<input type="month" name="m" value="2026-04">'));
  await expect(part(page, "input")).toHaveValue("04/2026");
  await open(page);
  await button(page, "September 2026").click();
  await expectPosted(page, "m=2026-09");

  await show(picker("", 'data-name="y" data-min-view="year" data-value="1987"'));
  await open(page);
  await button(page, "1984").click();
  await expectPosted(page, "y=1984");

  await show(picker('<input type="datetime-local" name="t" value="2026-04-03T14:30" max="2026-04-09T12:00">'), {
    lang: "de",
  });
  await expect(part(page, "input")).toHaveValue("03.04.2026, 14:30");
  await open(page);
  await day(page, "2026-04-09").click();
  await expect(part(page, "error")).toBeVisible();
  await part(page, "time-input").fill("09:15");
  await expectPosted(page, "t=2026-04-09T09:15");
  await expect(part(page, "error")).toBeHidden();
  await part(page, "input").fill("1.4.26 7:05");
  await expectPosted(page, "t=2026-04-01T07:05");
});

test("another calendar is fetched for the page that needs it", async ({ page, show }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("other-calendars") && fetched.push(request.url()));
  await show(picker(APRIL));
  expect(fetched).toEqual([]);
  await setOption(page, "data-locale", "fa-IR");
  await expect(part(page, "input")).toHaveValue("۱۴۰۵/۰۱/۱۴");
  expect(fetched).toHaveLength(1);
  await open(page);
  await page.getByText("۱", { exact: true }).and(page.locator("[data-selectable]")).click();
  await expectPosted(page, "due=2026-03-21");
  await part(page, "input").fill("۱۴۰۲/۱۲/۱۵");
  await expectPosted(page, "due=2024-03-05");
});

test("a pattern, or functions of the page, write and read the text", async ({ page, show }) => {
  await show(picker(APRIL, 'data-format="d MMM yyyy" data-clearable'));
  await expect(part(page, "input")).toHaveValue("3 Apr 2026");
  await page.evaluate(() =>
    window.Partwise.configure("field", {
      format: (date) => `day ${date.day}`,
      parse: (text) => `2026-04-${text.slice(4).padStart(2, "0")}`,
    }),
  );
  await expect(part(page, "input")).toHaveValue("day 3");
  await part(page, "input").fill("day 9");
  await expectPosted(page, "due=2026-04-09");
  await button(page, "Clear date").click();
  await expectPosted(page, "due=");
  await expect(part(page, "input")).toHaveValue("");
});

test("Corex's markup works, in a modal dialog too", async ({ page, show }) => {
  const view = (
    name,
  ) => `<div class="date-picker__${name}-view"><div data-part="view-control"><button data-part="prev-trigger">‹</button>
    <button data-part="view-trigger"></button><button data-part="next-trigger">›</button></div>
    <table data-part="table">${name === "day" ? '<thead data-part="table-header"></thead>' : ""}<tbody data-part="table-body"></tbody></table></div>`;
  const inner = `<div data-part="control"><input data-part="input" data-index="0"><input data-part="input" data-index="1"><button data-part="trigger">Pick</button></div>
    <div data-part="positioner"><div data-part="content">${["day", "month", "year"].map(view).join("")}</div></div>`;
  const options = `data-name="stay" data-selection-mode="range" data-default-value="2026-04-03,2026-04-05" data-format="long"
    data-columns="3" data-month-format="long" data-start-of-week="1" data-on-value-change="picked"`;
  await show(`<dialog>${picker(inner, options)}</dialog>`);
  await page.locator("dialog").evaluate((dialog) => dialog.showModal());
  const log = await record(page, "picked");
  await expect(page.getByRole("textbox", { name: "End date" })).toHaveValue("April 5, 2026");
  await expectPosted(page, "stay=2026-04-03", "stay=2026-04-05");
  await open(page);
  await expect(page.locator("thead th")).toHaveText([..."MTWTFSS"]);
  await shown(page, "view-trigger").click();
  await expect(page.locator(".date-picker__month-view tr").first().locator("td")).toHaveText([
    "January",
    "February",
    "March",
  ]);
  await expect(page.locator(".date-picker__day-view")).toBeHidden();
  await page.getByText("June").click();
  for (const iso of ["2026-06-12", "2026-06-09"]) await day(page, iso).click();
  await expectPosted(page, "stay=2026-06-09", "stay=2026-06-12");
  expect(await log()).toHaveLength(2);
});

test("the script's arrival moves nothing", async ({ page, server }) => {
  server.routes.set(
    "/late",
    documentOf(picker(`<label for="a">Due</label><input id="a" type="date">`), { theme: true, script: false }),
  );
  await page.goto("/late");
  const boxes = () => Promise.all(["#field", "#send"].map((selector) => page.locator(selector).boundingBox()));
  const before = await boxes();
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  await expect(part(page, "trigger")).toBeVisible();
  expect(await boxes()).toEqual(before);
});

test.describe("on a page with many", () => {
  const others = `<div class="date-picker date-picker-js">${APRIL}</div>`.repeat(5);
  const last = (attributes) => `<label for="last">Last</label>
    <div id="field" class="date-picker date-picker-js"><input id="last" type="date" name="last" ${attributes}></div>`;

  /** The first to mount run, so the one under test is added after them. */
  async function showMany(page, show, attributes, options) {
    await show(`<form>${others}</form>`, options);
    await page.locator("form").evaluate((form, html) => form.insertAdjacentHTML("beforeend", html), last(attributes));
    await mounted(page);
  }
  const field = (page) => page.getByRole("textbox", { name: "Last" });
  const isIdle = (page) => expect(page.locator("#field [data-part=content]")).toHaveCount(0);
  // A pointer that an earlier test left over the field would wake it.
  test.beforeEach(({ page }) => page.mouse.move(0, 0));

  test("an idle picker looks the same, follows the page and opens at once", async ({ page, show }) => {
    await showMany(page, show, 'value="2026-04-03"', { theme: true, head: MORPH_SCRIPTS });
    await page.evaluate(() => document.documentElement.setAttribute("lang", "de"));
    await expect(page.locator("#field button")).toHaveAccessibleName("Kalender öffnen");
    await page.evaluate(
      (html) => void window.morphdom(document.forms[0], html),
      `<form>${others}${last('value="2026-04-04"')}</form>`,
    );
    await resetForm(page);
    await expect(field(page)).toHaveValue("04.04.2026");
    await isIdle(page);
    expect(await axeViolations(page, { runOnly: ["wcag2a", "wcag2aa"] })).toEqual([]);
    const box = await field(page).boundingBox();
    await page.getByText("Last").click();
    await expect(field(page)).toBeFocused();
    expect(await field(page).boundingBox()).toEqual(box);
    await page.locator("#field [data-part=trigger]").click();
    await day(page, "2026-04-09").click();
    await expect.poll(async () => (await posted(page)).at(-1)).toBe("last=2026-04-09");
  });

  test("a script, a refused submit and a stop each reach an idle picker", async ({ page, show }) => {
    await showMany(page, show, "");
    await isIdle(page);
    const log = await record(page, "date-picker:value-change");
    await page.locator("#last").evaluate((input) => {
      input.value = "2026-12-24";
    });
    await expect(field(page)).toHaveValue("12/24/2026");
    await expect.poll(log).toHaveLength(1);

    await showMany(page, show, "required");
    await isIdle(page);
    await page.evaluate(() => document.forms[0].requestSubmit());
    await expect(field(page)).toBeFocused();
    await expect(page.getByRole("alert")).toBeVisible();

    await showMany(page, show, "");
    await page.evaluate(() => window.Partwise.stop());
    await expect(part(page, "control")).toHaveCount(0);
    await expect(page.locator("#last")).not.toHaveAttribute("aria-hidden");
  });
});

test("a page's own messages replace the built-in ones", async ({ page, show }) => {
  const messages = jsonScript("own", { en: { "date-picker": { open: "Pick a day" } } }, "translations");
  await show(messages + picker(APRIL, 'data-translations="own"'));
  await expect(button(page, "Pick a day")).toBeVisible();
});

test("one end of a range may be disabled alone", async ({ page, show }) => {
  const inputs = `<input type="date" aria-label="From" name="from" value="2026-04-03" disabled>
    <input type="date" aria-label="To" name="to" value="2026-04-09">`;
  await show(fieldForm("date-picker", inputs));
  await expect(page.getByRole("textbox", { name: "From" })).toBeDisabled();
  await expect(page.getByRole("textbox", { name: "To" })).toBeEnabled();
  await expectPosted(page, "to=2026-04-09");
});
