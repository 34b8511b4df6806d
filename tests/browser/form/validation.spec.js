import { z } from "zod";
import { axeViolations, expect, expectReport, frames, posted, record, test } from "../support/fixtures.js";
import { chunkUrl, plainName } from "../support/loading.js";
import {
  click,
  dataOf,
  echoed,
  field,
  form,
  hold,
  input,
  json,
  object,
  REQUIRED,
  STRING,
  send,
  shown,
  withApi,
} from "./support.js";

const PERSON = object({ name: { ...STRING, minLength: 3 }, email: { ...STRING, format: "email" } }, "name");
const FIELDS = field("Name", "name") + field("Email", "email");

test("an error comes on blur, goes as it is mended, and returns only on the next blur", async ({ page, show }) => {
  await show(
    form(`${field("Name", "name", 'aria-describedby="hint"')}<p id="hint">Hint.</p>${field("Email", "email")}`, {
      schema: PERSON,
    }),
  );
  await input(page, "name").pressSequentially("A");
  await frames(page);
  expect(await shown(page)).toEqual([]);
  await page.keyboard.press("Tab");
  await expect.poll(() => shown(page)).toEqual(["name: Hint. Enter at least 3 characters."]);
  await input(page, "name").fill("Ada");
  expect(await shown(page)).toEqual([]);
  await expect(input(page, "name")).toHaveAttribute("aria-describedby", "hint");
  await page.keyboard.press("Backspace");
  expect(await shown(page)).toEqual([]);
  await input(page, "email").fill("x");
  await input(page, "email").fill("");
  await input(page, "name").fill("");
  await page.locator("#send").focus();
  await expect.poll(() => shown(page)).toEqual([`name: Hint. ${REQUIRED}`]);
});

test("validate-initially and validate-continuously show errors sooner", async ({ page, show }) => {
  await show(form(FIELDS, { schema: PERSON, attributes: "data-validate-initially data-validate-continuously" }));
  await expect.poll(() => shown(page)).toEqual([`name: ${REQUIRED}`]);
  await input(page, "name").fill("Ada");
  await input(page, "email").pressSequentially("a");
  expect(await shown(page)).toEqual(["email: Enter a valid email address."]);
});

test("an error on blur moves no button from under a click", async ({ page, show }) => {
  await show(
    form(`${field("Name", "name", "required")}<button type="button" id="help" onclick="log.push(1)">Help</button>`),
  );
  await input(page, "name").focus();
  await page.locator("#help").hover({ position: { x: 4, y: 2 } });
  await page.mouse.down();
  await frames(page);
  expect(await shown(page)).toEqual([]);
  await page.mouse.up();
  await expect.poll(() => shown(page)).toEqual([`name: ${REQUIRED}`]);
  expect(await page.evaluate(() => window.log)).toEqual([1]);
});

test("an invalid submit goes to the summary, which links to fields and follows their mending", async ({
  page,
  show,
}) => {
  await show(
    `<main><h1>T</h1>${form(`<div data-part="error-summary"></div><details><summary>More</summary>${field("Email", "email", 'value="x"')}</details>${field("Name", "name")}`, { schema: PERSON, attributes: 'data-on-invalid="refused"' })}</main>`,
    { theme: true },
  );
  const events = await record(page, "form:invalid", "refused", "submit");
  await send(page);
  const summary = page.locator("[data-part=error-summary]");
  await expect(summary).toBeFocused();
  await expect(summary.getByRole("link")).toHaveText(["Email: Enter a valid email address.", `Name: ${REQUIRED}`]);
  expect((await events()).map(([type, detail]) => [type, detail.data, detail.errors.length])).toEqual([
    ["form:invalid", { email: "x" }, 2],
    ["refused", { email: "x" }, 2],
  ]);
  expect(await axeViolations(page, { rules: { "target-size": { enabled: false } } })).toEqual([]);
  await summary.getByRole("link").first().click();
  await expect(input(page, "email")).toBeFocused();
  await input(page, "email").fill("");
  await expect(summary).toContainText("There is 1 problem");
  await input(page, "name").fill("Ada");
  await expect(summary).toBeHidden();
});

