/** Drawn fields that come and go: conditions, unions, optional groups and recursion. */
import { renderFields } from "../../../dist/schema.js";
import { idFaults } from "../conformance/subject.js";
import { expect } from "../support/fixtures.js";
import { box, choose, drawn, FIELDS, saved, tick } from "./drawn-support.js";
import { test } from "./saving.js";
import { click, echoed, form, object, REQUIRED, reload, STRING, send, shown, withApi } from "./support.js";

// biome-ignore lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema.
const when = (test, yes, no) => ({ if: test, then: yes, else: no });
const boxes = (page) => page.locator("#f input.pw-input:visible").evaluateAll((all) => all.map(({ name }) => name));
const expectBoxes = (page, ...names) => expect.poll(() => boxes(page)).toEqual(names);

test("then, else and dependent schemas show their fields after the one that they hang on", async ({
  page,
  show,
  saving,
}) => {
  const schema = {
    ...object({ country: STRING, card: STRING, age: { type: "integer" } }),
    dependentSchemas: { card: object({ holder: STRING }, "holder") },
    allOf: [
      when(
        object({ country: { const: "US" } }, "country"),
        object({ state: STRING }, "state"),
        object({ county: STRING }),
      ),
      when(object({ age: { maximum: 17 } }, "age"), object({ parent: STRING, state: STRING })),
    ],
  };
  await show(drawn(schema));
  await expectBoxes(page, "country", "county", "card");
  await box(page, "County").fill("Kent");
  await box(page, "Country").fill("US");
  await box(page, "Card").fill("4");
  await page.getByRole("spinbutton", { name: "Age" }).fill("12");
  await box(page, "Card").focus();
  await expectBoxes(page, "country", "card", "holder", "state", "parent");
  await send(page);
  await expect.poll(() => shown(page)).toEqual([`holder: ${REQUIRED}`, `state: ${REQUIRED}`]);
  await box(page, "Card").clear();
  await box(page, "State").fill("Ohio");
  expect(await saved(page, saving)).toEqual({ country: "US", age: 12, state: "Ohio" });
});

test("without the script every conditional field shows, and none of them holds the form back", async ({
  page,
  show,
}) => {
  const schema = {
    ...object({ by: STRING }, "by"),
    ...when(object({ by: { const: "post" } }), object({ street: STRING }, "street")),
  };
  await show(form(renderFields(schema), { schema }), { script: false });
  await box(page, "By").fill("hand");
  await send(page);
  expect(await echoed(page)).toEqual(["by=hand", "street="]);
});

test("a property that differs by branch shows its error in the branch that shows, and takes written data", async ({
  page,
  show,
  saving,
}) => {
  const branch = (kind, code) => object({ kind: { const: kind }, code }, "kind", "code");
  const schema = {
    oneOf: [branch("short", { type: "string", maxLength: 2 }), branch("long", { type: "string", minLength: 5 })],
  };
  await show(drawn(schema));
  await tick(page, "Short");
  await box(page, "Code").fill("abc");
  await send(page);
  await expect(page.locator("[data-part=error]:visible")).toHaveText(["Enter at most 2 characters."]);
  await tick(page, "Long");
  await box(page, "Code").fill("abc");
  await send(page);
  await expect(page.locator("[data-part=error]:visible")).toHaveText(["Enter at least 5 characters."]);
  await withApi(page, (api) => api.set({ kind: "short", code: "z" }));
  expect(await saved(page, saving)).toEqual({ kind: "short", code: "z" });
});

test("a discriminator chooses among models that inherit from their union", async ({ page, show, saving }) => {
  const child = (properties) => ({ allOf: [{ $ref: "#/$defs/Pet" }, object(properties)] });
  const $defs = {
    Pet: { ...object({ name: STRING, sort: STRING }, "sort"), discriminator: { propertyName: "sort" } },
    Cat: child({ toy: STRING }),
    GuardDog: child({ post: STRING }),
  };
  const pet = {
    oneOf: [{ $ref: "#/$defs/Cat" }, { $ref: "#/$defs/GuardDog" }],
    discriminator: { propertyName: "sort" },
  };
  await show(drawn({ ...object({ pet }, "pet"), $defs }));
  await tick(page, "Cat");
  await box(page, "Name").fill("Rex");
  await box(page, "Toy").fill("Ball");
  await tick(page, "Guard dog");
  await box(page, "Post").fill("Gate");
  expect(await saved(page, saving)).toEqual({ pet: { sort: "GuardDog", name: "Rex", post: "Gate" } });
});

