import fc from "fast-check";
import { command, expect, expectReport, mounted, posted, record, test } from "../support/fixtures.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import {
  array,
  click,
  dataOf,
  echoed,
  field,
  form,
  input,
  json,
  object,
  reload,
  STRING,
  send,
  shown,
  trigger,
  withApi,
} from "./support.js";

const choices = (type, name, values) =>
  values.map((value) => `<label><input type="${type}" name="${name}" value="${value}"> Is ${value}</label>`).join("");

test("data written to the controls and read back is unchanged", async ({ page, show }) => {
  const NUMBER = { type: "number" };
  const schema = object({
    text: STRING,
    amount: NUMBER,
    flag: { type: "boolean" },
    size: NUMBER,
    pick: { type: "boolean" },
    tags: { type: "array", items: STRING },
    rows: { type: "array", items: object({ n: NUMBER, list: { type: "array", items: STRING } }) },
  });
  await show(
    form(
      `${field("T", "text")}${field("A", "amount")}${field("F", "flag", 'type="checkbox"')}${choices("radio", "size", [1, 2])}${choices("checkbox", "tags[]", ["a", "b"])}
    <select name="pick"><option></option><option>true</option><option>false</option></select>${field("D", "deep.er[x]")}
    ${array("/rows", field("N", "rows[{index}][n]") + array("./list", field("L", "rows[{index}][list][{index}]")))}`,
      { schema },
    ),
    { lang: "de" },
  );
  const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((each) => each.trim() && !/[\r\n]/.test(each));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
  const row = fc.record({ n: number, list: fc.array(text, { maxLength: 3 }) }, { requiredKeys: ["list"] });
  const data = fc.record(
    {
      text,
      amount: number,
      flag: fc.boolean(),
      size: fc.constantFrom(1, 2),
      pick: fc.boolean(),
      tags: fc.subarray(["a", "b"], { minLength: 1 }),
      deep: fc.record({ er: fc.record({ x: text }) }),
      extra: fc.array(fc.nat()),
      rows: fc.array(row, { maxLength: 4 }),
    },
    { requiredKeys: ["flag", "rows"] },
  );
  const samples = JSON.parse(JSON.stringify(fc.sample(data, { seed: 51, numRuns: 120 })));
  const readBack = (api, all) =>
    all.map((each) => {
      api.set(each);
      return api.data;
    });
  expect(await withApi(page, readBack, samples)).toEqual(samples);
});

test("the API reads, writes, filters and tells of changes", async ({ page, show }) => {
  await show(
    form(`<input type="hidden" name="csrf" value="t">${field("Name", "name", 'value="Ada"')}${field("Skip", "skip", 'value="x" data-exclude')}
    ${field("Cents", "cost")}<select name="size"><option value="s">Small</option><option value="l">Large</option></select><output data-part="value" data-path="/size"></output>
    ${array("/rows", field("A", "rows[{index}][a]") + field("B", "rows[{index}][b]"))}`),
  );
  const events = await record(page, "form:change");
  await page.evaluate(() =>
    window.Partwise.configure("f", {
      transformIn: { "/cost": (cents) => `${cents / 100}` },
      transformOut: { "/cost": (text) => text && text * 100 },
    }),
  );
  const result = await withApi(page, (api) => {
    const heard = [];
    const stop = api.subscribe((data) => heard.push(data.name));
    api.update("/name", (name) => `${name}!`);
    api.update("/name", "Ada!");
    stop();
    api.update("/cost", 250);
    api.update("/size", "l");
    api.update("/rows/2/a", "c");
    api.update("/rows/0", { a: "a", b: "1", id: 9 });
    api.remove("/rows/1");
    api.update("/__proto__/polluted", 1);
    return {
      heard,
      polluted: {}.polluted,
      value: api.getValue("/rows/1/a"),
      byMap: api.filterData({ "/rows/*/b": false, "/rows/1": false, "/name": ({ value }) => value.length < 2 }),
      byTest: Object.keys(
        api.filterData(
          ({ props, label, displayValue }) => !props["data-exclude"] && label !== "Name" && displayValue !== "Large",
        ),
      ),
    };
  });
  expect(result).toEqual({
    heard: ["Ada!"],
    value: "c",
    byMap: { skip: "x", cost: 250, size: "l", rows: [{ a: "a", id: 9 }] },
    byTest: ["rows", "cost"],
  });
  await expect(page.locator("output")).toHaveText("Large");
  expect(await posted(page)).toEqual([
    "csrf=t",
    "name=Ada!",
    "skip=x",
    "cost=2.5",
    "size=l",
    "rows[0][a]=a",
    "rows[0][b]=1",
    "rows[1][a]=c",
    "rows[1][b]=",
  ]);
  expect(await events()).toHaveLength(6);
  await command(page.locator("form"), "form:set", { value: { name: "New" } });
  expect(await posted(page)).toEqual(["csrf=t", "name=New", "skip=", "cost="]);
  await input(page, "name").fill("Typed");
  expect((await events()).at(-1)).toEqual([
    "form:change",
    { path: "/name", value: "Typed", data: { name: "Typed", rows: [] } },
  ]);
});