test("with no summary the first error gets the focus, and an error with no field gets a summary", async ({
  page,
  show,
}) => {
  await show(
    form(FIELDS + field("Secret", "secret", "", "hidden"), {
      schema: { ...PERSON, dependentRequired: { email: ["ghost", "secret"] } },
    }),
  );
  await send(page);
  await expect(input(page, "name")).toBeFocused();
  await expect(page.locator("[data-part=error-summary]")).toHaveCount(0);
  await input(page, "name").fill("Ada");
  await input(page, "email").fill("a@example.org");
  await send(page);
  await expect(page.locator("[data-part=error-summary]")).toBeFocused();
  await expect(page.locator("[data-part=error-summary] li")).toHaveText([`Secret: ${REQUIRED}`, `ghost: ${REQUIRED}`]);
});

test("a valid submit goes once with its submitter, can be cancelled, and formnovalidate skips checks", async ({
  page,
  show,
}) => {
  const buttons =
    '<button name="do" value="save">Save</button><button name="do" value="later" formnovalidate>Later</button>';
  await show(form(FIELDS + buttons, { schema: PERSON }));
  const events = await record(page, "form:submit");
  await page.evaluate(() =>
    document.addEventListener("form:submit", (event) => event.preventDefault(), { once: true }),
  );
  await input(page, "name").fill("Ada");
  await page.getByText("Save").click();
  await expect.poll(events).toEqual([["form:submit", { data: { name: "Ada" } }]]);
  await page.getByText("Save").click();
  expect(await echoed(page)).toEqual(["name=Ada", "email=", "do=save"]);
  await show(form(FIELDS + buttons, { schema: PERSON }));
  await page.getByText("Later").click();
  expect(await echoed(page)).toEqual(["name=", "email=", "do=later"]);
});

for (const chunk of ["form", "ajv"]) {
  test(`a submit waits while ${chunk}.js loads, and nothing typed is lost`, async ({ page, show, server }) => {
    const page2 = form(`${FIELDS}<button name="do" value="go">Go</button>`, {
      schema: PERSON,
      data: { name: "Server", email: "s@example.org" },
    });
    for (const name of ["Al", "Alma"]) {
      const release = await hold(page, chunkUrl(`${chunk}.js`));
      await show(page2, { wait: false });
      await page.waitForFunction(() => window.Partwise);
      // Starting data that came in the middle of `fill` would stay in front of the name.
      if (chunk === "ajv") await expect(input(page, "name")).toHaveValue("Server");
      await input(page, "name").fill(name);
      let posts = 0;
      server.routes.set("/echo", (_, response) => response.end(`<pre id="posted">${++posts}</pre>`));
      await page.getByText("Go").click();
      if (chunk === "ajv") await page.getByText("Go").click();
      await frames(page);
      expect(posts).toBe(0);
      await release();
      if (name === "Al") await expect.poll(() => shown(page)).toEqual(["name: Enter at least 3 characters."]);
      else await expect(page.locator("body")).toContainText("1");
      expect(posts).toBe(name === "Al" ? 0 : 1);
      await page.unrouteAll();
    }
  });
}

test("each engine is fetched only where it is needed, and a policy hands over to the interpreter", async ({
  page,
  show,
  errors,
}) => {
  let files = [];
  page.on("request", (request) =>
    files.push(plainName(request.url()).match(/(schema|ajv|interpreter|rows|draft)\.js$/)?.[1]),
  );
  const run = async (body, options) => {
    files = [];
    await show(body, options);
    await send(page);
    await expect.poll(() => shown(page)).toEqual([`name: ${REQUIRED}`]);
    return [files.filter(Boolean), await page.evaluate(() => window.violations.length)];
  };
  const policy = "default-src 'self'";
  expect(await run(form(field("Name", "name", "required")))).toEqual([[], 0]);
  expect(await run(form(FIELDS, { schema: PERSON }))).toEqual([["schema", "ajv"], 0]);
  expect(await run(form(FIELDS, { schema: PERSON, attributes: 'data-engine="interpreter"' }), { policy })).toEqual([
    ["schema", "interpreter"],
    0,
  ]);
  expect(await run(form(FIELDS, { schema: PERSON }), { policy })).toEqual([["schema", "interpreter"], 1]);
  errors.length = 0;
});