const CONTACT = {
  oneOf: [
    { title: "By phone", ...object({ phone: STRING }, "phone"), additionalProperties: false },
    {
      title: "By letter",
      ...object({ street: STRING, urgent: { type: "boolean" } }, "street"),
      additionalProperties: false,
    },
  ],
};

test("a union without a tag gets a chooser, which posts nothing and follows the data", async ({
  page,
  show,
  saving,
}) => {
  const data = { contacts: [{ street: "Mill Lane", urgent: false }, { phone: "555" }] };
  await show(drawn(object({ contacts: { type: "array", items: CONTACT } }), { data }));
  await expect(page.getByRole("combobox", { name: "Type" })).toHaveText(["By letter", "By phone"]);
  expect(await saved(page, saving)).toEqual(data);
  await click(page, "Remove row 1");
  await choose(page, "Type", "By letter");
  await send(page);
  await expect.poll(() => shown(page)).toEqual([`contacts[0][street]: ${REQUIRED}`]);
  await box(page, "Street").fill("Quay");
  expect(await saved(page, saving)).toEqual({ contacts: [{ street: "Quay", urgent: false }] });
  await withApi(page, (api) => api.set({ contacts: [{ phone: "777" }] }));
  expect(await saved(page, saving)).toEqual({ contacts: [{ phone: "777" }] });
  await click(page, "Add row");
  await send(page);
  await expect(page.locator("[data-part=error]:visible")).toHaveText([REQUIRED]);
  await page.locator("#f").evaluate((form) => form.reset());
  expect(await saved(page, saving)).toEqual(data);
});

test("an optional group is sent only while its box is ticked, and then demands its fields", async ({
  page,
  show,
  saving,
}) => {
  const billing = object(
    { street: STRING, country: { type: "string", default: "NO" }, firm: { type: "boolean" } },
    "street",
  );
  await show(drawn(object({ billing }), { attributes: 'data-session-storage-id="optional"' }));
  await tick(page, "Billing");
  await send(page);
  await expect.poll(() => shown(page)).toEqual([`billing[street]: ${REQUIRED}`]);
  await box(page, "Street").fill("Quay");
  await reload(page);
  await expect(box(page, "Street")).toHaveValue("Quay");
  expect(await saved(page, saving)).toEqual({ billing: { street: "Quay", country: "NO", firm: false } });
  await tick(page, "Billing");
  expect(await saved(page, saving)).toEqual({});
});

test("a group follows the data also where no field holds it, and takes that data along when it goes", async ({
  page,
  show,
  saving,
}) => {
  const group = { anyOf: [object({ id: { type: "integer", readOnly: true }, street: STRING }), { type: "null" }] };
  const data = { home: { id: 5 }, work: { street: "Quay" } };
  await show(drawn(object({ home: group, work: group }), { data }));
  expect(await saved(page, saving)).toEqual(data);
  await tick(page, "Home");
  await withApi(page, (api) => api.update("/work", null));
  expect(await saved(page, saving)).toEqual({ home: null, work: null });
});

test("turning a group off, or choosing another branch, is an unsaved change", async ({ page, show, saving }) => {
  const data = { home: { street: "Quay" }, contact: { phone: "555" } };
  await show(drawn(object({ home: object({ street: STRING }, "street"), contact: CONTACT }, "contact"), { data }));
  const expectDirty = (dirty) => expect(page.locator("#f[data-dirty]")).toHaveCount(Number(dirty));
  for (const [act, dirty] of [
    [() => tick(page, "Home"), true],
    [() => tick(page, "Home"), false],
    [() => choose(page, "Type", "By letter"), true],
    [() => choose(page, "Type", "By phone"), false],
    [() => tick(page, "Home"), true],
    [() => saved(page, saving), false],
    [() => tick(page, "Home"), true],
  ]) {
    await act();
    await expectDirty(dirty);
  }
});

test("a branch's own field comes back with its value, and outlasts a merge of other data", async ({
  page,
  show,
  saving,
}) => {
  const branch = (op, value) => object({ op: { const: op }, value }, "op", "value");
  const schema = {
    ...object({ note: STRING }),
    oneOf: [branch("equals", STRING), branch("among", { type: "array", items: { type: "integer" } })],
  };
  await show(
    drawn(schema, { body: `${FIELDS}<button type="reset">Reset</button>`, data: { op: "among", value: [1, 2] } }),
  );
  await tick(page, "Equals");
  await box(page, "Value").fill("12");
  await withApi(page, (api) => api.merge({ note: "n" }));
  await expect(box(page, "Value")).toBeFocused();
  expect(await saved(page, saving)).toEqual({ note: "n", op: "equals", value: "12" });
  await tick(page, "Among");
  expect(await saved(page, saving)).toEqual({ note: "n", op: "among", value: [1, 2] });
  await tick(page, "Equals");
  await click(page, "Reset");
  expect(await saved(page, saving)).toMatchObject({ op: "among", value: [1, 2] });
});

