import { expect } from "@playwright/test";
import { repeat, startPartwise } from "../lab.mjs";

const KEYS = 40;
const ROWS = 10;

const script = (attribute, value) =>
  `<script type="application/json" data-${attribute}="it">${JSON.stringify(value)}</script>`;
const field = (name) => `<div data-part="field"><label>Field <input name="${name}"></label></div>`;

async function ready(page) {
  await startPartwise(page);
  // It waits for the engine, and shows no error, as the element holds no field.
  await page.evaluate(async () => (await window.Partwise.get("form")).validate(document.querySelector("#send")));
}

/** With `refused`, every field shows an error, so each key validates the whole form. */
function typing(count, refused) {
  const names = Array.from({ length: count }, (_, index) => `f${index}`);
  const properties = Object.fromEntries(names.map((name) => [name, { type: "string", minLength: 100 }]));
  return {
    body: `${script("schema", { type: "object", properties, required: names })}
      <form id="form" class="form-js" data-schema="it">${repeat(count, (index) => field(names[index]))}<button id="send">Send</button></form>`,
    per: KEYS,
    async prepare(page) {
      await ready(page);
      if (refused) await page.evaluate(() => document.forms[0].requestSubmit());
      await page.focus("[name=f0]");
      await page.keyboard.type("warm");
    },
    work: (page) => page.keyboard.type("x".repeat(KEYS)),
    async check(page) {
      expect(await page.evaluate(async () => (await window.Partwise.get("form")).data.f0.length)).toBe(KEYS + 4);
      await expect(page.locator("[aria-invalid]")).toHaveCount(refused ? count : 0);
    },
  };
}

/** Adds the ten rows up to `count`. */
const adding = (count) => ({
  body: `${script("form", { rows: Array(count - ROWS).fill({ a: "a", b: "b" }) })}
    <form id="form" class="form-js" data-json="it"><div data-part="array" data-path="/rows">
      <template data-part="item-template"><div data-part="item">${field("rows[{index}][a]")}${field("rows[{index}][b]")}
        <button data-part="remove-trigger">Remove {itemNo}</button></div></template>
      <button data-part="add-trigger">Add</button></div><button id="send">Send</button></form>`,
  per: ROWS,
  prepare: ready,
  work: (page) =>
    page.evaluate(async (rows) => {
      for (let row = 0; row < rows; row++) {
        document.querySelector("[data-part=add-trigger]").click();
        await new Promise(requestAnimationFrame);
      }
    }, ROWS),
  check: (page) => expect(page.locator(`[name="rows[${count - 1}][a]"]`)).toBeFocused(),
});

/** The same form without Partwise, which shows how much of the growth is the browser's. */
const typingAlone = (count) => ({
  ...typing(count),
  async prepare(page) {
    await page.focus("[name=f0]");
    await page.keyboard.type("warm");
  },
  check: (page) => expect(page.locator("[name=f0]")).toHaveValue(`warm${"x".repeat(KEYS)}`),
});

export default [
  {
    name: "A keystroke in a form",
    contenders: {
      "100 fields": typing(100),
      "1,000 fields": typing(1000),
      "100 fields, no script": typingAlone(100),
      "1,000 fields, no script": typingAlone(1000),
    },
  },
  {
    name: "A keystroke in a form where every field shows an error",
    contenders: { "100 fields": typing(100, true), "1,000 fields": typing(1000, true) },
  },
  { name: "Add a row to a form", contenders: { "Row 50": adding(50), "Row 500": adding(500) } },
];
