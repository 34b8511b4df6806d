/** Whether a form knows of its unsaved changes, and `merge`. */
import { send as answer } from "../../../scripts/server/http.mjs";
import { expect, frames, posted, record, test } from "../support/fixtures.js";
import { file, pick } from "../support/uploads.js";
import {
  array,
  click,
  dataOf,
  field,
  form,
  hold,
  input,
  item,
  json,
  object,
  reload,
  send,
  trigger,
  withApi,
} from "./support.js";

/** The attribute comes first, since reading the API brings it up to date. */
async function expectDirty(page, dirty) {
  await frames(page);
  await expect(page.locator("#f[data-dirty]")).toHaveCount(Number(dirty));
  expect(await withApi(page, (api) => api.dirty)).toBe(dirty);
}

const NAME = field("Name", "name", 'value="Ada"');
const row = (index, value = "") =>
  field("Guest", `guests[${index}][name]`, `value="${value}"`) + trigger("move-up", "Up") + trigger("remove", "Remove");
const guests = (...names) =>
  array("/guests", row("{index}"), { printed: names.map((name, index) => item(row(index, name))).join("") });

test("an edit makes it dirty, and putting it back, a reset or markClean makes it clean", async ({ page, show }) => {
  await show(
    form(
      `${NAME}<input type="hidden" name="token" value="a"><input type="number" name="age"><button type="reset">Reset</button>`,
    ),
  );
  const events = await record(page, "form:dirty-change");
  await input(page, "token").evaluate((token) => token.setAttribute("value", "b"));
  await expectDirty(page, false);
  await input(page, "name").press("End");
  await page.keyboard.type("mo");
  await expectDirty(page, true);
  await input(page, "name").fill("Ada");
  await expectDirty(page, false);
  await input(page, "age").press("e");
  await expectDirty(page, true);
  await click(page, "Reset");
  await expectDirty(page, false);
  await withApi(page, (api) => api.update("/name", "Bo"));
  await withApi(page, (api) => api.markClean());
  await expectDirty(page, false);
  await input(page, "name").fill("Ada");
  await expectDirty(page, true);
  expect((await events()).map(([, { dirty }]) => dirty)).toEqual([true, false, true, false, true, false, true]);
});

test("rows count by their presence and their order", async ({ page, show }) => {
  await show(form(guests("A", "B")));
  for (const [name, nth, dirty] of [
    ["Add", 0, true],
    ["Remove", 2, false],
    ["Up", 1, true],
    ["Up", 1, false],
    ["Remove", 0, true],
  ]) {
    await click(page, name, nth);
    await expectDirty(page, dirty);
  }
  await page.evaluate(() => document.forms.f.reset());
  await expectDirty(page, false);
});

test("starting data, counted rows, late fields and hidden fields are clean, and a restored draft is not", async ({
  page,
  show,
}) => {
  const data = {
    name: "Bo",
    count: 2,
    late: "here",
    guests: [
      { name: "B", ORDER: 2 },
      { name: "A", ORDER: 1 },
    ],
  };
  const body = `${NAME}${field("Count", "count")}${array("/beds", field("Bed", "beds[{index}]"), { attributes: 'data-count-path="/count"' })}
    ${array("/guests", `${row("{index}")}<input type="hidden" name="guests[{index}][ORDER]">`)}
    ${field("Pet", "pet", 'type="checkbox"')}${field("Kind", "kind", "", 'data-visible-when="/pet"')}`;
  await show(
    form(body, { data, schema: object({ count: { type: "integer" } }), attributes: 'data-session-storage-id="d"' }),
  );
  const events = await record(page, "form:dirty-change");
  await page
    .locator("#f")
    .evaluate((element) =>
      element.insertAdjacentHTML("afterbegin", '<input name="late"><input name="drawn" value="default">'),
    );
  await expect(input(page, "late")).toHaveValue("here");
  await expectDirty(page, false);
  expect(await events()).toEqual([]);
  await input(page, "pet").check();
  await input(page, "kind").fill("Cat");
  await input(page, "pet").uncheck();
  await expectDirty(page, false);
  await input(page, "name").fill("Ada");
  await reload(page);
  await expectDirty(page, true);
  await input(page, "name").fill("Bo");
  await expectDirty(page, false);
});

test("data-unsaved starts it dirty", async ({ page, show }) => {
  await show(form(NAME, { attributes: "data-unsaved" }));
  await expectDirty(page, true);
  await withApi(page, (api) => api.markClean());
  await expectDirty(page, false);
});

test("only a post that succeeds cleans, and only what it carried", async ({ page, show, server, errors }) => {
  let status = 500;
  server.routes.set("/echo", (_, response) => answer(response, "{}", { status, type: "application/json" }));
  await show(form(NAME + guests("A"), { attributes: 'data-submit="fetch"' }));
  const answers = await record(page, "form:success", "form:failure");
  await input(page, "name").fill("Bo");
  await click(page, "Add");
  await send(page);
  await expect.poll(answers).toHaveLength(1);
  await expectDirty(page, true);
  errors.length = 0;
  status = 200;
  const release = await hold(page, "**/echo");
  await send(page);
  await input(page, "name").fill("Cy");
  await release();
  await expect.poll(answers).toHaveLength(2);
  await expectDirty(page, true);
  await input(page, "name").fill("Bo");
  await expectDirty(page, false);
});

test("saved files are clean until one goes or comes", async ({ page, show }) => {
  await show(
    form(
      `${json("file-upload", "u", [{ id: 7, name: "old.txt" }])}<div class="file-upload-js" data-json="u"><input type="file" name="docs" multiple></div>`,
    ),
  );
  await expectDirty(page, false);
  await pick(page, file("new.txt"));
  await expectDirty(page, true);
  await click(page, "Remove new.txt");
  await expectDirty(page, false);
  await click(page, "Remove old.txt");
  await expectDirty(page, true);
});

test("merge writes what it names, in one change, and leaves the rest as it is", async ({ page, show }) => {
  const body = `${NAME}${field("Town", "home[town]", 'value="Oslo"')}${field("Zip", "home[zip]", 'value="1"')}
    ${field("Price", "price", 'value="1.50"')}${guests("A", "B")}`;
  await show(form(body, { schema: object({ price: { type: "number" } }) }));
  const changes = await record(page, "form:change");
  await withApi(page, (api) =>
    api.merge({ name: undefined, home: { zip: null, land: "NO" }, guests: { 1: { name: "C" } } }),
  );
  expect(await posted(page)).toEqual([
    "name=Ada",
    "home[town]=Oslo",
    "home[zip]=",
    "price=1.50",
    "guests[0][name]=A",
    "guests[1][name]=C",
  ]);
  expect(await changes()).toHaveLength(1);
  await withApi(page, (api) => api.merge(JSON.parse('{"guests":[{"name":"D"}],"__proto__":{"bad":1}}')));
  const merged = { name: "Ada", home: { town: "Oslo", land: "NO" }, price: 1.5, guests: [{ name: "D" }] };
  expect([await dataOf(page), await page.evaluate(() => ({}).bad)]).toEqual([merged, undefined]);
  await expect(withApi(page, (api) => api.merge([]))).rejects.toThrow("must be an object");
  await expect(withApi(page, (api) => api.merge({ name: "X", guests: { 5: {} } }))).rejects.toThrow(
    '/guests has no row "5"',
  );
  expect(await dataOf(page)).toEqual(merged);
});
