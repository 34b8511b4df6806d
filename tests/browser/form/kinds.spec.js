/** Fields of other kinds in a schema form. */

import { display, idFaults, leave, perform, subjects } from "../conformance/subject.js";
import { expect, mounted, posted, record, test } from "../support/fixtures.js";
import { chunkUrl } from "../support/loading.js";
import {
  array,
  click,
  dataOf,
  echoed,
  field,
  form,
  hold,
  input,
  json,
  object,
  STRING,
  send,
  trigger,
  withApi,
} from "./support.js";

const errors = (page) => page.locator("form [data-part*=error]:not([data-part*=summary]):visible");
/** The texts that describe the focused element, if it is marked invalid. */
const focusedError = (page) =>
  page.evaluate(() => {
    const invalid = document.activeElement.closest("[aria-invalid=true]:not([aria-hidden])");
    return invalid
      ?.getAttribute("aria-describedby")
      .split(" ")
      .map((id) => document.getElementById(id).textContent)
      .join(" ");
  });

for (const { name, example, steps } of subjects.filter(({ isField }) => isField)) {
  test(`${name} takes part with no extra markup`, async ({ page, show }) => {
    await show(`<main>${example.replace('<form class="', '<form id="f" class="form-js ')}</main>`, { theme: true });
    const events = await record(page, "form:change");
    const start = [await dataOf(page), await posted(page), await display(page, name)];
    await perform(page, steps);
    await page.keyboard.press("Escape");
    await leave(page);
    await expect.poll(async () => (await events()).at(-1)?.[1].data).toEqual(await dataOf(page));
    expect(await dataOf(page)).not.toEqual(start[0]);
    await withApi(page, (api, data) => api.set(data), start[0]);
    await mounted(page);
    // What was announced is no part of the value.
    await page.locator("[data-part=status]").evaluateAll((all) => all.map((each) => each.replaceChildren()));
    await expect.poll(async () => [await dataOf(page), await posted(page), await display(page, name)]).toEqual(start);
    const control = await page.locator(`.${name}-js [name]`).first().getAttribute("name");
    await page.evaluate(
      (control) =>
        window.Partwise.configure("f", {
          validators: { [`/${control.replace("[]", "").replace(/\[(\w+)]/g, "/$1")}`]: () => "No." },
        }),
      control,
    );
    await withApi(page, (api) => api.validate(null, { focus: true }));
    await expect.poll(() => focusedError(page)).toMatch(/No\.|required|Tick/);
  });
}

const KINDS = `
  <div class="select-js"><label for="a">Size</label><select id="a" name="size"><option value=""></option><option value="1">Small</option><option value="2">Large</option></select></div>
  <div class="date-picker-js"><label for="b">Due</label><input id="b" type="date" name="due"></div>
  <div class="number-input-js"><label for="c">Price</label><input id="c" type="number" step="any" name="price"></div>
  <div class="file-upload-js"><label for="d">Scan</label><input id="d" type="file" name="scan" accept=".txt"></div>`;
const SCHEMA = object(
  {
    size: { type: "integer" },
    due: { ...STRING, format: "date" },
    price: { type: "number", maximum: 5000 },
    scan: STRING,
  },
  "size",
  "due",
  "price",
  "scan",
);
const file = (name, mimeType) => ({ name, mimeType, buffer: Buffer.from("x") });

test("each error shows once, a component's own refusal included", async ({ page, show }) => {
  await show(form(`<div data-part="error-summary"></div>${KINDS}`, { schema: SCHEMA }), { lang: "de" });
  await send(page);
  await expect(errors(page)).toHaveText(Array(4).fill("Dieses Feld ist ein Pflichtfeld."));
  await page.getByRole("link", { name: "Due" }).click();
  await page.keyboard.type("31.02.2026");
  await page.getByRole("spinbutton").fill("1.234,5");
  await input(page, "scan").setInputFiles(file("a.png", "image/png"));
  await withApi(page, (api) => api.update("/size", 2));
  await send(page);
  const refusal = await input(page, "due").evaluate((each) => each.validationMessage);
  await expect(page.locator("[data-part=error-summary] li")).toHaveText([`Due: ${refusal}`, /^Scan: /]);
  await expect(errors(page).filter({ hasText: refusal })).toHaveCount(1);
  await page.locator(".date-picker-js [data-part=input]").fill("3.4.2026");
  await input(page, "scan").setInputFiles(file("a.txt", "text/plain"));
  await expect.poll(() => dataOf(page)).toEqual({ size: 2, due: "2026-04-03", price: 1234.5, scan: "a.txt" });
  await send(page);
  expect(await echoed(page)).toEqual(["size=2", "due=2026-04-03", "price=1234.5", "scan=a.txt"]);
});

