/** Markup and errors as Django, Rails and Laravel print them. */
import { subjects, wakeAll } from "../conformance/subject.js";
import { expect, posted, test } from "../support/fixtures.js";
import {
  array,
  click,
  dataOf,
  field,
  fill,
  form,
  input,
  item,
  json,
  object,
  send,
  shown,
  trigger,
  withApi,
} from "./support.js";

const entries = (page) => page.locator("[data-part=error-summary] li");
const withErrors = (errors, body, attributes = "") =>
  json("errors", "e", errors) + form(body, { attributes: `data-errors="e" ${attributes}` });
const MOVES = trigger("move-up", "Up") + trigger("move-down", "Down") + trigger("remove", "Remove");

const talk = (index, { id = "", title = "", order = "", isDeleted } = {}, orderType = "hidden") =>
  `<input type="hidden" name="talks-${index}-id" value="${id}">${field("Title", `talks-${index}-title`, `value="${title}"`)}
  ${orderType && `<input type="${orderType}" name="talks-${index}-ORDER" value="${order}" aria-label="Order">`}
  <input type="checkbox" name="talks-${index}-DELETE" hidden ${isDeleted ? "checked" : ""}>${MOVES}`;
const formset = (rows, orderType, attributes = "") =>
  `<input type="hidden" name="talks-TOTAL_FORMS" value="${rows.length}">
  <input type="hidden" name="talks-INITIAL_FORMS" value="${rows.filter(({ id }) => id).length}">
  ${array("/talks", talk("__prefix__", {}, orderType), {
    printed: `<legend>Talks</legend>${rows.map((row, index) => item(talk(index, row, orderType))).join("")}`,
    attributes: `data-total-input="talks-TOTAL_FORMS" ${attributes}`,
  })}`;
const SAVED = [
  { id: 1, title: "A", order: 1 },
  { id: 2, title: "B", order: 2 },
];
const titles = (page) =>
  page.locator("[name$=title]:visible").evaluateAll((all) => all.map(({ value }) => value).join(""));
const postedRows = async (page) =>
  (await posted(page))
    .filter((each) => /^talks-\d.*=./.test(each))
    .map((each) => each.slice(6))
    .sort()
    .join(" ");

for (const orderType of ["hidden", "number"]) {
  test(`a formset's saved rows keep their indexes, and a ${orderType} ORDER tells the order`, async ({
    page,
    show,
  }) => {
    await show(form(formset([...SAVED, {}], orderType)));
    const untouched = await postedRows(page);
    expect(untouched).toBe("0-ORDER=1 0-id=1 0-title=A 1-ORDER=2 1-id=2 1-title=B");
    await click(page, "Add");
    await page.keyboard.type("N");
    await page.getByRole("button", { name: "Up" }).last().focus();
    for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
    await expect(page.getByRole("button", { name: "Up" }).first()).toBeFocused();
    await expect(page.getByRole("button", { name: "Up" }).first()).toBeDisabled();
    await expect(page.getByRole("status")).toHaveText("The row is now number 1.");
    await click(page, "Down", 1);
    expect(await titles(page)).toBe("NBA");
    // The blank extra row stays blank.
    expect(await postedRows(page)).toBe("0-ORDER=3 0-id=1 0-title=A 1-ORDER=2 1-id=2 1-title=B 3-ORDER=1 3-title=N");
    await withApi(page, (api) => api.setErrors({ talks: [{}, {}, {}, { title: ["No"] }] }));
    expect(await shown(page)).toEqual(["talks-3-title: No"]);
    await page.evaluate(() => document.forms.f.reset());
    await expect.poll(() => postedRows(page)).toBe(untouched);
    expect(await titles(page)).toBe("AB");
  });
}

test("a number that the visitor types into ORDER stands", async ({ page, show }) => {
  await show(form(formset(SAVED, "number")));
  await click(page, "Down");
  await fill(page, { "talks-1-ORDER": "9" });
  expect(await postedRows(page)).toBe("0-ORDER=2 0-id=1 0-title=A 1-ORDER=9 1-id=2 1-title=B");
});

