import { expect } from "@playwright/test";
import { checkPostsThroughout, frame, loadScript, repeat, run, startPartwise } from "../lab.mjs";

const TOM_SELECT = "/bench/node_modules/tom-select/dist";
const PARTWISE_STYLE = '<link rel="stylesheet" href="/dist/styles/combobox.css">';
const TOM_SELECT_STYLE = `<link rel="stylesheet" href="${TOM_SELECT}/css/tom-select.min.css">`;

const options = (count) =>
  `<option value="">Choose</option>${repeat(count, (index) => `<option value="v${index}">Option number ${index}</option>`)}`;

async function startTomSelect(page) {
  await loadScript(page, `${TOM_SELECT}/js/tom-select.base.min.js`);
  await run(page, () => {
    // By default it waits 300 ms before it filters, which would leave most keystrokes without work.
    for (const select of document.querySelectorAll("select")) new window.TomSelect(select, { refreshThrottle: 0 });
  });
}

const postedValues = (page) => page.evaluate(() => [...new FormData(document.forms[0]).values()]);

/** Each round narrows the whole list to a few options, and widens it again. */
const KEYS = Array(3)
  .fill([..."er 19", ...Array(5).fill("Backspace")])
  .flat();

const typing = (count, head, start) => ({
  head,
  body: `<form><div class="combobox combobox-js"><select name="c" aria-label="C">${options(count)}</select></div></form>`,
  per: KEYS.length,
  async prepare(page) {
    await start(page);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowDown");
    await frame(page);
  },
  async work(page) {
    for (const key of KEYS) {
      await page.keyboard.press(key);
      await frame(page);
    }
  },
  async check(page) {
    await page.keyboard.type(`number ${count - 1}`);
    await page.locator("div[role=option]", { hasText: `number ${count - 1}` }).click();
    await expect.poll(() => postedValues(page)).toEqual([`v${count - 1}`]);
  },
});

const selects = (head, work, attributes = "", count = 200) => ({
  head,
  body: `<form>${repeat(count, (index) => `<div class="select select-js"><select name="s${index}" aria-label="S" ${attributes}>${options(20)}</select></div>`)}</form>`,
  work,
  async check(page) {
    if (work === startPartwise) await checkPostsThroughout(page);
    const last = page.locator(".select").last();
    await last.click();
    await last.locator("div[role=option]", { hasText: "number 3" }).click();
    await expect.poll(async () => (await postedValues(page)).at(-1)).toBe("v3");
  },
});

export default [
  {
    name: "One keystroke in a combobox",
    contenders: {
      "Partwise, 200 options": typing(200, PARTWISE_STYLE, startPartwise),
      "Partwise, 10,000 options": typing(10_000, PARTWISE_STYLE, startPartwise),
      "Partwise, 100,000 options": typing(100_000, PARTWISE_STYLE, startPartwise),
      "Tom Select, 200 options": typing(200, TOM_SELECT_STYLE, startTomSelect),
      "Tom Select, 10,000 options": typing(10_000, TOM_SELECT_STYLE, startTomSelect),
    },
  },
  {
    name: "Start 200 selects of 20 options",
    contenders: {
      Partwise: selects(PARTWISE_STYLE, startPartwise),
      "Partwise, multiple": selects(PARTWISE_STYLE, startPartwise, "multiple"),
      "Tom Select": selects(TOM_SELECT_STYLE, startTomSelect),
      "Tom Select, multiple": selects(TOM_SELECT_STYLE, startTomSelect, "multiple"),
    },
  },
  {
    name: "Start 2,000 selects",
    rounds: 3,
    contenders: { Partwise: selects(PARTWISE_STYLE, startPartwise, "", 2000) },
  },
];
