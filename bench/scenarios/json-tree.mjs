import { expect } from "@playwright/test";
import { startPartwise } from "../lab.mjs";

/** Ten nodes in every branch. */
const level = (prefix, depth) =>
  Array.from({ length: 10 }, (_, index) => ({
    id: `${prefix}${index}`,
    name: `Node ${prefix}${index}`,
    children: depth > 1 ? level(`${prefix}${index}`, depth - 1) : undefined,
  }));

const body = (
  depth,
) => `<script type="application/json" data-tree-view="k">${JSON.stringify(level("n", depth))}</script>
  <div class="tree-view-js" data-json="k"></div>`;

const expectRows = (count) => (page) => expect(page.getByRole("treeitem")).toHaveCount(count);

const starting = (depth) => ({ body: body(depth), work: startPartwise, check: expectRows(10) });

const opening = (depth) => ({
  body: body(depth),
  prepare: startPartwise,
  async work(page) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
  },
  check: expectRows(20),
});

const bySize = (contender) => ({
  "100 leaves": contender(2),
  "10,000 leaves": contender(4),
  "100,000 leaves": contender(5),
});

export default [
  { name: "Start a JSON tree that shows 10 rows", contenders: bySize(starting) },
  { name: "Open a branch of 10 in a JSON tree", contenders: bySize(opening) },
];
