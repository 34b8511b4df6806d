/** The other tests run the drop-in, from which the build cuts unused code. These two builds have all of it. */
import { expect, mounted, test } from "../support/fixtures.js";
import { expectToWork, scopeOf, subjects } from "./subject.js";

for (const subject of subjects) {
  const { name, example } = subject;
  test(`${name} works from its own entry and from the classic script`, async ({ page, show }) => {
    for (const head of [
      `<script type="module" src="/dist/components/${name}.js"></script>`,
      '<script src="/dist/partwise.all.js"></script>',
    ]) {
      await show(`<main>${example}</main>`, { theme: true, script: false, head });
      await mounted(page);
      await expect(page.locator(`[data-scope=${scopeOf(name)}]`).first()).toBeAttached();
      await expectToWork(page, subject);
    }
  });
}
