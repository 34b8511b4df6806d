import { expect } from "@playwright/test";
import { checkPostsThroughout, repeat, runEntry, startPartwise } from "../lab.mjs";

const checkbox = (index) =>
  `<div><label class="checkbox-js"><input type="checkbox" name="c${index}" ${index % 2 ? "checked" : ""}><span data-part="control"></span><span data-part="label">Box ${index}</span></label></div>`;

const contender = (count, work) => ({
  body: `<form>${repeat(count, checkbox)}</form>`,
  work,
  async check(page) {
    if (work === startPartwise) await checkPostsThroughout(page);
    const postedCount = () => page.evaluate(() => [...new FormData(document.forms[0])].length);
    expect(await postedCount()).toBe(count / 2);
    await page.locator("label").last().click();
    await expect(page.locator("[data-part=control]").last()).toHaveAttribute("data-state", "unchecked");
    expect(await postedCount()).toBe(count / 2 - 1);
  },
});

export default [
  {
    name: "Start 1,000 checkboxes",
    contenders: {
      Partwise: contender(1000, startPartwise),
      "Plain Zag": contender(1000, (page) => runEntry(page, "zag-checkbox")),
    },
  },
  { name: "Start 10,000 checkboxes", contenders: { Partwise: contender(10_000, startPartwise) } },
];