test("a broken schema is reported, native constraints apply, and the form can be sent", async ({
  page,
  show,
  errors,
}) => {
  for (const [schema, report] of [
    [{ properties: { name: { type: "text" } } }, /#\/properties\/name\/type is "text"/],
    ["{oops", /not valid/],
    [{ $ref: "#/nowhere" }, /\$ref/],
  ]) {
    await show(form(field("Name", "name", "required"), { schema }));
    await expectReport(errors, report);
    await send(page);
    await expect.poll(() => shown(page)).toEqual([`name: ${REQUIRED}`]);
    await input(page, "name").fill("Ada");
    await send(page);
    expect(await echoed(page)).toEqual(["name=Ada"]);
  }
});

test("native constraints give the schema's errors, and a field can reword one", async ({ page, show }) => {
  await show(
    form(
      [
        field("A", "a", 'minlength="3"'),
        field("B", "b", 'pattern="\\d+" value="x" data-error-pattern="Digits **only**."'),
        field("C", "c", 'type="url" value="x"'),
        field("D", "d", 'type="number" max="5" value="9"', 'data-error-maximum="{label} ends at {maximum}."'),
        field("E", "e", 'type="date" min="2026-03-01" value="2026-01-01"'),
        field("F", "f", 'type="checkbox" required'),
        field("G", "g", 'required value="  "'),
        '<fieldset><legend>H</legend><label><input type="radio" name="h" value="1" required> 1</label><label><input type="radio" name="h" value="2"> 2</label></fieldset>',
      ].join(""),
    ),
  );
  await input(page, "a").pressSequentially("x");
  await send(page);
  expect(await shown(page)).toEqual([
    "a: Enter at least 3 characters.",
    "b: Digits only.",
    "c: Enter a valid web address.",
    "d: D ends at 5.",
    "e: Enter March 1, 2026 or later.",
    "f: Tick this box to continue.",
    `g: ${REQUIRED}`,
    `h: ${REQUIRED}`,
    `h: ${REQUIRED}`,
  ]);
  await expect(page.locator("[data-part=error]")).toHaveCount(8);
  await expect(page.locator("fieldset > [data-part=error]:last-child")).toHaveCount(1);
});

test("numbers are read in the form's locale, and keep their meaning when it changes", async ({ page, show }) => {
  const schema = object({ price: { type: "number", multipleOf: 0.01 }, code: STRING });
  await show(form(field("Price", "price", 'value="2.5"') + field("Code", "code", 'value="007"'), { schema }), {
    lang: "de",
  });
  expect(await dataOf(page)).toEqual({ price: 2.5, code: "007" });
  await input(page, "price").fill("3.5");
  expect((await dataOf(page)).price).toBe(3.5);
  await input(page, "price").fill("3.5.1");
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["price: Geben Sie eine Zahl ein."]);
  await expect(input(page, "price")).toHaveValue("3.5.1");
  await withApi(page, (api) => api.update("/price", 19.99));
  await expect(input(page, "price")).toHaveValue("19,99");
  await input(page, "price").fill("1.234,5");
  await page.evaluate(() => document.documentElement.setAttribute("lang", "en"));
  expect((await dataOf(page)).price).toBe(1234.5);
  await expect(input(page, "price")).toHaveValue("1.234,5");
});

test("Pydantic's schema: references, nullable unions, a tagged union and a required object", async ({ page, show }) => {
  const pet = (kind, key) => ({
    ...object({ kind: { const: kind, title: "Kind", type: "string" }, [key]: { type: "integer" } }, "kind", key),
    title: kind,
  });
  const schema = {
    $defs: {
      Cat: pet("cat", "lives"),
      Dog: pet("dog", "tricks"),
      Address: object({ city: STRING, zip: STRING }, "city"),
    },
    ...object(
      {
        age: { anyOf: [{ type: "integer", minimum: 18 }, { type: "null" }], default: null },
        home: { $ref: "#/$defs/Address" },
        work: { anyOf: [{ $ref: "#/$defs/Address" }, { type: "null" }] },
        seen: { type: "string", format: "date-time" },
        path: { type: "string", format: "file-path" },
        pet: { discriminator: { propertyName: "kind" }, oneOf: [{ $ref: "#/$defs/Cat" }, { $ref: "#/$defs/Dog" }] },
      },
      "home",
      "pet",
    ),
  };
  const names = [
    "age",
    "home.city",
    "home.zip",
    "work.city",
    "work.zip",
    "path",
    "pet.kind",
    "pet.lives",
    "pet.tricks",
  ];
  await show(
    form(
      names.map((name) => field(name, name)).join("") +
        field("Seen", "seen", 'type="datetime-local" value="2026-05-01T10:30"'),
      { schema },
    ),
  );
  await send(page);
  await expect.poll(() => shown(page)).toEqual([`home.city: ${REQUIRED}`, `pet.kind: ${REQUIRED}`]);
  for (const [name, text] of Object.entries({
    age: "12",
    "home.city": "Bergen",
    "work.zip": "0150",
    "pet.kind": "dog",
    path: "x",
  }))
    await input(page, name).fill(text);
  await send(page);
  expect(await shown(page)).toEqual(["age: Enter 18 or more.", `work.city: ${REQUIRED}`, `pet.tricks: ${REQUIRED}`]);
  expect(await dataOf(page)).toMatchObject({ age: 12, home: { city: "Bergen" }, work: { zip: "0150" } });
});

