/** A visitor fills in a form in each script and direction, and types back what its messages show. */
import { expect, posted, test } from "../support/fixtures.js";

/** The language, its words for a required field, and its date placeholder without direction marks. */
const LANGUAGES = [
  ["ar", "هذا الحقل مطلوب.", "يوم/شهر/سنة"],
  ["ar-EG", "هذا الحقل مطلوب.", "يوم/شهر/سنة"],
  ["he", "זהו שדה חובה.", "dd.mm.yyyy"],
  ["hi", "यह फ़ील्ड भरना ज़रूरी है।", "dd/mm/yyyy"],
  ["ja", "この項目は必須です。", "yyyy/mm/dd"],
  ["ko", "필수 입력 항목입니다.", "yyyy. mm. dd."],
  ["pl", "To pole jest wymagane.", "dd.mm.rrrr"],
  ["ru", "Это поле обязательно для заполнения.", "дд.мм.гггг"],
  ["tr", "Bu alan zorunludur.", "gg.aa.yyyy"],
  ["uk", "Це поле обов’язкове.", "дд.мм.рррр"],
  ["zh", "此项为必填项。", "yyyy/mm/dd"],
  ["zh-TW", "此欄位為必填。", "yyyy/mm/dd"],
];

const formIn = (lang) => `
  <form id="${lang}" class="form-js" lang="${lang}" dir="${/^(ar|he)/.test(lang) ? "rtl" : "ltr"}">
    <div data-part="field"><label>Name <input name="name" required></label></div>
    <div class="date-picker date-picker-js">
      <label for="day-${lang}">Day</label><input id="day-${lang}" type="date" name="day" min="2026-04-03">
    </div>
    <div class="number-input number-input-js">
      <label for="sum-${lang}">Sum</label><input id="sum-${lang}" type="number" name="sum" min="-1234.5" step="any">
    </div>
    <button>Send</button>
  </form>`;

/** From the first digit or sign to the last digit, with the isolates that a visitor would copy along. */
const EXAMPLE = /\p{Cf}*-?\p{Nd}.*\p{Nd}\p{Cf}*/u;

const errorOf = (control) =>
  control.evaluate((element) => document.getElementById(element.getAttribute("aria-describedby"))?.textContent ?? "");

test("each language words its errors, and reads the date and the number that they show", async ({ page, show }) => {
  await show(LANGUAGES.map(([lang]) => formIn(lang)).join(""));
  for (const [lang, required, placeholder] of LANGUAGES) {
    await test.step(lang, async () => {
      const form = page.locator(`#${lang}`);
      const [day, sum] = [".date-picker", ".number-input"].map((host) => form.locator(`${host} [data-part=input]`));
      await expect.poll(async () => (await day.getAttribute("placeholder")).replace(/\p{Cf}/gu, "")).toBe(placeholder);
      await day.fill("2020-01-01");
      await sum.fill("-9999");
      await form.getByRole("button", { name: "Send" }).press("Enter");
      await expect(form.locator("[name=name]")).toHaveAccessibleDescription(required);
      for (const control of [day, sum]) {
        await expect.poll(() => errorOf(control)).toMatch(EXAMPLE);
        await control.fill((await errorOf(control)).match(EXAMPLE)[0]);
        await control.press("Tab");
      }
      await expect.poll(() => posted(page, `#${lang}`)).toEqual(["name=", "day=2026-04-03", "sum=-1234.5"]);
    });
  }
});

test("the summary leaves a label out only where the message is about that field", async ({ page, show }) => {
  const cases = [
    ["ja", "項目", "", "項目: この項目は必須です。"],
    ["ja", "名前", "名前を入力してください。", "名前を入力してください。"],
    ["en", "field", "", "field: This field is required."],
    ["en", "To", "Totals need it.", "To: Totals need it."],
    ["en", "To *", "{label} is needed.", "To * is needed."],
  ];
  const form = ([lang, label, own]) => `<form class="form-js" lang="${lang}"><div data-part="error-summary"></div>
    <input name="a" aria-label="${label}" required data-error-required="${own}"><button>Send</button></form>`;
  await show(cases.map(form).join(""));
  for (const send of await page.getByRole("button").all()) await send.press("Enter");
  await expect(page.getByRole("link")).toHaveText(cases.map((each) => each.at(-1)));
});
