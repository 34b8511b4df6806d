import { expect } from "@playwright/test";
import { checkPostsThroughout, loadScript, repeat, run, startPartwise } from "../lab.mjs";

const FLATPICKR = "/bench/node_modules/flatpickr/dist";

const native = (index) => `<input type="date" name="d${index}" value="2026-04-${10 + (index % 15)}">`;

/** Each shows a locale's format in a text input, posts ISO, and has its own stylesheet. */
const contender = ({ stylesheet, markup, work, opener, day, count = 200 }) => ({
  head: `<link rel="stylesheet" href="${stylesheet}">`,
  body: `<form>${repeat(count, markup)}</form>`,
  work,
  async check(page) {
    if (work === startPartwise) await checkPostsThroughout(page);
    const posted = () => page.evaluate(() => [...new FormData(document.forms[0]).values()]);
    expect(await posted()).toHaveLength(count);
    await expect(page.getByRole("textbox").first()).toHaveValue("04/10/2026");
    await page.locator("form > div").last().scrollIntoViewIfNeeded();
    await expect(page.getByRole("textbox").last()).toHaveValue("04/14/2026");
    await page.locator(opener).last().click();
    await page.locator(day).click();
    await expect.poll(async () => (await posted()).at(-1)).toBe("2026-04-21");
  },
});

const PARTWISE = {
  stylesheet: "/dist/styles/date-picker.css",
  markup: (index) => `<div class="date-picker date-picker-js">${native(index)}</div>`,
  work: startPartwise,
  opener: "[data-part=trigger]",
  day: "[data-part=table-cell-trigger][data-value='2026-04-21']",
};

export default [
  {
    name: "Start 200 date pickers",
    contenders: {
      Partwise: contender(PARTWISE),
      flatpickr: contender({
        stylesheet: `${FLATPICKR}/flatpickr.min.css`,
        markup: (index) => `<div>${native(index)}</div>`,
        async work(page) {
          await loadScript(page, `${FLATPICKR}/flatpickr.min.js`);
          await run(page, () => void window.flatpickr("input", { altInput: true, altFormat: "m/d/Y" }));
        },
        opener: "input[type=text]",
        day: ".open [aria-label='April 21, 2026']",
      }),
    },
  },
  { name: "Start 2,000 date pickers", rounds: 3, contenders: { Partwise: contender({ ...PARTWISE, count: 2000 }) } },
];