test("Laravel's names with Zod's toJSONSchema: tokens and disabled controls are not validated", async ({
  page,
  show,
}) => {
  const schema = z.toJSONSchema(
    z.object({
      email: z.email(),
      terms: z.literal(true),
      news: z.boolean(),
      tags: z.array(z.int()).min(2),
      plan: z.string(),
      rows: z.array(z.object({ n: z.number() })),
    }),
  );
  await show(
    form(
      `<input type="hidden" name="_token" value="t"><input type="hidden" name="_method" value="PUT">
    ${field("Email", "email", 'value="a@example.org"')}${field("Terms", "terms", 'type="checkbox" value="1"')}
    <input type="hidden" name="news" value="0">${field("News", "news", 'type="checkbox" value="1"')}
    <select name="tags[]" multiple aria-label="Tags"><option selected>1</option><option>2</option></select>${field("Plan", "plan", "disabled")}
    ${field("B", "rows[1700000000000][n]", 'value="2"')}${field("A", "rows[9][n]", 'value="1"')}${field("P", "__proto__[polluted]", 'value="1"')}`,
      { schema },
    ),
  );
  expect(await dataOf(page)).toEqual({
    email: "a@example.org",
    terms: false,
    news: false,
    tags: [1],
    rows: [{ n: 1 }, { n: 2 }],
  });
  expect(await page.evaluate(() => ({}).polluted)).toBeUndefined();
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["terms: Tick this box to continue.", "tags[]: Add at least 2 items."]);
  await input(page, "terms").check();
  await input(page, "tags[]").selectOption(["1", "2"]);
  const expected = await posted(page);
  await send(page);
  expect(await echoed(page)).toEqual(expected);
  expect(expected).toEqual(expect.arrayContaining(["_token=t", "_method=PUT", "news=0", "rows[9][n]=1"]));
});

test("a late answer from a validator never overrides a newer one, and a submit waits for it", async ({
  page,
  show,
}) => {
  await show(form(field("User", "user") + field("Again", "again")));
  await page.evaluate(() => {
    window.asked = {};
    const free = (value) => new Promise((resolve) => Object.assign(window.asked, { [value]: resolve }));
    const same = (value, { data }) => value === data.user || "They differ.";
    window.Partwise.configure("f", {
      validators: { "/user": [(value) => (value ? undefined : "Say who."), free], "/again": same },
    });
  });
  for (const name of ["old", "new"]) {
    await input(page, "user").fill(name);
    await input(page, "user").blur();
    await page.waitForFunction((name) => window.asked[name], name);
  }
  await page.evaluate(() => window.asked.new("New is taken."));
  await page.evaluate(() => window.asked.old());
  await frames(page);
  expect(await shown(page)).toEqual(["user: New is taken."]);
  await input(page, "user").fill("newest");
  await input(page, "again").fill("other");
  await input(page, "again").blur();
  await expect.poll(() => shown(page)).toEqual(["again: They differ."]);
  await input(page, "again").fill("newest");
  await send(page);
  await expect(page.locator("form")).toHaveAttribute("aria-busy", "true");
  await page.evaluate(() => window.asked.newest());
  expect(await echoed(page)).toEqual(["user=newest", "again=newest"]);
});

