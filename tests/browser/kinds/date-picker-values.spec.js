/** The date picker posts what the server printed or the visitor meant, and nothing else. */
import { countSubmits, expectPosted, fieldForm, part, paste, resetForm, retype } from "../support/entry.js";
import { documentOf, expect, expectReport, mounted, posted, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const picker = (inner, attributes) => fieldForm("date-picker", inner, attributes);
const control = (attributes, name = "x") => `<input name="${name}" aria-label="${name}" ${attributes}>`;
const field = (page) => part(page, "input").first();
const day = (page, iso) =>
  page.locator(`[data-part=table-cell-trigger][data-value="${iso}"]:not([data-outside-range])`);

/** Pastes over the text, and leaves the field. */
async function enter(page, text) {
  await field(page).press("Control+a");
  await paste(page, text);
  await page.locator("#send").focus();
}

/** Swaps the page's content, which is quicker than a load. */
async function swap(page, lang, html) {
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, `<main lang="${lang}">${html}</main>`);
  await mounted(page);
}

test("reads dates as people type and paste them", async ({ page, show }) => {
  await show("");
  for (const [lang, attributes, text, iso] of [
    ["en-GB", 'type="date" autocomplete="bday"', "1/2/44", "1944-02-01"],
    ["en", 'type="datetime-local"', "Mar 5 10am", `${new Date().getFullYear()}-03-05T10:00`],
    ["en", 'type="date"', "3/5/2024 0:00", "2024-03-05"],
    ["es", 'type="date"', "mar, 2 abr 2024", "2024-04-02"],
    ["th", 'type="date"', "5/3/2024", "2024-03-05"],
    ["th", 'type="date"', "5/3/2567", "2024-03-05"],
    ["de", 'type="month"', "März 24", "2024-03"],
  ]) {
    await swap(page, lang, picker(control(attributes)));
    await enter(page, text);
    await expectPosted(page, `x=${iso}`);
    await expect(part(page, "error")).toBeHidden();
  }
});

test("refused text stays, with a message that names the cause", async ({ page, show }) => {
  await show(picker(control('type="datetime-local" step="900"'), 'data-time-zone="UTC"'));
  for (const [text, message] of [
    ["25/3/2024", /day and the month in this order/],
    ["3/5/202", /Check the year/],
    ["March 2024", /whole date/],
    ["Mon, Mar 5 2024", /weekday/],
    ["3/5/2024 25:00", /no such time/],
    ["3/5/2024 2pm EST", /another time zone/],
    ["45356", /spreadsheet/],
    ["3/5/2024 10:15:20", /too exact.*10:15/],
    ["3/5/2024 10:20", /nearest earlier choice.*10:15/],
  ]) {
    await enter(page, text);
    await expect(field(page)).toHaveAccessibleDescription(message);
    await expect(field(page)).toHaveValue(text);
    expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
  }
});

test("a whole range fills both ends, and a column of cells fills a list", async ({ page, show }) => {
  await show(picker(control('type="date"', "from") + control('type="date"', "to")));
  await retype(field(page), "Mar 5 - 9, 2024");
  await press(page, "Tab");
  await expectPosted(page, "from=2024-03-05", "to=2024-03-09");
  await expect(part(page, "input").last()).toHaveValue("03/09/2024");
  await field(page).fill("4/5/24 - 4/9/24");
  await field(page).fill("4/1/24");
  await expectPosted(page, "from=2024-04-01", "to=2024-04-09");

  await swap(page, "cs", picker("", 'data-name="x" data-selection-mode="multiple"'));
  await enter(page, "9. 3. 24\r\n5. 3. 24\r\n");
  await expectPosted(page, "x=2024-03-05", "x=2024-03-09");
});

