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

const opening = (items) => ({
  body: `<script type="application/json" data-menu="k">${JSON.stringify(items)}</script>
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
    contenders: {
      "No submenus": opening(data(100).map(({ id, name }) => ({ id, name }))),
      "Ten submenus, 100 nodes": opening(data(100)),
      "Ten submenus, 10,000 nodes": opening(data(10_000)),
      "Ten submenus, 100,000 nodes": opening(data(100_000)),
    },
  },
];