test("hidden fields are neither validated nor posted, and keep what was typed", async ({ page, show }) => {
  await show(
    form(
      `${choices("radio", "type", ["firm", "club", "home"])}
    <div id="firm" data-visible-when="/type" data-equals="firm, club">${field("Number", "org[number]")}${field("Abroad", "abroad", 'type="checkbox"')}${field("Off", "off", "disabled")}</div>
    ${field("Country", "country", "required", 'data-visible-when="/abroad"')}<p id="not" data-visible-when="/type" data-not-equals="home">Not at home</p>`,
      { schema: object({ org: object({ number: { ...STRING, minLength: 4 } }, "number") }, "org") },
    ),
  );
  await expect(page.locator("#firm")).toBeHidden();
  await page.getByLabel("Is club").check();
  await input(page, "org[number]").fill("12");
  await input(page, "abroad").check();
  await send(page);
  await expect.poll(() => shown(page)).toHaveLength(2);
  await page.getByLabel("Is home").check();
  await expect(page.locator("#not, [name=country]")).toHaveCount(2);
  await expect(page.locator("#not:visible, [name=country]:visible")).toHaveCount(0);
  expect(
    await withApi(page, (api) => [
      api.data,
      api.errors,
      api.reduceToVisibleFields(),
      api.reduceToVisibleFields(api.data, { keepPaths: ["/org/number"], removePaths: ["/type"] }),
    ]),
  ).toEqual([{ type: "home", org: { number: "12" }, abroad: true }, [], { type: "home" }, { org: { number: "12" } }]);
  await page.getByLabel("Is firm").check();
  await expect(input(page, "org[number]")).toHaveValue("12");
  await expect(input(page, "off")).toBeDisabled();
  expect(await shown(page)).toEqual([]);
  await page.evaluate(() => {
    document.querySelector("[value=home]").checked = true;
    window.dispatchEvent(new Event("pageshow"));
  });
  await expect(page.locator("#firm")).toBeHidden();
  await send(page);
  expect(await echoed(page)).toEqual(["type=home"]);
});

test("two sections may hold the same name, and a control may stand outside or be called elements", async ({
  page,
  show,
}) => {
  await show(`${form(`${field("Fast", "fast", 'type="checkbox"')}${field("A", "when", 'value="now"', 'data-visible-when="/fast"')}
    ${field("B", "when", 'value="later"', 'data-visible-when="/fast" data-equals="false"')}${["elements", "id", "submit", "action"].map((name) => field(name, name)).join("")}`)}
    <input name="far" form="f" required aria-label="Far">`);
  expect(await dataOf(page)).toEqual({ fast: false, when: "later" });
  await input(page, "fast").check();
  await send(page);
  await expect(input(page, "far")).toBeFocused();
  await page.keyboard.type("x");
  expect(await dataOf(page)).toEqual({ fast: true, when: "now", far: "x" });
});

test("a morph and a snapshot keep conditions, errors and rows working", async ({ page, show }) => {
  const html = form(
    `${field("On", "on", 'type="checkbox"')}${field("More", "more", "", 'data-visible-when="/on"')}${field("Name", "name", "required")}${array("/rows", field("Row {itemNo}", "rows[{index}]") + trigger("remove", "Remove"))}`,
  );
  await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
  await send(page);
  for (const [library, morph] of Object.entries(MORPHS)) {
    await page.evaluate(morph, html);
    await expect.poll(() => shown(page), library).toEqual(["name: This field is required."]);
    await expect(page.locator("[data-part=error]")).toHaveCount(1);
    expect(await posted(page)).toEqual(["name="]);
  }
  await click(page, "Add");
  await click(page, "Add");
  await page.locator("main").evaluate((main) => main.setHTMLUnsafe(main.innerHTML));
  await mounted(page);
  await expect(page.locator("[data-part=error], [aria-invalid], [data-invalid]")).toHaveCount(0);
  await input(page, "on").check();
  await click(page, "Remove");
  expect(await posted(page)).toEqual(["on=on", "more=", "name=", "rows[0]="]);
  await expect(page.getByLabel("Row 1")).toBeVisible();
  await page.evaluate(() => window.Partwise.stop());
  await expect(page.locator("form")).not.toHaveAttribute("novalidate");
});