test("a text input is posted as it was printed, and an edit in that format", async ({ page, show }) => {
  await show("");
  for (const [lang, options, printed, shown, typed, edited] of [
    ["de", "", "03.04.2026", "03.04.2026", "5.3.24", "05.03.2024"],
    ["de", "", "19.12.24", "19.12.2024", "5.3.24", "05.03.24"],
    ["en", "", "25/12/2026", "25/12/2026", "5/3/24", "05/03/2024"],
    ["de", "", "2026-04-03 18:45:00 UTC", "03.04.2026, 18:45", "5.3.24 9:05", "2024-03-05 09:05:00 UTC"],
    ["de", 'data-time="false"', "2026-04-03T00:00:00.000000Z", "03.04.2026", "5.3.24", "2024-03-05T00:00:00.000000Z"],
    ["de", 'data-value-format="%d/%m/%Y"', "4/3/2026", "04.03.2026", "5.3.24", "05/03/2024"],
    ["de", 'data-value-format="dd.MM.yyyy HH:mm"', "", "", "5.3.24 9 Uhr", "05.03.2024 09:00"],
  ]) {
    await swap(page, lang, picker(control(`value="${printed}"`), options));
    await expect(field(page)).toHaveValue(shown);
    await field(page).press("Tab");
    expect(await posted(page)).toEqual([`x=${printed}`]);
    await enter(page, typed);
    await expectPosted(page, `x=${edited}`);
    await resetForm(page);
    await expect(field(page)).toHaveValue(shown);
    await expectPosted(page, `x=${printed}`);
  }
});

test("the calendar writes the server's format, and leaves the other end as it was printed", async ({ page, show }) => {
  await show(picker(control('value="3.4.2026"', "from") + control("", "to")), { lang: "fi" });
  await part(page, "trigger").click();
  await day(page, "2026-04-09").click();
  await expectPosted(page, "from=3.4.2026", "to=9.4.2026");
});

test("a date that the server's format has no room for is refused", async ({ page, show }) => {
  await show(picker(control(""), 'data-value-format="dd.MM.yy"'), { lang: "en-GB" });
  await enter(page, "3/5/1950");
  await expect(field(page)).toHaveAccessibleDescription("The earliest date is 01/01/1969");
});

test("a time input beside the date is no end of a range", async ({ page, show }) => {
  await show("");
  for (const [lang, date, attributes, time, edited] of [
    ["en", 'value="2026-04-03"', "", "18:45:00", "2024-03-05"],
    ["fi", 'value="03.04.2026"', "", "10.05.00", "05.03.2024"],
    ["en", "", "", "", "2024-03-05"],
    ["en", 'type="date"', 'type="time"', "18:45", "2024-03-05"],
  ]) {
    await swap(page, lang, picker(control(date, "ends_0") + control(`${attributes} value="${time}"`, "ends_1")));
    await enter(page, "2024-03-05");
    await expectPosted(page, `ends_0=${edited}`, `ends_1=${time}`);
    await expect(part(page, "input")).toHaveCount(1);
    await page.getByLabel("ends_1").fill("07:30");
    await expectPosted(page, `ends_0=${edited}`, "ends_1=07:30");
  }
});

test("a control that it cannot serve stays native, with a report", async ({ page, show, errors }) => {
  await show("");
  for (const [attributes, value, report, other = ""] of [
    ['type="week"', "2026-W14", /type="week"/],
    ['type="time"', "18:45", /type="time"/],
    ["", "04/03/2026", /data-value-format.*two ways/],
    ["", "next week", /"next week"; expected a date/],
    ['type="date" readonly', "2026-04-03", /one end of its range is read-only/, '<input type="date">'],
  ]) {
    await swap(page, "de", picker(control(`${attributes} value="${value}"`) + other));
    await expectReport(errors, report);
    await expect(page.locator("#field [data-part], #field [aria-hidden]")).toHaveCount(0);
    expect(await posted(page)).toEqual([`x=${value}`]);
  }
});

