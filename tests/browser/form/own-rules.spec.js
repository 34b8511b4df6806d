/** Formats, keywords and conditions that a page adds, and fields that a condition shows. */
import { expect, expectReport, posted, test } from "../support/fixtures.js";
import { echoed, field, fill, form, input, object, send, shown, withApi } from "./support.js";

for (const engine of ["ajv", "interpreter"]) {
  test(`a page's own format and keyword give their messages, with ${engine}`, async ({ page, show }) => {
    const schema = object({ code: { type: "string", format: "sku" }, seats: { type: "integer", even: true } });
    const body = field("Code", "code") + field("Seats", "seats", 'data-error-even="Seats come in pairs."');
    await show(form(body, { schema, attributes: `data-engine="${engine}"` }));
    await page.evaluate(() =>
      Partwise.configure("f", {
        formats: { sku: /^[A-Z]-\d+$/g },
        keywords: { even: (value, on) => !on || value % 2 === 0 },
      }),
    );
    await fill(page, { code: "x", seats: "3" });
    await send(page);
    await expect
      .poll(() => shown(page))
      .toEqual(["code: Enter this in the expected format.", "seats: Seats come in pairs."]);
    await fill(page, { code: "A-1", seats: "4" });
    await send(page);
    expect(await echoed(page)).toEqual(["code=A-1", "seats=4"]);
  });
}

test("a condition can be a function or a schema", async ({ page, show, errors }) => {
  const body = `${field("Age", "age", 'type="number"')}${field("Town", "town")}
    ${field("Parent", "parent", "", 'data-visible-when="/age" data-satisfies="isChild"')}
    ${field("Pension", "pension", "", `data-visible-when="/age" data-satisfies='{"minimum":67}'`)}
    ${field("Pass", "pass", "", `data-visible-when="/" data-satisfies='{"required":["parent","town"]}'`)}`;
  await show(form(body));
  await expectReport(errors, /data-satisfies is "isChild"; expected a JSON Schema, or one of the form's conditions/);
  await expect(input(page, "parent")).toBeVisible();
  await page.evaluate(() =>
    Partwise.configure("f", { conditions: { isChild: (age, { data }) => age < 18 && data.town !== "-" } }),
  );
  const expectPosted = (...names) =>
    expect.poll(async () => (await posted(page)).map((each) => each.split("=")[0])).toEqual(["age", "town", ...names]);
  await expectPosted();
  await fill(page, { age: "9", town: "Oslo", parent: "Ada" });
  await expectPosted("parent", "pass");
  await fill(page, { age: "70" });
  await expectPosted("pension");
});

test("fields of one name under different conditions each show their own error, and take written data", async ({
  page,
  show,
}) => {
  const under = (label, kind) => field(label, "code", "required", `data-visible-when="/kind" data-equals="${kind}"`);
  await show(form(field("Kind", "kind", 'value="b"') + under("First", "a") + under("Second", "b")));
  await send(page);
  await expect(page.locator("[data-part=error]:visible")).toHaveCount(1);
  await fill(page, { kind: "a" });
  await send(page);
  await expect(page.locator("[data-part=field]:visible [data-part=error]")).toHaveCount(1);
  await withApi(page, (api) => api.set({ kind: "b", code: "z" }));
  expect(await posted(page)).toEqual(["kind=b", "code=z"]);
});

test("with data-animate a field fades, and is not posted while it does", async ({ page, show }) => {
  const body = field("On", "on", 'type="checkbox"') + field("Note", "note", "", 'data-visible-when="/on" data-animate');
  const html = form(body, { attributes: 'style="--partwise-duration: 60s"' }).replace("form-js", "form form-js");
  const finish = () => page.evaluate(() => document.getAnimations().map((each) => each.finish()).length);
  await show(html, { theme: true });
  await expect(input(page, "note")).toBeHidden();
  await input(page, "on").check();
  expect(await finish()).toBeGreaterThan(0);
  await input(page, "on").uncheck();
  await expect(input(page, "note")).toBeVisible();
  expect(await posted(page)).toEqual([]);
  await finish();
  await expect(input(page, "note")).toBeHidden();
});