test("translations reach forms and components, follow lang and their script, and stay text", async ({
  page,
  show,
  errors,
}) => {
  const messages = {
    en: {
      form: { required: "Needed." },
      "clipboard.copy": "Take",
      hi: "Hi **{name}** [x](javascript:alert(1)) [y](/a?q={name})",
    },
    "de-AT": { "clipboard.copy": "Nimm" },
  };
  await show(`${json("translations", "t", messages)}<div data-translations="t"><div class="clipboard-js" data-value="x"></div>
    ${form(`${field("Name", "name", "required")}<p data-t="hi" data-args='{"name": "<i>_a_</i>"}'></p>`)}</div>`);
  await send(page);
  expect(await shown(page)).toEqual(["name: Needed."]);
  await expect(page.locator("[data-t] strong")).toHaveText("<i>_a_</i>");
  expect(await page.locator("[data-t] a").evaluateAll((all) => all.map((each) => each.getAttribute("href")))).toEqual([
    "/a?q=%3Ci%3E_a_%3C%2Fi%3E",
  ]);
  const copy = page.locator(".clipboard-js button");
  await expect(copy).toHaveText("Take");
  const replace = (text) =>
    page.evaluate(
      (text) =>
        document
          .querySelector("script[data-translations]")
          .replaceWith(Object.assign(document.querySelector("script[data-translations]").cloneNode(), { text })),
      text,
    );
  for (const [lang, error, label] of [
    ["de-AT", "Dieses Feld ist ein Pflichtfeld.", "Nimm"],
    ["fi", "Tämä kenttä on pakollinen.", "Kopioi"],
    ["sw", "Needed.", "Take"],
  ]) {
    await page.evaluate((lang) => document.documentElement.setAttribute("lang", lang), lang);
    await expect.poll(() => shown(page)).toEqual([`name: ${error}`]);
    await expect(copy).toHaveText(label);
  }
  await replace('{"en": {"clipboard.copy": "Grab"}}');
  await expect(copy).toHaveText("Grab");
  await replace("[1]");
  await expectReport(errors, /expected messages by locale/);
  await expect(copy).toHaveText("Copy");
});

test("a draft beats the starting data, and replaced starting data spares what was typed", async ({ page, show }) => {
  const body =
    field("A", "a") + field("B", "b") + array("/rows", field("N", "rows[{index}]") + trigger("remove", "Remove"));
  await show(
    form(body, { data: { a: "one", b: "one", rows: ["x", "y"] }, attributes: 'data-session-storage-id="start"' }),
  );
  await input(page, "a").fill("typed");
  await page
    .locator("script[data-form]")
    .evaluate((script) => script.replaceChildren('{"a": "two", "b": "two", "rows": ["z"]}'));
  await expect.poll(() => dataOf(page)).toEqual({ a: "typed", b: "two", rows: ["z"] });
  await reload(page);
  expect(await dataOf(page)).toEqual({ a: "typed", b: "one", rows: ["x", "y"] });
  await page.evaluate(() => document.forms[0].reset());
  expect(await dataOf(page)).toEqual({ a: "one", b: "one", rows: ["x", "y"] });
  expect(await page.evaluate(() => sessionStorage.getItem("start"))).toBeNull();
});

test("the same refusal shows again when the answer is a morph or fills the form anew", async ({ page, show }) => {
  const body = `${json("errors", "e", { name: "Taken." })}${field("Name", "name")}<div data-part="field"><input name="pin" aria-label="Pin"><p data-part="error">Wrong.</p></div>`;
  const html = form(body, { attributes: 'data-errors="e" onsubmit="return false"' });
  await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
  const refill = (html) => document.forms[0].setHTMLUnsafe(html.replace(/<\/?form[^>]*>/g, ""));
  for (const answer of [MORPHS.Idiomorph, MORPHS.morphdom, refill]) {
    await send(page);
    await expect.poll(() => shown(page)).toEqual([]);
    await page.evaluate(answer, html);
    await expect.poll(() => shown(page)).toEqual(["name: Taken.", "pin: Wrong."]);
  }
});