test("text that a script fills in is posted by its next statement", async ({ page, show }) => {
  await page.mouse.move(990, 690);
  await show(picker(control('type="date"')));
  await page.evaluate(() => window.Partwise.get("field"));
  const log = await record(page, "date-picker:value-change");
  const fill = (text) =>
    page.locator("#field [data-part=input]").evaluate((input, text) => {
      input.value = text;
      return [new FormData(document.forms[0]).get("x"), document.forms[0].checkValidity()];
    }, text);
  expect(await fill("March 5, 2024")).toEqual(["2024-03-05", true]);
  await expect.poll(async () => (await log()).at(-1)?.[1].valueAsIso).toEqual(["2024-03-05"]);
  expect(await fill("soon")).toEqual(["", false]);
});

test("an edit in progress is taken by a submit, or stops it", async ({ page, show }) => {
  await show(picker(control('type="date" value="2026-04-03"')));
  const submits = await countSubmits(page);
  const submit = () => page.evaluate(() => document.forms[0].requestSubmit());
  await retype(field(page), "3/5/202");
  await submit();
  await expect(field(page)).toHaveAccessibleDescription(/Check the year/);
  await press(page, "4");
  await submit();
  expect([await submits(), await posted(page)]).toEqual([1, ["x=2024-03-05"]]);
});

test("each end of a range has its own bounds, and can be disabled alone", async ({ page, show }) => {
  await show(picker(control('type="date" max="2024-03-31"', "from") + control('type="date" value="2024-06-01"', "to")));
  await enter(page, "4/1/24");
  await expect(field(page)).toHaveAccessibleDescription("The latest date is 03/31/2024");
  await page.locator("[name=to]").evaluate((input) => input.toggleAttribute("disabled"));
  await expect(part(page, "input").last()).toBeDisabled();
  await enter(page, "3/1/24");
  await expectPosted(page, "from=2024-03-01");
  await page.locator("[name=to]").evaluate((input) => input.toggleAttribute("disabled"));
  await expect(part(page, "input").last()).toBeEnabled();
});

test("the calendar offers only the days on a step", async ({ page, show }) => {
  await show(picker(control('type="date" value="2026-04-13" min="2026-04-06" step="7"')));
  await button(page, "Open calendar").click();
  await expect(page.locator("[data-view=day][data-selectable]:not([data-outside-range])")).toHaveText([
    "6",
    "13",
    "20",
    "27",
  ]);
});

test("Back brings back an edit, and refused text in a text input", async ({ page, show }) => {
  await show(picker(control('value="03.04.2026"', "from") + control("", "to")), { lang: "de" });
  await enter(page, "5.3.24");
  await part(page, "input").last().fill("bald");
  await page.goto("/echo");
  await page.goBack();
  await mounted(page);
  await expect(field(page)).toHaveValue("05.03.2024");
  await expect(part(page, "input").last()).toHaveValue("bald");
  await expect(part(page, "error")).toBeVisible();
  await expectPosted(page, "from=05.03.2024", "to=bald");
});

test("half a date that Back leaves in the native input is refused in sight, and can be deleted", async ({
  page,
  show,
}) => {
  await show(picker(control('type="month" min="2025-01" value="1999-12"')));
  await page.goto("/echo");
  await page.goBack();
  await mounted(page);
  await expect(field(page)).toHaveValue("mm/yyyy");
  await expect(field(page)).toHaveAccessibleDescription(/Enter a real date/);
  await retype(field(page), "");
  await expect.poll(() => page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
});

test("typing goes on when the script arrives in the middle of it", async ({ page, server }) => {
  server.routes.set("/late", documentOf(picker(control('value="03.04.2026"')), { lang: "de", script: false }));
  await page.goto("/late");
  await retype(page.getByLabel("x"), "5.3.");
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  await page.keyboard.type("24");
  await expect(field(page)).toHaveValue("5.3.24");
  await expectPosted(page, "x=05.03.2024");
});
