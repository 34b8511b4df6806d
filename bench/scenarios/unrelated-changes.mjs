import { expect } from "@playwright/test";
import { repeat, startPartwise } from "../lab.mjs";

const BATCHES = 200;
const menu =
  '<div class="menu-js"><button data-part="trigger">Open</button><ul data-part="content" hidden><li data-part="item">A</li></ul></div>';

const contender = (prepare) => ({
  body: `<div hidden><table></table></div>${repeat(1000, () => menu)}`,
  per: BATCHES,
  prepare,
  work: (page) =>
    page.evaluate(
      async ([batches, rows]) => {
        const table = document.querySelector("table");
        for (let batch = 0; batch < batches; batch++) {
          table.innerHTML = rows;
          for (const row of table.rows) row.className = `row-${batch}`;
          await Promise.resolve();
        }
      },
      [BATCHES, repeat(50, (index) => `<tr><td>${index}</td><td><a href="#">Link</a></td></tr>`)],
    ),
  check: (page) => expect(page.locator(`.row-${BATCHES - 1}`)).toHaveCount(50),
});

export default [
  {
    name: "Replace and restyle 50 table rows beside 1,000 menus",
    contenders: { Partwise: contender(startPartwise), "No script": contender() },
  },
];