test("a formset without ORDER still posts its saved rows first, also when shown in reverse", async ({ page, show }) => {
  for (const attributes of ["", "data-reverse"]) {
    await show(form(formset(SAVED, "", attributes)));
    await click(page, "Add");
    await page.keyboard.type("N");
    await withApi(page, (api) => api.update("/talks", (rows) => rows.toReversed()));
    expect((await dataOf(page)).talks.map(({ title }) => title)).toEqual(["N", "B", "A"]);
    expect(await postedRows(page)).toBe("0-id=2 0-title=B 1-id=1 1-title=A 2-title=N");
  }
});

test("a formset that is printed again shows its order, hides deleted rows, and places its errors", async ({
  page,
  show,
}) => {
  const rows = [
    { ...SAVED[0], isDeleted: true },
    { ...SAVED[1], order: 20 },
    { title: "N", order: 10 },
  ];
  await show(withErrors([{ title: ["Taken"], __all__: ["Clashes"] }, {}], formset(rows)), { theme: true });
  expect(await titles(page)).toBe("NB");
  expect(await postedRows(page)).toBe(
    "0-DELETE=on 0-ORDER=1 0-id=1 0-title=A 1-ORDER=20 1-id=2 1-title=B 2-ORDER=10 2-title=N",
  );
  expect(await shown(page)).toEqual(["talks-1-title: Taken"]);
  await expect(entries(page)).toHaveText(["Title: Taken", "Talks 2: Clashes"]);
  await withApi(page, (api) => api.setErrors({ "talks-2-title": ["By name"] }));
  expect(await shown(page)).toEqual(["talks-2-title: By name"]);
});

test("a position field follows moves and new rows, and an error skips a deleted row", async ({ page, show }) => {
  const row = (
    index,
    position = "",
  ) => `${field("Task", `t[${index}][name]`)}<input type="hidden" name="t[${index}][position]" value="${position}">
    <input type="hidden" name="t[${index}][_destroy]" value="false">${MOVES}`;
  const printed = [0, 1, 2].map((index) => item(row(index, index * 10))).join("");
  await show(form(array("/t", row("{index}"), { printed, attributes: 'data-order-field="position"' })));
  const positions = async () =>
    (await posted(page))
      .filter((each) => /position/.test(each))
      .join(" ")
      .replaceAll("[position]", "");
  await click(page, "Remove");
  expect(await positions()).toBe("t[0]=0 t[1]=10 t[2]=20");
  await withApi(page, (api) => api.setErrors({ "t.1.name": ["No"], "t.0.name": ["Gone"] }));
  expect(await shown(page)).toEqual(["t[1][name]: No"]);
  await click(page, "Add");
  await click(page, "Up", 2);
  expect(await positions()).toBe("t[0]=0 t[1]=1 t[3]=2 t[2]=3");
});

test("rows from a post that PHP hands back show in the order of their positions", async ({ page, show }) => {
  const row = `${field("Title", "t[{index}][title]")}<input type="hidden" name="t[{index}][position]">`;
  const data = '{"_token":"t","t":{"1":{"title":"B","position":"1"},"0":{"title":"A","position":"2"}}}';
  const rows = array("/t", row, { attributes: 'data-order-field="position"' });
  await show(json("errors", "e", { "t.0.title": ["No"] }) + form(rows, { data, attributes: 'data-errors="e"' }));
  expect(await posted(page)).toEqual(["t[1][title]=B", "t[1][position]=1", "t[0][title]=A", "t[0][position]=2"]);
  expect(await shown(page)).toEqual(["t[0][title]: No"]);
});

test("moved rows keep their order and their records through a reload with a draft, and through Back", async ({
  page,
  show,
}) => {
  for (const attributes of ['data-session-storage-id="k"', ""]) {
    await show(form(formset(SAVED), { attributes }));
    await click(page, "Add");
    await page.keyboard.type("N");
    await click(page, "Up", 2);
    await click(page, "Down");
    const before = await postedRows(page);
    expect(before).toBe("0-ORDER=2 0-id=1 0-title=A 1-ORDER=3 1-id=2 1-title=B 2-ORDER=1 2-title=N");
    if (attributes) await page.reload();
    else {
      await page.goto("/echo");
      await page.goBack();
    }
    await expect.poll(() => titles(page)).toBe("NAB");
    expect(await postedRows(page)).toBe(before);
  }
});