for (const how of ["a draft", "Back"]) {
  test(`${how} keeps the chosen branch, and a group that was turned off`, async ({ page, show, server, saving }) => {
    server.routes.set("/next", "<title>Next</title>");
    const home = { anyOf: [object({ street: STRING }, "street"), { type: "null" }] };
    const data = { home: { street: "Quay" }, contact: { street: "Old", urgent: true } };
    const attributes = how === "Back" ? "" : 'data-session-storage-id="kept"';
    await show(drawn(object({ contact: CONTACT, home }, "contact"), { data, attributes }));
    await choose(page, "Type", "By phone");
    await box(page, "Phone").fill("555");
    await tick(page, "Home");
    if (how === "Back") await page.goto("/next");
    await (how === "Back" ? page.goBack() : page.reload());
    await expect(box(page, "Phone")).toHaveValue("555");
    expect(await saved(page, saving)).toEqual({ home: null, contact: { phone: "555" } });
  });
}

test("a branch takes its read-only id along", async ({ page, show, saving }) => {
  const branch = (kind, more) => object({ kind: { const: kind }, ...more }, "kind");
  const schema = {
    oneOf: [branch("saved", { id: { type: "integer", readOnly: true } }), branch("other", { note: STRING })],
  };
  await show(drawn(schema, { data: { kind: "saved", id: 1 } }));
  expect(await saved(page, saving)).toEqual({ kind: "saved", id: 1 });
  await tick(page, "Other");
  expect(await saved(page, saving)).toEqual({ kind: "other" });
});

const TREE = object({ name: STRING, boss: { $ref: "#" }, kids: { type: "array", items: { $ref: "#" } } }, "name");
const node = (name, more) => ({ name, kids: [], ...more });

for (const [source, body] of Object.entries({ drawn: FIELDS, pasted: renderFields(TREE) })) {
  test(`${source} recursion unfolds as far as the data goes, and further on demand`, async ({ page, show, saving }) => {
    const second = node("b", { kids: [node("b1", { boss: node("b1 boss") })] });
    const data = node("top", {
      boss: node("up", { boss: node("upper", { kids: [node("u1")] }) }),
      kids: [node("a"), second],
    });
    await show(drawn(TREE, { body, data }));
    await expect(box(page, "Name")).toHaveCount(8);
    expect(await saved(page, saving)).toEqual(data);
    await page
      .locator('[data-part=item]:has(> * > * > * > [name="kids[0][name]"]) > * > [data-part=remove-trigger]')
      .click();
    const inner = page.locator('[data-part=item]:has([name="kids[0][kids][0][name]"])').last();
    await inner.getByRole("button", { name: "Add row" }).last().click();
    await page.keyboard.type("new");
    second.kids[0].kids.push(node("new"));
    expect(await saved(page, saving)).toEqual({ ...data, kids: [second] });
    expect(await idFaults(page)).toEqual([]);
  });
}

test("recursion through a union waits for its branch, and a draft brings it back", async ({ page, show, saving }) => {
  const rule = {
    oneOf: [
      object({ op: { const: "word" }, text: STRING }, "op", "text"),
      object({ op: { const: "without" }, inner: { $ref: "#" } }, "op", "inner"),
    ],
  };
  await show(drawn(rule, { attributes: 'data-session-storage-id="rule"' }));
  const radios = (label) => page.locator("label:visible", { hasText: label });
  await radios("Without").nth(0).click();
  await radios("Without").nth(1).click();
  await radios("Word").nth(2).click();
  await box(page, "Text").fill("deep");
  await reload(page);
  await expect(box(page, "Text")).toHaveValue("deep");
  expect(await saved(page, saving)).toEqual({
    op: "without",
    inner: { op: "without", inner: { op: "word", text: "deep" } },
  });
});

test("a draft brings back an optional group that had not been drawn", async ({ page, show }) => {
  await show(drawn(TREE, { attributes: 'data-session-storage-id="tree"' }));
  await tick(page, "Boss");
  await box(page, "Name").nth(1).fill("up");
  await reload(page);
  await expect(box(page, "Name").nth(1)).toHaveValue("up");
});