test("fields that are idle or still loading show their errors, in a form whose members are shadowed", async ({
  page,
  show,
}) => {
  const controls = {
    select: (name) => `<select name="${name}" aria-label="Size"><option></option><option>Small</option></select>`,
    combobox: (name) => `<select name="${name}" aria-label="Town"><option></option><option>Bergen</option></select>`,
    "date-picker": (name) => `<input type="date" name="${name}" aria-label="Due">`,
    checkbox: (name) => `<label><input type="checkbox" name="${name}"> Agree</label>`,
  };
  const fields = Object.entries(controls).flatMap(([kind, control]) =>
    [0, 1, 2, 3, 4].map((index) => [kind + index, `<div class="${kind}-js">${control(kind + index)}</div>`]),
  );
  const names = fields.map(([name]) => name);
  const shadows = ["id", "action", "name", "elements", "submit", "reset", "children"].map((name) => field(name, name));
  const release = await hold(page, chunkUrl("combobox.js"));
  await show(
    json("errors", "e", { combobox0: "Closed." }) +
      form([...fields.map(([, markup]) => markup), ...shadows].join(""), {
        schema: object(
          Object.fromEntries(names.map((name) => [name, { const: /checkbox/.test(name) || "x" }])),
          ...names,
        ),
        attributes: 'data-errors="e"',
      }),
    { wait: false },
  );
  await expect(errors(page)).toHaveText(["Closed."]);
  await release();
  await mounted(page);
  await expect(errors(page)).toHaveText(["Closed."]);
  await send(page);
  await expect(errors(page)).toHaveCount(names.length);
  for (const name of names)
    await page.evaluate(
      (name) => Partwise.get(document.querySelector(`[class$=-js]:not(form):has([name=${name}])`)).then(() => 0),
      name,
    );
  await mounted(page);
  await expect(errors(page)).toHaveCount(names.length);
  const described = page.locator("[aria-invalid=true][aria-describedby]:not([aria-hidden]):is(input,button)");
  await expect(described).toHaveCount(names.length);
  for (const control of await described.all()) await expect(control).toHaveAccessibleDescription(/required|Tick/);
});

test("components get starting data, and keep their values in rows and behind conditions", async ({ page, show }) => {
  const row = KINDS.replace(/name="(\w+)"/g, 'name="rows[{index}][$1]"').replace(/(id|for)="(\w)"/g, '$1="$2-{index}"');
  const tags = '<div class="tags-input-js"><select name="tags" multiple aria-label="Tags"></select></div>';
  const corex =
    '<div class="checkbox-js" data-name="news"><label data-part="root"><span data-part="control"></span><span data-part="label">News</span></label></div>';
  const data = {
    on: true,
    news: true,
    tags: ["x", "y"],
    rows: [{ size: "1" }, { size: "2", due: "2026-05-06", price: 7 }],
  };
  // The tags' code comes after the form has written its data.
  await page.route(chunkUrl("tags-input.js"), async (route) => {
    await page.locator("[name='rows[1][size]']").first().waitFor({ state: "attached" });
    await route.continue();
  });
  await show(
    form(
      `${field("On", "on", 'type="checkbox"')}${corex}${tags}<div data-visible-when="/on">${array("/rows", row + trigger("remove", "Remove"))}</div>`,
      { data },
    ),
  );
  await expect.poll(() => dataOf(page)).toEqual(data);
  await input(page, "rows[1][scan]").setInputFiles(file("b.txt", "text/plain"));
  await click(page, "Remove");
  await input(page, "on").uncheck();
  await mounted(page);
  expect(await posted(page)).toEqual(["news=on", "tags=x", "tags=y"]);
  await input(page, "on").check();
  await click(page, "Add");
  await mounted(page);
  expect((await posted(page)).slice(4, 8)).toEqual([
    "rows[0][size]=2",
    "rows[0][due]=2026-05-06",
    "rows[0][price]=7",
    "rows[0][scan]=b.txt",
  ]);
  await expect(page.getByRole("combobox", { name: "Size" }).first()).toHaveText("Large");
  await expect(page.getByRole("combobox", { name: "Size" }).last()).toBeFocused();
  await expect(page.getByRole("spinbutton").first()).toBeEditable();
  expect(await idFaults(page)).toEqual([]);
});
