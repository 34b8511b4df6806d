/** The kinds whose generated rows are drawn while they are idle. */
import { outline, subjects, wakeAll } from "../conformance/subject.js";
import { expect, mounted, test } from "../support/fixtures.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

test.use({ cold: true });

for (const { name, example } of subjects.filter(({ name }) =>
  /^(listbox|tree-view|pagination|steps|file-upload|cascade-select)$/.test(name),
)) {
  test(`an idle ${name} has its rows once after a morph or a snapshot`, async ({ page, show }) => {
    await page.mouse.move(0, 0);
    await show(`<main data-eager>${example}</main>`);
    const running = await outline(page);
    await show(`<main>${example}</main>`, { head: MORPH_SCRIPTS });
    const idle = await outline(page);
    const snapshot = () => document.querySelector("main").setHTMLUnsafe(document.querySelector("main").innerHTML);
    for (const [way, change] of Object.entries({ ...MORPHS, snapshot })) {
      await page.evaluate(change, example);
      await mounted(page);
      expect(await outline(page), way).toEqual(idle);
    }
    await wakeAll(page);
    expect(await outline(page)).toEqual(running);
  });
}
