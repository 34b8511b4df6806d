import { countSubmits, expectPosted, fieldForm, fillAndRead, part, paste, resetForm } from "../support/entry.js";
import { expect, expectReport, mounted, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const phone = (own = "", host = "") =>
  fieldForm("phone-input", `<input type="tel" name="p" aria-label="P" ${own}>`, host);
const country = (page) => part(page, "country-select");

test("the page's locale gives the country, and a + names another", async ({ page, show }) => {
  await show(phone(), { lang: "de-AT" });
  const input = part(page, "input");
  await expect(country(page).locator(":checked")).toHaveText(/^Österreich .\+43$/);
  await input.pressSequentially("0664123456");
  await expect(input).toHaveValue("0664 123456");
  await expectPosted(page, "p=+43664123456");
  await input.blur();
  await expect(input).toHaveValue("+43 664 123456");
  await input.fill("+47");
  await expect(country(page)).toHaveValue("NO");
  await resetForm(page);
  await expect(country(page)).toHaveValue("AT");
  expect(await fillAndRead(input, "0043 664 123457")).toEqual(["p=+43664123457"]);
});

test("a number typed over a printed one is read for the country on show", async ({ page, show }) => {
  await show(phone('value="+33612345678"', 'data-country="DE"'));
  await part(page, "input").press("Control+a");
  await page.keyboard.type("0612345679");
  await expectPosted(page, "p=+33612345679");
});

test("choosing a country reads the number as it was typed again", async ({ page, show }) => {
  await show(phone("", 'data-country="de"'));
  await part(page, "input").pressSequentially("0212345678");
  await press(page, "Shift+Tab");
  await expectPosted(page, "p=+49212345678");
  await country(page).selectOption("US");
  await expect(part(page, "error")).toHaveText(/such as \+1 201/);
  await country(page).selectOption("IT");
  await expectPosted(page, "p=+390212345678");
  await expect(part(page, "error")).toBeHidden();
});

test("the arrow keys pass a country that shares the number's code", async ({ page, show }) => {
  await show(phone('value="+12133734253"'));
  await country(page).focus();
  await page.keyboard.type("Camer");
  await press(page, "ArrowDown");
  await expect(country(page)).toHaveValue("CA");
  await expectPosted(page, "p=+12133734253");
});

test("what cannot be read stays, with a message, and stops the submit", async ({ page, show }) => {
  await show(phone());
  const [input, submits] = [part(page, "input"), await countSubmits(page)];
  const texts = { "213 373 4253 ext. 12": /extension/, "call 2133734253": /such as/, "0612345678": /such as/ };
  for (const [text, message] of Object.entries(texts)) {
    await input.selectText();
    await paste(page, text);
    await page.click("#send");
    await expect(input).toHaveValue(text);
    await expect(input).toBeFocused();
    await expect(input).toHaveAccessibleDescription(message);
  }
  expect(await submits()).toBe(0);
});

test("Back does not read a refused number for another country", async ({ page, show }) => {
  await show(phone());
  await country(page).selectOption("NO");
  await part(page, "input").fill("2133734253");
  await page.goto("/echo");
  await page.goBack();
  await mounted(page);
  await expect(country(page)).toHaveValue("NO");
  await expect(part(page, "error")).toHaveText(/such as \+47/);
});

test("a number typed before the script came is posted as E.164", async ({ page, show }) => {
  await show(phone(), { script: false });
  await page.fill("input", "(213) 373-4253");
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await expectPosted(page, "p=+12133734253");
});

test("a bad country, and a pattern that no E.164 number passes, are reported", async ({ page, show, errors }) => {
  await show(phone("", 'data-country="UK"'));
  await expectReport(errors, /data-country.*UK.*such as GB/);
  await show(phone('pattern="\\d{10}"'));
  await expectReport(errors, /only national numbers/);
  await expect(part(page, "input")).toHaveCount(0);
});