test("any Standard Schema serves, also a slow one with no JSON Schema", async ({ page, show }) => {
  await show(form(`<input type="hidden" name="id" value="7">${field("Name", "who[name]")}`));
  await page.evaluate(() => {
    const validate = async ({ id, who }) => ({
      issues: [
        !id && { message: "No id", path: ["id"] },
        !who
          ? { message: "No object", path: [{ key: "who" }] }
          : who.name !== "Ada" && { message: "Only Ada.", path: ["who", "name"] },
      ].filter(Boolean),
    });
    window.Partwise.configure("f", { schema: { "~standard": { version: 1, validate } } });
  });
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["who[name]: Only Ada."]);
  await input(page, "who[name]").fill("Ada");
  await send(page);
  expect(await echoed(page)).toEqual(["id=7", "who[name]=Ada"]);
});

test("the server's errors come by path, by name or in the markup, as text, and never hold a submit back", async ({
  page,
  show,
}) => {
  const refusal = {
    "user[name]": ["is <b>_taken_</b>"],
    "/email": "bounces",
    base: ["Try later."],
    rows: [{}, { n: [{ message: "too big", code: "max" }] }],
  };
  await show(
    json("errors", "e", refusal) +
      form(
        `${["[name]", "[email]", "[rows][0][n]", "[rows][1][n]"].map((name) => field(name, `user${name}`)).join("")}
    <div data-part="field"><input name="user[pin]" aria-label="Pin"><p data-part="error">Printed.</p></div>`,
        { attributes: 'data-errors="e" data-prefix="user"' },
      ),
  );
  expect(await shown(page)).toEqual([
    "user[name]: is <b>_taken_</b>",
    "user[email]: bounces",
    "user[rows][1][n]: too big",
    "user[pin]: Printed.",
  ]);
  await expect(page.locator("[data-part=error-summary]")).toContainText("Try later.");
  await input(page, "user[name]").fill("other");
  expect(await shown(page)).toHaveLength(3);
  await withApi(page, (api) => api.setErrors({ detail: [{ loc: ["body", "rows", 0, "n"], msg: "missing" }] }));
  expect(await shown(page)).toEqual(["user[rows][0][n]: missing"]);
  await send(page);
  expect(await echoed(page)).toContain("user[name]=other");
});

test("a keystroke writes only to the field whose state changed", async ({ page, show }) => {
  const names = Array.from({ length: 40 }, (_, index) => `f${index}`);
  await show(
    form(names.map((name) => field(name, name, "", `id="${name}"`)).join(""), { schema: object({}, ...names) }),
  );
  await send(page);
  await expect.poll(async () => (await shown(page)).length).toBe(40);
  await page.evaluate(() => {
    const note = (records) =>
      window.log.push(...records.map(({ target }) => target.closest("[id^=f]:not([data-part=error])")?.id ?? "f0"));
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await page.keyboard.type("ab");
  await frames(page);
  // The form itself gets `data-dirty`.
  expect(await page.evaluate(() => [...new Set(window.log)])).toEqual(["f0", "f"]);
});

for (const library of ["", "htmx", "turbo"]) {
  test(`the server's 422 shows beside the fields, ${library || "natively"}`, async ({ page, errors }) => {
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request.resourceType()));
    await page.goto(`/sign-up?with=${library}`);
    await withApi(page, () => 0, null, "sign-up");
    const submit = (name) => page.getByRole("button", { name }).click();
    await submit("Sign up");
    await expect.poll(() => shown(page)).toHaveLength(2);
    expect(posts).toEqual([]);
    await input(page, "user").fill("Ada");
    await input(page, "email").fill("ada@example.org");
    await submit("Sign up");
    await expect(page.locator("[data-part=error]")).toHaveText(["That name is taken."]);
    await expect(page.locator("[data-part=error-summary]")).toBeFocused();
    await input(page, "user").fill("Al");
    await submit("Let the server check");
    await expect(page.locator("[data-part=error][data-keyword=minLength]")).toHaveText("Enter at least 3 characters.");
    await expect.poll(() => posts).toHaveLength(2);
    await expect(input(page, "user")).toHaveAttribute("value", "Al");
    await withApi(page, () => 0, null, "sign-up");
    await input(page, "user").fill("Alma");
    await submit("Sign up");
    await expect(page.locator("#welcome")).toBeVisible();
    expect(posts).toEqual(Array(3).fill({ htmx: "xhr", turbo: "fetch" }[library] ?? "document"));
    expect(errors.splice(0).filter((each) => !/422/.test(each))).toEqual([]);
  });
}