test("Rails' errors find an association and a date, and one without a field is named", async ({ page, show }) => {
  const born = `<div data-part="field"><label for="y">Born</label><select id="y" name="p[born(1i)]"><option>1991</option></select>
    <select name="p[born(2i)]" aria-label="Month"><option>2</option><option>3</option></select></div>`;
  const errors = {
    owner: ["must exist"],
    born: ["is too early"],
    cost_centre: ["is closed"],
    base: ["Try {count} later."],
  };
  await show(withErrors(errors, field("Owner", "p[owner_id]") + born, 'data-prefix="p"'));
  await expect(entries(page)).toHaveText([
    "Owner: must exist",
    "Born: is too early",
    "Cost centre: is closed",
    "Try {count} later.",
  ]);
  await page.getByLabel("Month").selectOption("3");
  await expect.poll(() => shown(page)).toEqual(["p[owner_id]: must exist"]);
});

test("Laravel's indexes count blank inputs, and a box that old() lacks was unticked", async ({ page, show }) => {
  const tags = ["a", "", "c"].map(
    (value) => `<div data-part="field"><input name="tags[]" value="${value}" aria-label="Tag"></div>`,
  );
  await show(withErrors({ "tags.2": ["No"] }, tags.join("")));
  await expect(page.locator("[aria-invalid=true]")).toHaveValue("c");
  const boxes =
    '<input type="checkbox" name="news" checked aria-label="N"><select name="s[]" multiple aria-label="S"><option selected>a</option></select>';
  await show(form(field("Name", "name") + boxes, { data: { _token: "t", name: "Ada" } }));
  expect(await posted(page)).toEqual(["name=Ada"]);
  // No post, and the post of another form.
  for (const data of ["[]", { _token: "t", search: "x" }]) {
    await show(form(field("Name", "name") + boxes, { data }));
    expect(await posted(page)).toEqual(["name=", "news=on", "s[]=a"]);
  }
});

test("what the server printed into the summary stays until the next submit, and a title alone stays hidden", async ({
  page,
  show,
}) => {
  const summary = page.locator("[data-part=error-summary]");
  const body = (printed) => `<div data-part="error-summary">${printed}</div>${field("Name", "name", "required")}`;
  for (const title of ["<h2>Problems</h2>", "<p>Please correct these:</p>", "<p>Problems</p><ul></ul>"]) {
    await show(form(body(title)));
    await expect(summary).toBeHidden();
  }
  await show(form(body("<p>Problems</p>").replace(">", " hidden>")));
  for (const name of ["", ""]) {
    await fill(page, { name });
    await send(page);
    await expect(summary).toHaveText("ProblemsName: This field is required.");
    await fill(page, { name: "Ada" });
    await expect(summary).toBeHidden();
  }
  await show(withErrors({ name: ["is taken"] }, body("<ul><li>Name is taken</li><li>Closed today</li></ul>")));
  await expect(entries(page)).toHaveText(["Closed today", "Name: is taken"]);
  await show(form(body("<p>That name and password do not match.</p>")));
  await fill(page, { name: "" });
  await input(page, "name").blur();
  await expect(summary).toHaveText("That name and password do not match.");
  await expect(summary).toBeVisible();
  await send(page);
  await expect(summary).toHaveText("There is 1 problemName: This field is required.");
});

test("an error printed inside any field stays in sight, idle or running", async ({ page, show }) => {
  const fields = subjects.filter(({ isField }) => isField);
  const withError = ({ name, example }) =>
    example.replace(new RegExp(`<\\w+[^>]*\\b${name}-js[^>]*>`), `$&<span data-part="error">Refused ${name}.</span>`);
  await show(`<main>${fields.map(withError).join("")}</main>`, { theme: true });
  const said = page.locator("[data-part=error]:visible");
  await expect(said).toHaveText(fields.map(({ name }) => `Refused ${name}.`));
  await wakeAll(page);
  await expect(said).toHaveText(fields.map(({ name }) => `Refused ${name}.`));
});

