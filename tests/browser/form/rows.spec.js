import fc from "fast-check";
import { idFaults } from "../conformance/subject.js";
import { expect, mounted, posted, STRICT_POLICY, test } from "../support/fixtures.js";
import {
  array,
  click,
  dataOf,
  echoed,
  field,
  form,
  input,
  item,
  json,
  object,
  STRING,
  send,
  shown,
  trigger,
  withApi,
} from "./support.js";

const REMOVE = trigger("remove", "Remove");

test("values, files, errors and components stay with their row when another goes", async ({ page, show }) => {
  const row = `<label for="n-{index}">Name {itemNo}</label><input id="n-{index}" name="rows[{index}][name]" required>
    <label for="file">File</label><input id="file" type="file" name="rows[{index}][file]">
    <fieldset id="size-{index}" class="radio-group-js"><legend>Size</legend>${["s", "l"].map((size) => `<label><input type="radio" name="rows[{index}][size]" value="${size}"> ${size}</label>`).join("")}</fieldset>
    ${trigger("remove", "Remove", 'aria-label="Remove row {itemNo}"')}`;
  await show(
    form(array("/rows", row) + array("/other", field("Other", "other[{index}]"), { add: "More" }), {
      data: { rows: [{ name: "a" }, { size: "l" }, { size: "s" }], other: ["x"] },
    }),
    { policy: STRICT_POLICY },
  );
  await input(page, "rows[2][file]").setInputFiles({ name: "c.txt", mimeType: "text/plain", buffer: Buffer.from("c") });
  await send(page);
  await input(page, "rows[1][name]").fill("b");
  await click(page, "Remove row 2");
  await expect(page.getByLabel("Name 2")).toBeFocused();
  await expect(page.getByRole("status")).toHaveText("Row 2 removed.");
  expect(await shown(page)).toEqual(["rows[1][name]: This field is required."]);
  await click(page, "Add");
  await expect(page.getByLabel("Name 3")).toBeFocused();
  await expect(page.getByRole("status")).toHaveText("Row 3 added.");
  await mounted(page);
  await page.locator("#size-2").getByText("l", { exact: true }).click();
  expect(await posted(page)).toEqual([
    "rows[0][name]=a",
    "rows[0][file]=",
    "rows[1][name]=",
    "rows[1][file]=c.txt",
    "rows[1][size]=s",
    "rows[2][name]=",
    "rows[2][file]=",
    "rows[2][size]=l",
    "other[0]=x",
  ]);
  expect(await page.evaluate(async () => (await window.Partwise.get("size-1")).value)).toBe("s");
  expect(await idFaults(page)).toEqual([]);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("after any sequence of row operations the posted names match the data", async ({ page, show }) => {
  const inner = array(
    "./list",
    field("L {itemNo}", "rows[{index}][list][{index}][v]", 'id="l_{parentIndex}_{index}"') + REMOVE,
  );
  const printed = item(
    field("N 1", "rows[7][n]", 'value="p"') +
      inner.replaceAll("rows[{index}]", "rows[7]").replaceAll("{parentIndex}", "7") +
      REMOVE,
  );
  await show(form(array("/rows", field("N {itemNo}", "rows[{index}][n]") + inner + REMOVE, { printed })));
  const step = fc.tuple(fc.constantFrom("add", "add", "add", "remove", "reverse", "drop", "reset"), fc.nat());
  const runs = fc.sample(fc.array(step, { minLength: 8, maxLength: 16 }), { seed: 77, numRuns: 25 });
  const states = await withApi(
    page,
    async (api, runs) => {
      const form = document.forms[0];
      const states = [];
      let serial = 0;
      for (const [operation, pick] of runs.flat()) {
        const triggers = form.querySelectorAll(`[data-part=${operation}-trigger]`);
        const before = api.data;
        if (operation === "reverse") api.update("/rows", (rows) => rows.reverse());
        else if (operation === "drop") api.remove(`/rows/${pick % 3}`);
        else if (operation === "reset") form.reset();
        else triggers[pick % triggers.length]?.click();
        for (const each of form.querySelectorAll("input")) each.value ||= `v${++serial}`;
        const labels = [...form.querySelectorAll("input")].map((each) => [
          each.name,
          each.labels[0].textContent.trim(),
          each.id,
        ]);
        states.push({ operation, before, data: api.data, labels, entries: [...new FormData(form)] });
      }
      return states;
    },
    runs,
  );
  expect(Math.max(...states.map(({ entries }) => entries.length))).toBeGreaterThan(6);
  for (const { operation, before, data, entries, labels } of states) {
    const first = entries[0]?.[0] === "rows[7][n]";
    const expected = data.rows.flatMap(({ n, list }, index) => {
      const row = first ? 7 : index;
      return [
        [`rows[${row}][n]`, n, `N ${index + 1}`, ""],
        ...list.map(({ v }, at) => [`rows[${row}][list][${at}][v]`, v, `L ${at + 1}`, `l_${row}_${at}`]),
      ];
    });
    expect(entries).toEqual(expected.map(([name, value]) => [name, value]));
    expect(labels).toEqual(expected.map(([name, , label, id]) => [name, label, id]));
    if (operation === "reverse") expect(data.rows).toEqual(before.rows.toReversed());
    if (operation === "reset") expect(data).toEqual({ rows: [{ n: "p", list: [] }] });
  }
});

test("Rails: nested attributes, the hidden zero, ids after their rows, and _destroy", async ({ page, show }) => {
  const name = (index, key) => `user[pets_attributes][${index}][${key}]`;
  const row = (index, value = "") =>
    `${field("Pet", name(index, "name"), `value="${value}" id="user_pets_attributes_${index}_name"`)}<input type="hidden" name="${name(index, "_destroy")}" value="false">${REMOVE}`;
  const saved = (index, value) =>
    `${item(row(index, value))}<input type="hidden" name="${name(index, "id")}" value="${40 + index}">`;
  const schema = {
    ...object({
      admin: { type: "boolean" },
      pets: { type: "array", items: { ...object({ name: STRING }, "name"), additionalProperties: false } },
    }),
    additionalProperties: false,
  };
  await show(
    form(
      `<input type="hidden" name="authenticity_token" value="t"><input name="user[admin]" type="hidden" value="0">${field("Admin", "user[admin]", 'type="checkbox" value="1" checked')}
    ${array("/pets", row("NEW_RECORD"), { printed: saved(0, "") + saved(1, "Rex") })}<button type="reset">Reset</button>`,
      { schema, attributes: 'data-prefix="user"' },
    ),
  );
  const printed = await posted(page);
  await click(page, "Remove", 1);
  await click(page, "Add");
  await click(page, "Reset");
  await expect.poll(() => posted(page)).toEqual(printed);
  await click(page, "Remove");
  await click(page, "Add");
  await click(page, "Add");
  await page.keyboard.type("Tom");
  await click(page, "Remove", 1);
  expect(await dataOf(page)).toEqual({ admin: true, pets: [{ name: "Rex" }, { name: "Tom" }] });
  await expect(page.locator("#user_pets_attributes_2_name")).toHaveValue("Tom");
  await send(page);
  expect((await echoed(page)).map((line) => line.replace("user[pets_attributes]", ""))).toEqual([
    "authenticity_token=t",
    "user[admin]=0",
    "user[admin]=1",
    "[0][name]=",
    "[0][_destroy]=1",
    "[0][id]=40",
    "[1][name]=Rex",
    "[1][_destroy]=false",
    "[1][id]=41",
    "[2][name]=Tom",
    "[2][_destroy]=false",
  ]);
});

test("Django: a formset in a table, with json_script, DELETE and TOTAL_FORMS", async ({ page, show }) => {
  const row = (
    index,
    value = "",
  ) => `<tr data-part="item"><td><input name="form-${index}-title" id="id_form-${index}-title" value="${value}" aria-label="Title"></td>
    <td><input type="checkbox" name="form-${index}-DELETE" hidden>${REMOVE}</td></tr>`;
  const schema = object({ books: { type: "array", maxItems: 2, items: object({ title: STRING }, "title") } });
  await show(
    `<script id="rules" type="application/json">${JSON.stringify(schema)}</script>${form(
      `<input type="hidden" name="form-TOTAL_FORMS" value="1">
    <table data-part="array" data-path="/books" data-total-input="form-TOTAL_FORMS"><tbody>${row(0, "Old")}<template data-part="item-template">${row("__prefix__")}</template></tbody></table>
    ${trigger("add", "Add", 'data-path="/books"')}`,
      { attributes: 'data-schema="rules"' },
    )}`,
  );
  await click(page, "Add");
  await expect(page.getByText("Add", { exact: true })).toBeDisabled();
  await click(page, "Remove");
  // As a history cache restores it.
  await page.locator("#f").evaluate((form) => Object.assign(form, { outerHTML: form.outerHTML }) && 0);
  await mounted(page);
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["form-1-title: This field is required."]);
  await page.locator("#id_form-1-title").fill("New");
  expect(await dataOf(page)).toEqual({ books: [{ title: "New" }] });
  await send(page);
  expect(await echoed(page)).toEqual([
    "form-TOTAL_FORMS=2",
    "form-0-title=Old",
    "form-0-DELETE=on",
    "form-1-title=New",
  ]);
});

test("ASP.NET: dotted names, an Index input, and a hidden false after a checkbox", async ({ page, show }) => {
  const row = (
    index,
    id = "",
  ) => `<input type="hidden" name="Order.Lines.Index" value="${index}"><input type="hidden" name="Order.Lines[${index}].Id" value="${id}">
    ${field("Count", `Order.Lines[${index}].Count`, `id="Order_Lines_${index}__Count" value="3"`)}${REMOVE}`;
  await show(
    json("errors", "e", { errors: { "Order.Lines[1].Count": ["Out of stock."] } }) +
      form(
        `${array("/Lines", row("{index}"), { printed: item(row(0, 5)) + item(row(1, 1)) })}
    ${field("Gift", "Order.Gift", 'type="checkbox" value="true"')}<input name="__RequestVerificationToken" type="hidden" value="t"><input name="Order.Gift" type="hidden" value="false">`,
        {
          schema: object({ Lines: { items: object({ Id: { type: "integer" }, Count: { type: "integer" } }) } }),
          attributes: 'data-prefix="Order" data-errors="e"',
        },
      ),
  );
  await click(page, "Remove");
  expect(await dataOf(page)).toEqual({ Lines: [{ Id: 1, Count: 3 }], Gift: false });
  expect(await shown(page)).toEqual(["Order.Lines[0].Count: Out of stock."]);
  expect((await posted(page)).slice(0, 3)).toEqual([
    "Order.Lines.Index=0",
    "Order.Lines[0].Id=1",
    "Order.Lines[0].Count=3",
  ]);
  await expect(page.locator("#Order_Lines_0__Count")).toBeVisible();
});

test("a count keeps typed rows as it shrinks and grows, and a billion is refused", async ({ page, show }) => {
  await show(
    form(
      field("Count", "count", 'type="number"') +
        array("/rows", field("Row {itemNo}", "rows[{index}]"), { attributes: 'data-count-path="/count"' }),
    ),
  );
  await input(page, "count").fill("3");
  await page.getByLabel("Row 3").fill("third");
  await input(page, "count").fill("");
  await expect(page.locator("[data-part=item]")).toHaveCount(0);
  await input(page, "count").pressSequentially("12");
  await expect(page.getByLabel("Row 3")).toHaveValue("third");
  await input(page, "count").fill("1000000000");
  await expect(page.locator("[data-part=error]")).toHaveText("At most 2000 items are allowed.");
  await expect(page.locator("[data-part=item]")).toHaveCount(12);
  await expect(withApi(page, (api) => api.set({ rows: Array(2001).fill("x") }))).rejects.toThrow("the limit is 2000");
});

test("rows that the page adds or moves, and an array that comes late, are taken in", async ({ page, show }) => {
  await show(form('<div id="slot"></div>'));
  const row = (index, value) => item(field(`Row ${index + 1}`, `rows[${index}]`, `value="${value}"`) + REMOVE);
  const insert = (selector, html) =>
    page
      .locator(selector)
      .last()
      .evaluate((at, html) => at.insertAdjacentHTML("afterend", html), html);
  await insert("#slot", array("/rows", field("Row {itemNo}", "rows[{index}]"), { printed: row(0, "a") }));
  await expect(page.locator("[data-part=item][data-index]")).toHaveCount(1);
  await insert("[data-part=item]", row(1, "b"));
  expect(await dataOf(page)).toEqual({ rows: ["a", "b"] });
  await page
    .locator("[data-part=item]")
    .last()
    .evaluate((last) => last.parentNode.prepend(last));
  await expect.poll(() => posted(page)).toEqual(["rows[0]=b", "rows[1]=a"]);
  await expect(page.getByLabel("Row 1")).toHaveValue("b");
});

test("a push container is never posted, and brings its files along", async ({ page, show }) => {
  const fields = (name) => field("Title", name("title"), "required") + field("File", name("file"), 'type="file"');
  const pusher = `<div data-part="push-container">${fields((key) => key)}${trigger("done", "Join")}</div>`;
  await show(
    form(
      array(
        "/docs",
        fields((key) => `docs[{index}][${key}]`),
        { printed: pusher },
      ),
    ),
  );
  await input(page, "file").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await click(page, "Join");
  await expect(input(page, "title")).toBeFocused();
  expect(await dataOf(page)).toEqual({ docs: [] });
  await page.keyboard.type("First");
  await page.keyboard.press("Enter");
  await expect(input(page, "docs[0][title]")).toHaveValue("First");
  await expect(input(page, "title")).toHaveValue("");
  await input(page, "title").fill("Never joined");
  await send(page);
  expect(await echoed(page)).toEqual(["docs[0][title]=First", "docs[0][file]=a.txt"]);
});

test("nested counts cannot multiply past the form's limit", async ({ page, show }) => {
  const mirror = (path, row) =>
    `<div data-part="array" data-path="${path}" data-count-path="/count"><template data-part="item-template">${item(row)}</template></div>`;
  await show(form(field("Count", "count", 'type="number"') + mirror("/outer", mirror("./inner", "x"))));
  await input(page, "count").fill("500");
  await expect(page.locator("[data-part=error]").first()).toHaveText(/^At most \d+ items are allowed/);
  expect(await page.locator("[data-part=item]").count()).toBeLessThanOrEqual(10_000);
});

test("the container mode decides which rows start open, and the schema's errors count", async ({ page, show }) => {
  const row = (name) => `<p data-part="view">Shut</p><div data-part="edit">${field("N", `${name}[{index}]`)}</div>`;
  const modes = ["auto", "view", "edit"];
  const list = { items: { ...STRING, minLength: 2 } };
  await show(
    form(modes.map((mode) => array(`/${mode}`, row(mode), { attributes: `data-container-mode="${mode}"` })).join(""), {
      schema: object({ auto: list, view: list }),
      data: Object.fromEntries(modes.map((mode) => [mode, ["good", "x"]])),
    }),
  );
  const open = () => page.locator("input:visible").evaluateAll((all) => all.map(({ name }) => name));
  await expect.poll(open).toEqual(["auto[1]", "edit[0]", "edit[1]"]);
  await send(page);
  await expect.poll(open).toEqual(["auto[1]", "view[1]", "edit[0]", "edit[1]"]);
});

test("rows with no template are renumbered, and a radio button may choose among rows", async ({ page, show }) => {
  const row = (index, value) => item(field("N", `rows[${index}][n]`, `value="${value}"`) + REMOVE);
  await show(
    form(
      `<div data-part="array" data-path="/rows">${row(0, "a")}${row(1, "b")}</div>
    ${array("/mails", `${field("M", "mails[{index}]")}<input type="radio" name="main" value="{index}" aria-label="Main {itemNo}">${trigger("remove", "Drop")}`)}`,
      { data: { mails: ["x", "y"] } },
    ),
  );
  await page.getByLabel("Main 2").check();
  await click(page, "Remove");
  await click(page, "Drop");
  expect(await posted(page)).toEqual(["rows[0][n]=b", "mails[0]=y", "main=0"]);
  expect(await dataOf(page)).toEqual({ rows: [{ n: "b" }], mails: ["y"], main: "0" });
});

test("a reset shows the value of a component in a row that it brings back", async ({ page, show }) => {
  const row = (index, size = "") =>
    `<div class="number-input-js"><input type="number" name="l[${index}][size]" value="${size}"></div>${trigger("remove", "Remove")}`;
  const printed = item(row(0, 10)) + item(row(1, 20));
  await show(form(`${array("/l", row("{index}"), { printed })}<button type="reset">Reset</button>`));
  await click(page, "Remove");
  await expect(page.getByRole("spinbutton")).toHaveCount(1);
  await mounted(page);
  await click(page, "Reset");
  await expect(page.getByRole("spinbutton").first()).toHaveValue("10");
});

test("Cancel brings back the server's own spelling", async ({ page, show }) => {
  const row = `<div data-part="view">${trigger("edit", "Edit")}</div><div data-part="edit" lang="de">
    <div class="number-input-js"><input name="l[0][price]" value="1234,50"></div>${trigger("cancel", "Cancel")}</div>`;
  const schema = object({ l: { type: "array", items: object({ price: { type: "number" } }) } });
  await show(form(`<div data-part="array" data-path="/l">${item(row)}</div>`, { schema }));
  await click(page, "Edit");
  await page.getByRole("spinbutton").fill("5");
  await click(page, "Cancel");
  await expect.poll(() => posted(page)).toEqual(["l[0][price]=1234,50"]);
});
