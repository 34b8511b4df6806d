import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { localeChain } from "../../src/core/messages/catalogue.ts";
import { flatten } from "../../src/core/messages/format.ts";
import { lookUp } from "../../src/core/messages/lookup.ts";
import { formatMessage, loadMessages, renderMessage } from "../../src/core/messages/public.ts";
import english from "../../src/locales/en.ts";

const htmlOf = (message, args) => {
  const holder = document.createElement("p");
  holder.append(renderMessage(message, args));
  return holder.innerHTML;
};

/** Looks keys up in a locale, with a page's messages. */
function speaker(messages, locale, fallback) {
  const overrides = new Map(Object.entries(messages).map(([tag, each]) => [tag.toLowerCase(), flatten(each)]));
  return (key, args = {}) => lookUp(key, args, localeChain(locale, fallback), [overrides]);
}

test.each([
  ["a{br}**b _c_** `{x}`", "a<br><strong>b <em>c</em></strong> <code>&lt;b&gt;**x**</code>"],
  ["snake_case_name and {first_name}_{x_y}", "snake_case_name and {first_name}_{x_y}"],
  [
    "See https://example.org/a_b_c.{br}Or [mail](mailto:a@example.org).",
    'See <a href="https://example.org/a_b_c">https://example.org/a_b_c</a>.<br>Or <a href="mailto:a@example.org">mail</a>.',
  ],
  [
    "[no](javascript:alert(1)) [no](data:text/html,x) [no]({scheme}:x)",
    "<span>no</span> <span>no</span> <span>no</span>",
  ],
])("%s is rendered", (message, html) => {
  expect(htmlOf(message, { x: "<b>**x**", scheme: "javascript" })).toBe(html);
});

test("keys are nested or dotted, plurals follow the locale, and a missing key shows", () => {
  const say = speaker(
    { pl: { a: { b: "B" }, "a.c": "C", n: { zero: "nic", one: "plik", few: "pliki", other: "plików" } } },
    "pl-PL",
  );
  expect(["a.b", "a.c", "a.d", "toString"].map((key) => say(key))).toEqual(["B", "C", "a.d", "toString"]);
  expect([0, 1, 3, 7].map((count) => say("n", { count }))).toEqual(["nic", "plik", "pliki", "plików"]);
});

test("a region falls back to its language, then to the fallback locale, then to English", async () => {
  const say = speaker(
    { "de-CH": { "form.yes": "Jo" }, fr: { a: "fr" }, en: { a: "en", b: "en", "form.no": "Nope" } },
    "de-AT",
    "fr",
  );
  await loadMessages("de-AT");
  expect(formatMessage("form.rowAdded", { itemNo: 2 }, "de-AT")).toBe("Zeile 2 hinzugefügt.");
  expect(["form.yes", "form.no", "a", "b"].map((key) => say(key))).toEqual(["Ja", "Nein", "fr", "en"]);
});

test("a page's messages for a region still win in a language that 0.1 lacked", async () => {
  await loadMessages("pl");
  const say = speaker({ "pl-PL": { "form.yes": "Owszem" } }, "pl");
  expect(["form.yes", "form.no"].map((key) => say(key))).toEqual(["Owszem", "Nie"]);
});

const LANGUAGES = readdirSync("src/locales").map((file) => file.replace(".ts", ""));
const WHOLE_NUMBERS = [...Array(201).keys(), 1_000, 1_000_000];
const argumentsOf = (text) => [...new Set(text.match(/{\w+}/g))].sort();

describe.each(LANGUAGES)("%s", async (language) => {
  const { default: messages } = await import(`../../src/locales/${language}.ts`);
  const rules = new Intl.PluralRules(language);
  const numbersOf = (category) => WHOLE_NUMBERS.filter((number) => rules.select(number) === category);
  const plurals = Object.entries(messages).filter(([, message]) => message.other);

  test("is served for its tag", async () => {
    await loadMessages(language);
    expect(formatMessage("form.required", {}, language)).toBe(messages["form.required"]);
  });

  test("has every message, with its arguments", () => {
    const outline = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, message]) => [key, argumentsOf(message.other ?? message)]));
    expect(outline(messages)).toEqual(outline(english));
  });

  test("has every plural form, and leaves a number out only where the form tells it", () => {
    const categories = [...new Set(WHOLE_NUMBERS.map((number) => rules.select(number)))];
    for (const [key, message] of plurals) {
      expect(Object.keys(message), key).toEqual(expect.arrayContaining(categories));
      const all = argumentsOf(english[key].other ?? english[key]);
      const withoutNumber = all.filter((name) => !/count|limit/.test(name));
      for (const [category, text] of Object.entries(message)) {
        // French and Portuguese count 0 as `one`, and a search for 0 characters needs no number either.
        const numbers = numbersOf(category).filter((number) => number || key !== "list.min-length");
        const isExact = category !== "other" && numbers.length <= 1 && numbers.every((number) => number <= 2);
        expect(isExact ? [all, withoutNumber] : [all], `${key}.${category}`).toContainEqual(argumentsOf(text));
      }
    }
  });

  test("names the year, the month and the day for a date's placeholder", () => {
    expect(messages["date-picker.placeholder"]).toMatch(/^\p{L}+-\p{L}+-\p{L}+$/u);
  });
});

test.each([
  ["pl", 1, "1 wynik"],
  ["pl", 2, "2 wyniki"],
  ["pl", 5, "5 wyników"],
  ["pl", 22, "22 wyniki"],
  ["pl", 1.5, "1.5 wyniku"],
  ["ru", 11, "11 результатов"],
  ["ru", 21, "21 результат"],
  ["ar", 0, "لا توجد نتائج"],
  ["ar", 1, "نتيجة واحدة"],
  ["ar", 2, "نتيجتان"],
  ["ar", 3, "3 نتائج"],
  ["ar", 11, "11 نتيجة"],
  ["ar", 100, "100 نتيجة"],
  ["iw-IL", 2, "שתי תוצאות"],
  ["fr", 1_000_000, "1000000 de résultats"],
])("%s counts %d results", async (locale, count, text) => {
  await loadMessages(locale);
  expect(formatMessage("list.count", { count }, locale)).toBe(text);
});

test.each([
  ["保存", ["zh", "zh-CN", "zh-SG", "zh-Hans", "zh-Hans-HK"]],
  ["儲存", ["zh-TW", "zh_TW", "zh-HK", "zh-MO", "zh-Hant", "zh-Hant-CN", "zh-TW-u-ca-roc"]],
])("Chinese has %s in %j, whatever the fallback", async (text, locales) => {
  await Promise.all(locales.map(loadMessages));
  for (const fallback of ["en", "zh-CN", "zh-TW"]) {
    expect(locales.map((locale) => speaker({}, locale, fallback)("editable.submit"))).toEqual(locales.map(() => text));
  }
});

test.each([
  ["zh", "zh-TW"],
  ["zh-Hant", "zh-HK"],
  ["zh-Hans", "zh-CN"],
  ["iw", "iw-IL"],
])("a page's messages for %s come before the built-in ones in %s", async (tag, locale) => {
  await loadMessages(locale);
  expect(speaker({ [tag]: { "form.yes": "Own" } }, locale)("form.yes")).toBe("Own");
});