test("printed errors are listed in the summary, once each, until their fields change", async ({ page, show }) => {
  await show(
    form(`<div data-part="error-summary"></div>
    <fieldset data-part="field"><legend>Due</legend><input name="due(3i)"><p data-part="error">Too early.</p></fieldset>
    <div class="select-js"><label for="a">Size</label><select id="a" name="size"><option>S</option><option>M</option></select>
      <p data-part="error">Sold out.</p></div>`),
  );
  await expect(entries(page)).toHaveText(["Due: Too early.", "Size: Sold out."]);
  await expect(page.locator("[data-part=error-summary]")).toBeFocused();
  await expect(page.locator("[data-part=error]:visible")).toHaveText(["Too early.", "Sold out."]);
  await page.getByRole("combobox").click();
  await page.getByRole("option", { name: "M" }).click();
  await expect(entries(page)).toHaveText(["Due: Too early."]);
  await expect(page.locator("[data-part=error]:visible")).toHaveText(["Too early."]);
});

test("a printed error describes its field, and goes when that changes", async ({ page, show }) => {
  await show(`<div class="select-js"><label for="a">Size</label><select id="a" name="size"><option>S</option><option>M</option></select>
    <div data-part="error"><ul><li>That is sold out.</li></ul></div></div>`);
  const select = page.getByRole("combobox");
  await expect(select).toHaveAccessibleDescription("That is sold out.");
  await expect(select).toHaveAttribute("aria-invalid", "true");
  await select.click();
  await page.getByRole("option", { name: "M" }).click();
  await expect(page.locator("[data-part=error]")).toBeHidden();
  await expect(select).not.toHaveAttribute("aria-invalid", "true");
});

test("three decimals are posted so that Django cannot take them for thousands", async ({ page, show }) => {
  const weight = '<div class="number-input-js"><label>Gewicht <input name="kg"></label></div>';
  const schema = object({ kg: { type: "number" } });
  for (const [token, text] of [
    ["csrfmiddlewaretoken", "3.125e0"],
    ["_token", "3.125"],
  ]) {
    await show(form(`${weight}<input type="hidden" name="${token}" value="t">`, { schema }), { lang: "de" });
    await page.getByRole("spinbutton").fill("3,125");
    await page.keyboard.press("Tab");
    expect((await posted(page))[0]).toBe(`kg=${text}`);
    expect((await dataOf(page)).kg).toBe(3.125);
    await expect(page.getByRole("spinbutton")).toHaveValue("3,125");
  }
});

test("the theme sets each radio button beside its label, however they are printed", async ({ page, show }) => {
  const radio = (id) => `<input type="radio" name="${id[0]}" id="${id}">`;
  const label = (id) => `<label for="${id}">${id}</label>`;
  const wrapped = (html) => `<div class="field_with_errors">${html}</div>`;
  const group = (body) => `<fieldset class="radio-group radio-group-js"><legend>Size</legend>${body}</fieldset>`;
  const two = (name, print) => print(`${name}1`) + print(`${name}2`);
  await show(
    group(two("a", (id) => radio(id) + label(id))) +
      group(two("b", (id) => wrapped(radio(id)) + wrapped(label(id)))) +
      group(`<ul>${two("c", (id) => `<li><label for="${id}">${radio(id)} ${id}</label></li>`)}</ul>`) +
      group(`<ul>${two("d", (id) => `<li>${radio(id)} ${label(id)}</li>`)}</ul>`),
    { theme: true },
  );
  const apart = await page.locator("[type=radio]").evaluateAll((radios) =>
    radios.flatMap((each) => {
      const [a, b] = [each, each.labels[0]].map((element) => element.getBoundingClientRect());
      return Math.abs(a.y + a.height / 2 - b.y - b.height / 2) < 5 && Math.abs(b.x - a.x) < 40 ? [] : each.id;
    }),
  );
  expect(apart).toEqual([]);
  await expect(page.locator("ul").first()).toHaveCSS("list-style-type", "none");
});
