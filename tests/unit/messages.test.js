import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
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

test.each(readdirSync("src/locales").filter((file) => file.endsWith(".ts")))(
  "%s has every message, with its arguments",
  async (file) => {
    const { default: messages } = await import(`../../src/locales/${file.replace(".ts", "")}.ts`);
    const argumentsOf = (all) =>
      Object.entries(all).map(([key, message]) => [
        key,
        [...new Set((message.other ?? message).match(/{\w+}/g))].sort(),
      ]);
    expect(Object.fromEntries(argumentsOf(messages))).toEqual(Object.fromEntries(argumentsOf(english)));
  },
);