for (const version of [2, 4]) {
  test(`a button that posts through htmx ${version} is checked, waits, and sends once`, async ({
    page,
    show,
    server,
  }) => {
    const requests = [];
    server.routes.set("/save", (request, response) => {
      requests.push(request.method);
      response.end();
    });
    const buttons = ["post", "get"].map((verb) => `<button hx-${verb}="/save" hx-swap="none">${verb}</button>`);
    await show(form(field("Name", "name", "required") + buttons.join("")), {
      head: `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`,
    });
    const events = await record(page, "form:invalid", "form:submit");
    await click(page, "post");
    await expect(input(page, "name")).toBeFocused();
    await page.keyboard.press("Enter");
    await click(page, "get");
    await expect.poll(() => requests).toEqual(["GET"]);
    await page.evaluate(() => {
      const answer = new Promise((resolve) => Object.assign(window, { resolve }));
      Partwise.configure("f", { validators: { "/name": () => answer } });
    });
    await input(page, "name").fill("Ada");
    await click(page, "post");
    await click(page, "post");
    await expect(page.locator("#f")).toHaveAttribute("aria-busy", "true");
    await page.evaluate(() => window.resolve());
    await expect.poll(() => requests).toEqual(["GET", "POST"]);
    expect((await events()).map(([type]) => type)).toEqual(["form:invalid", "form:invalid", "form:submit"]);
  });
}

test("each of several inputs with one name shows its own error", async ({ page, show }) => {
  const tags = ["one", "", "x", "four", "y"].map((value, index) => field(`Tag ${index}`, "tags[]", `value="${value}"`));
  const schema = object({ tags: { type: "array", items: { ...STRING, minLength: 3 }, minItems: 2 } });
  await show(form(`<div data-part="error-summary"></div>${tags.join("")}`, { schema }));
  const tag = (index) => page.getByLabel(`Tag ${index}`);
  const marked = () => page.locator("[data-invalid]:has([aria-invalid]):has([data-part=error]) label").allInnerTexts();
  const expectMarked = (...indexes) =>
    expect.poll(async () => (await marked()).map((text) => Number(text.slice(4)))).toEqual(indexes);
  await tag(2).press("Tab");
  await expectMarked(2);
  await send(page);
  await expectMarked(2, 4);
  await page.getByRole("link", { name: "Tag 4: Enter at least 3 characters." }).click();
  await expect(tag(4)).toBeFocused();
  await tag(2).fill("");
  await expectMarked(4);
  await tag(4).fill("five");
  await withApi(page, (api) => api.setErrors({ "tags.1": "Taken." }));
  await expectMarked(3);
  await tag(3).fill("");
  await tag(4).fill("");
  await send(page);
  await expectMarked(0);
  expect(await withApi(page, (api) => api.errors)).toMatchObject([{ path: "/tags", keyword: "minItems" }]);
});

test("fields that the schema always requires say so", async ({ page, show }) => {
  const group = { type: "object", required: ["zip"], properties: { zip: { type: "string" } } };
  const schema = {
    type: "object",
    required: ["name", "nick", "id", "land", "home"],
    properties: { nick: { type: ["string", "null"] }, id: { readOnly: true }, home: group, work: group },
    dependentRequired: { name: ["title"] },
  };
  const inputs = ["name", "nick", "id", "title", "home[zip]", "work[zip]"].map((name) => `<input name="${name}">`);
  await show(`<script type="application/json" data-schema="s">${JSON.stringify(schema)}</script>
    <form class="form-js" data-schema="s">${inputs.join("")}
    <div class="select-js"><select name="land" aria-label="Land"><option></option><option>Peru</option></select></div></form>`);
  const marked = () =>
    page.locator("[aria-required=true]").evaluateAll((all) => all.map((each) => each.role ?? each.name));
  await expect.poll(marked).toEqual(["name", "home[zip]", "land", "combobox"]);
  await page.getByRole("combobox").click();
  await expect(page.getByRole("combobox")).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByRole("combobox")).toHaveAttribute("aria-required", "true");
});
