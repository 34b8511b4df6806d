import {
  countSubmits,
  expectPosted,
  fieldForm,
  fillAndRead,
  part,
  resetForm,
  retype,
  setOption,
} from "../support/entry.js";
import { command, expect, expectReport, mounted, posted, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const native = (attributes = "") => `<input type="time" name="at" aria-label="At" ${attributes}>`;
const picker = (attributes, options) => fieldForm("time-picker", native(attributes), options);
const input = (page) => part(page, "input");
const offered = async (page) => (await part(page, "select").locator("option").allTextContents()).slice(1);

test.describe("in a browser with a 24-hour clock", () => {
  test.use({ locale: "de-DE" });

  test("shows the page's clock, and follows a change of it", async ({ page, show }) => {
    await show(picker('value="14:30:00"'), { lang: "en-US" });
    await expect(input(page)).toHaveValue("2:30 PM");
    await setOption(page, "data-locale", "fi");
    await expect(input(page)).toHaveValue("14.30");
    await setOption(page, "data-locale", "en");
    await setOption(page, "data-hour-cycle", "24");
    await expect(input(page)).toHaveValue("14:30");
    await retype(input(page), "2:30pm");
    await press(page, "Tab");
    await expect(input(page)).toHaveValue("14:30");
    await expectPosted(page, "at=14:30:00");
  });
});

test("posts the text that the same keys leave in a native input", async ({ page, show }) => {
  const all = ["", 'step="1"', 'step="90"', 'step="0.5"', 'step="any"', 'min="01:00:30"', 'value="01:00:30"'];
  all.push('value="01:00:00"', 'min="01:00" value="01:00:30"', 'step="any" value="01:00:30"');
  const pairs = all.map(
    (each) => `<p><span class="time-picker-js">${native(each)}</span>${native(`class="twin" ${each}`)}</p>`,
  );
  await show(`<form>${pairs.join("")}</form>`);
  for (const [index, attributes] of all.entries()) {
    const twin = page.locator(".twin").nth(index);
    await twin.focus();
    // Zeros go into the fields that it has, until the half of the day takes the "P".
    for (const keys of ["0345", "00", "000"])
      if (!(await twin.inputValue()).startsWith("15:45")) await page.keyboard.type(`${keys}P`);
    await input(page).nth(index).fill("3:45 pm");
    const [ours, theirs] = (await posted(page)).slice(index * 2);
    expect.soft(ours, attributes).toBe(theirs);
  }
});

test("keeps refused text, says why, and stops the submit", async ({ page, show }) => {
  await show(picker('value="10:00" min="06:00" max="22:00" step="900"'));
  const submits = await countSubmits(page);
  const refusals = {
    soon: "Enter a time, such as 2:30 PM",
    "25:00": "There is no such time of day",
    "7:30": "Enter 7:30 AM or 7:30 PM",
    "11:00 PM": "Enter a time from 6:00 AM to 10:00 PM",
    "10:07 AM": "Enter 10:00 AM or 10:15 AM",
  };
  for (const [text, message] of Object.entries(refusals)) {
    await input(page).fill(text);
    await press(page, "Enter");
    await expect(part(page, "error")).toHaveText(message);
    await expect(input(page)).toHaveValue(text);
  }
  expect(await submits()).toBe(0);
  // Only the afternoon is within the limits.
  await input(page).fill("2:30");
  await press(page, "Enter");
  await expect(input(page)).toHaveValue("2:30 PM");
  await expectPosted(page, "at=14:30");
  expect(await submits()).toBe(1);
});

test("an arrow key leaves refused text alone, and a reset replaces it", async ({ page, show }) => {
  await show(picker('value="10:00"'));
  await retype(input(page), "1x");
  await press(page, "ArrowUp", "Tab");
  await expect(input(page)).toHaveValue("1x");
  await resetForm(page);
  await expect(input(page)).toHaveValue("10:00 AM");
  await expect(part(page, "error")).toBeHidden();
});

test("the list offers the times within the limits, and a choice posts", async ({ page, show }) => {
  await show(picker('min="23:00" max="01:00" step="3600"'), { lang: "de", theme: true });
  const log = await record(page, "time-picker:value-change", "change");
  expect(await offered(page)).toEqual(["23:00", "00:00", "01:00"]);
  await part(page, "select").selectOption("00:00");
  await expect(input(page)).toHaveValue("00:00");
  await expectPosted(page, "at=00:00");
  expect((await log()).toSorted()).toEqual([
    ["change", null],
    ["time-picker:value-change", { value: "00:00", valueAsString: "00:00" }],
  ]);
  await input(page).focus();
  await press(page, "Alt+ArrowDown", "ArrowDown", "Enter");
  await expectPosted(page, "at=01:00");
  await expect(input(page)).toBeFocused();
  await press(page, "Alt+ArrowDown", "Escape");
  await expect(input(page)).toBeFocused();

  await show(
    `${picker('list="l" value="12:10"')}<datalist id="l"><option value="13:00"><option value="08:15"></datalist>`,
  );
  expect(await offered(page)).toEqual(["8:15 AM", "12:10 PM", "1:00 PM"]);
});

test("takes a form filler's text and a page's commands, and reports what is no time", async ({
  page,
  show,
  errors,
}) => {
  await show(picker());
  expect(await fillAndRead(input(page), "6:05 pm")).toEqual(["at=18:05"]);
  await command(page.locator("#field"), "time-picker:set-value", { value: "07:00" });
  await expect(input(page)).toHaveValue("7:00 AM");
  await command(page.locator("#field"), "time-picker:set-value", { value: "7pm" });
  await expectReport(errors, /"7pm"; expected a time/);
  await expectPosted(page, "at=07:00");

  await show(fieldForm("time-picker", '<input name="at" value="14:30">'));
  await expectReport(errors, /expected a time input/);
  await expect(page.locator("input")).toBeVisible();
});

test("a controlled picker asks, and changes only with its attribute", async ({ page, show }) => {
  await show(fieldForm("time-picker", "", 'data-name="at" data-value="09:00" data-controlled'), { lang: "de" });
  const log = await record(page, "time-picker:value-change");
  await retype(input(page), "11:00");
  await press(page, "Tab");
  await expect(input(page)).toHaveValue("09:00");
  await setOption(page, "data-value", "11:00");
  await expectPosted(page, "at=11:00");
  expect((await log()).map(([, { value }]) => value)).toEqual(["11:00"]);
});

test("half a time from before the script becomes text that the visitor can mend", async ({ page, show }) => {
  await show(picker(), { script: false });
  await page.locator("input").pressSequentially("11");
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  await expect(input(page)).toHaveValue("--:-- --");
  await input(page).fill("");
  const submits = await countSubmits(page);
  await press(page, "Enter");
  expect(await submits()).toBe(1);
});

test.describe("in a date picker", () => {
  const moment = (inner = "") =>
    fieldForm("date-picker", `<input type="datetime-local" name="t" aria-label="T" value="2026-04-03T14:30">${inner}`);
  async function open(page) {
    await part(page, "trigger").click();
    await expect(page.locator("[data-part=table-cell-trigger]:focus")).toBeVisible();
  }

  test("the time is on the page's clock, and is typed and stepped", async ({ page, show }) => {
    await show(moment(), { lang: "fi" });
    await open(page);
    const log = await record(page, "date-picker:value-change");
    await expect(part(page, "time-input")).toHaveValue("14.30");
    await part(page, "time-input").press("ArrowUp");
    await expectPosted(page, "t=2026-04-03T15:30");
    expect((await log()).map(([, { valueAsIso }]) => valueAsIso)).toEqual([["2026-04-03T15:30"]]);
    await retype(part(page, "time-input"), "915");
    await expectPosted(page, "t=2026-04-03T09:15");
    await part(page, "time-input").blur();
    await expect(part(page, "time-input")).toHaveValue("09.15");
  });

  test("a refused time stops the submit until it is mended", async ({ page, show }) => {
    await show(moment());
    const submits = await countSubmits(page);
    const mend = {
      "in the calendar": () => part(page, "time-input").fill("4pm"),
      "in the field": () => input(page).fill("4/3/2026 5pm"),
      "by a reset": () => resetForm(page),
      "by Escape": () => part(page, "time-input").press("Escape"),
    };
    for (const [index, [way, act]] of Object.entries(mend).entries()) {
      await open(page);
      await retype(part(page, "time-input"), "14:75");
      await page.evaluate(() => document.forms[0].requestSubmit());
      await expect(part(page, "error")).toHaveText("There is no such time of day");
      if (await part(page, "content").isHidden()) await open(page);
      await act();
      await page.locator("#send").press("Enter");
      await expect.poll(submits, way).toBe(index + 1);
      await expect(part(page, "content")).toBeHidden();
    }
  });

  test("the echo of a controlled picker leaves the typing alone", async ({ page, show }) => {
    await show(fieldForm("date-picker", "", 'data-name="t" data-time data-controlled data-value="2026-04-03T14:30"'));
    await page.locator("#field").evaluate((host) => {
      host.addEventListener("date-picker:value-change", ({ detail }) => {
        setTimeout(() => host.setAttribute("data-value", detail.valueAsIso[0]));
      });
    });
    await open(page);
    await retype(part(page, "time-input"), "16:45");
    await expectPosted(page, "t=2026-04-03T16:45");
    await expect(part(page, "time-input")).toHaveValue("16:45");
  });

  test("a time input whose type the author wrote stays native", async ({ page, show }) => {
    await show(moment('<div data-part="content"><input data-part="time-input" type="time"></div>'));
    await open(page);
    await expect(part(page, "time-input")).toHaveValue("14:30");
    await part(page, "time-input").fill("09:15");
    await expectPosted(page, "t=2026-04-03T09:15");
  });
});
