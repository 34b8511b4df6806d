import { expect } from "@playwright/test";
import { frame, loadScript, repeat, run, startPartwise } from "../lab.mjs";

const ROWS = 5000;
const TABLESORT = "/bench/node_modules/tablesort/dist";
const SYLLABLES = "ka lo mi ra ne so tu vi be do fa gu".split(" ");

/** Each row has another number, and they stand in no order. */
const scattered = (index, factor) => (index * factor) % 5003;
const nameOf = (number) =>
  [1, 12, 144, 1728]
    .map((unit) => SYLLABLES[Math.floor(number / unit) % 12])
    .join("")
    .replace(/^./, (first) => first.toUpperCase());
const money = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
const date = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

/** Both libraries get printed text, with no sort values to help them. */
const COLUMNS = {
  text: { print: (index) => nameOf(scattered(index, 1543)), read: (text) => text },
  number: {
    print: (index) => money.format(scattered(index, 2711) * 1.37),
    read: (text) => Number(text.replace(/[$,]/g, "")),
  },
  date: { print: (index) => date.format(Date.UTC(2013, 0, scattered(index, 3371))), read: (text) => Date.parse(text) },
};
const names = Object.keys(COLUMNS);

const row = (index) =>
  `<tr><td>${index + 1}</td>${names.map((name) => `<td>${COLUMNS[name].print(index)}</td>`).join("")}<td>Paid</td></tr>`;

/** Neither has a stylesheet, so the browser lays out the same table for both. */
const body = `<div class="data-table-js"><table><thead><tr><th data-sort>Order</th>
  ${names.map((name) => `<th id="${name}" data-sort>${name}</th>`).join("")}<th>Status</th></tr></thead>
  <tbody>${repeat(ROWS, row)}</tbody></table></div>`;

async function startTablesort(page) {
  for (const file of ["tablesort", "sorts/tablesort.number", "sorts/tablesort.date"])
    await loadScript(page, `${TABLESORT}/${file}.min.js`);
  await run(page, () => {
    // Its own guess takes a name such as "Mar…" for a date.
    for (const id of ["text", "number", "date"]) document.getElementById(id).dataset.sortMethod = id;
    new window.Tablesort(document.querySelector("table"));
  });
}

async function sortBy(page, name) {
  await run(page, (id) => (document.querySelector(`#${id} button`) ?? document.getElementById(id)).click(), name);
  await frame(page);
}

/** The sorts in `before` are not measured. */
const contender = (start, before, measured) => ({
  body,
  per: measured.length,
  async prepare(page) {
    await start(page);
    for (const name of before) await sortBy(page, name);
  },
  async work(page) {
    for (const name of measured) await sortBy(page, name);
  },
  async check(page) {
    const name = measured.at(-1);
    const texts = await page.locator(`td:nth-child(${names.indexOf(name) + 2})`).allTextContents();
    const sign = (await page.locator(`#${name}`).getAttribute("aria-sort")) === "ascending" ? 1 : -1;
    const values = texts.map(COLUMNS[name].read);
    expect(values).toHaveLength(ROWS);
    expect(values.findIndex((value, index) => index && (value > values[index - 1] ? 1 : -1) !== sign)).toBe(-1);
  },
});

const contenders = (before, measured) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`Partwise, ${name}`, contender(startPartwise, before(name), measured(name))],
      [`Tablesort, ${name}`, contender(startTablesort, before(name), measured(name))],
    ]),
  );

const starting = (start) => ({
  body,
  work: start,
  async check(page) {
    await sortBy(page, "text");
    await contender(start, [], ["text"]).check(page);
  },
});

export default [
  {
    name: "Start a table of 5,000 rows",
    contenders: { Partwise: starting(startPartwise), Tablesort: starting(startTablesort) },
  },
  {
    name: "First sort of 5,000 rows",
    contenders: contenders(
      () => [],
      (name) => [name],
    ),
  },
  {
    name: "Later sorts of 5,000 rows",
    // From the order of another column, and then the other way round.
    contenders: contenders(
      (name) => [name, names.find((other) => other !== name)],
      (name) => [name, name],
    ),
  },
];
