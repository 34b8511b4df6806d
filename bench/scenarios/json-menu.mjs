import { expect } from "@playwright/test";
import { startPartwise } from "../lab.mjs";

/** Ten items at the top, whatever the total. */
function data(total) {
  const leaves = (branch) =>
    Array.from({ length: total / 10 - 1 }, (_, leaf) => ({ id: `${branch}-${leaf}`, name: `Leaf ${leaf}` }));
  return Array.from({ length: 10 }, (_, branch) => ({
    id: `b${branch}`,
    name: `Branch ${branch}`,
    children: leaves(branch),
  }));
}

const opening = (total) => ({
  body: `<script type="application/json" data-menu="k">${JSON.stringify(data(total))}</script>
    <div class="menu-js" data-json="k"><button data-part="trigger">Open</button></div>`,
  prepare: startPartwise,
  async work(page) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  },
  check: (page) => expect(page.getByRole("menuitem")).toHaveCount(10),
});

export default [
  {
    name: "Open a JSON menu that shows 10 items",
    contenders: { "100 nodes": opening(100), "10,000 nodes": opening(10_000), "100,000 nodes": opening(100_000) },
  },
];
