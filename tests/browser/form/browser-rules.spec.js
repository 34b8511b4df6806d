/** A form keeps the browser's rules, and no error holds it that the visitor cannot mend. */
import { expect, mounted, test } from "../support/fixtures.js";
import { dataOf, echoed, field, fill, form, input, object, REQUIRED, STRING, send, shown, withApi } from "./support.js";

const summary = (page) => page.locator("[data-part=error-summary]");

test("what the browser would not check does not hold the form", async ({ page, show }) => {
  const body = [
    field("Start", "start", 'type="date" value="2020-01-01" min="2026-01-01" readonly'),
    '<textarea name="note" aria-label="Note" readonly required></textarea>',
    field("Code", "code", 'value="x" readonly'),
    field("Short", "short", 'value="ab" minlength="3" dirname="short.dir"'),
    field("Long", "long", 'maxlength="2"'),
  ];
  const schema = { ...object({ code: { ...STRING, minLength: 2 } }, "note"), additionalProperties: false };
  await show(form(body.join(""), { schema }));
  await input(page, "long").evaluate((control) => Object.assign(control, { value: "abc" }));
  await send(page);
  expect(await echoed(page)).toEqual(["start=2020-01-01", "note=", "code=x", "short=ab", "short.dir=ltr", "long=abc"]);
});

test("a control without a name is checked, and stays out of the data", async ({ page, show }) => {
  await show(form(`${field("A", "a", 'value="1"')}<label><input type="checkbox" required> I agree</label>`));
  await send(page);
  await expect(page.getByRole("checkbox")).toBeFocused();
  await expect(page.getByRole("checkbox")).toHaveAccessibleDescription("Tick this box to continue.");
  await page.getByRole("checkbox").check();
  expect(await dataOf(page)).toEqual({ a: "1" });
  await send(page);
  expect(await echoed(page)).toEqual(["a=1"]);
});

test("each control without a name shows its own error", async ({ page, show }) => {
  await show(form('<input aria-label="Digits" pattern="\\d+"><input aria-label="Mail" type="email" value="x">'));
  await page.getByLabel("Digits").fill(" ");
  await send(page);
  await expect(page.locator("[data-part=error]")).toHaveText([
    "Enter this in the expected format.",
    "Enter a valid email address.",
  ]);
});

test("form= brings a control in, also later, and takes one out", async ({ page, show }) => {
  await show(`${form(field("Other's", "other", 'required form="g"'))}<form id="g"></form>`);
  await page.evaluate(
    (html) => document.body.insertAdjacentHTML("beforeend", html),
    field("Late", "late", 'required form="f"'),
  );
  await send(page);
  expect(await shown(page, "body")).toEqual([`late: ${REQUIRED}`]);
  await fill(page, { late: "x" });
  await send(page);
  expect(await echoed(page)).toEqual(["late=x"]);
});

test("a custom element gives its value and its validity, also when it is defined late", async ({ page, show }) => {
  const schema = object({ body: { ...STRING, minLength: 2 } }, "body");
  await show(
    form('<label for="body">Body</label><x-editor id="body" name="body" tabindex="0">Editor</x-editor>', { schema }),
  );
  await page.evaluate(() => {
    class Editor extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      enter(text) {
        this.#internals.setFormValue(text);
        this.#internals.setValidity({ customError: text === "rude" }, "Be kind.");
      }
    }
    customElements.define("x-editor", Editor);
  });
  await mounted(page);
  const sendText = async (text) => {
    await page.locator("x-editor").evaluate((editor, text) => editor.enter(text), text);
    await send(page);
  };
  const errors = { "": REQUIRED, h: "Enter at least 2 characters.", rude: "This value is not valid." };
  for (const [text, error] of Object.entries(errors)) {
    await sendText(text);
    await expect(page.locator("[data-part=error]")).toHaveText(error);
    await expect(page.locator("x-editor")).toBeFocused();
  }
  await sendText("hello");
  expect(await echoed(page)).toEqual(["body=hello"]);
});

test("an error that cannot be reached stops one submit, and one that can stops all", async ({ page, show }) => {
  const body = `${field("Name", "name")}<div hidden>${field("Away", "away", "required")}</div><input type="hidden" name="n" value="x">`;
  await show(form(body, { schema: object({ n: { type: "integer" } }, "name", "missing") }));
  for (const _ of [1, 2]) {
    await send(page);
    await expect(summary(page).locator("li")).toHaveCount(4);
    await expect(summary(page)).not.toContainText("send the form again");
  }
  await fill(page, { name: "Jo" });
  await send(page);
  await expect(summary(page)).toContainText("If you cannot correct this here, send the form again.");
  await send(page);
  expect(await echoed(page)).toEqual(["name=Jo", "away=", "n=x"]);
});

test("typed numbers, dates and lists are read as components read them", async ({ page, show }) => {
  const list = (items) => ({ type: "array", items, minItems: 2 });
  const schema = object({
    sum: { type: "number" },
    price: { type: "number" },
    due: { ...STRING, format: "date" },
    to: list({ ...STRING, format: "email" }),
    tags: list(STRING),
  });
  const tags = '<div class="tags-input-js"><label>Tags <input name="tags" value=\'a,"b,c"\'></label></div>';
  const body =
    field("Sum", "sum") + field("Price", "price") + field("Due", "due") + field("To", "to", 'type="email" multiple');
  await show(form(body + tags, { schema }), { lang: "en-GB" });
  await fill(page, {
    sum: "۱٬۲۳۴",
    price: "£1,200.50",
    due: "Monday 3 March 2026",
    to: "a@example.org, b@example.org",
  });
  await send(page);
  await expect.poll(() => shown(page)).toEqual([expect.stringMatching(/^due: .*(weekday|day of the week)/i)]);
  await fill(page, { due: "Tuesday 3 March 2026" });
  const to = ["a@example.org", "b@example.org"];
  expect(await dataOf(page)).toEqual({ sum: 1234, price: 1200.5, due: "2026-03-03", to, tags: ["a", "b,c"] });
  await withApi(page, (api) => api.update("/tags", (all) => [...all, "d"]));
  await expect(page.locator("[data-part=item-text]")).toHaveText(["a", "b,c", "d"]);
  await send(page);
  expect(await echoed(page)).toEqual(["sum=۱٬۲۳۴", "price=1200.50", "due=2026-03-03", `to=${to}`, 'tags=a,"b,c",d']);
});

test("spaces alone are a password", async ({ page, show }) => {
  const body = `${field("Password", "word", 'type="password" required')}<input type="password" aria-label="Again" required>`;
  await show(form(body, { schema: object({ word: STRING }, "word") }));
  await fill(page, { word: " " });
  await page.getByLabel("Again").fill(" ");
  await send(page);
  expect(await echoed(page)).toEqual(["word= "]);
});

test("a text input keeps its constraints inside a combobox", async ({ page, show }) => {
  await show(form('<div class="combobox-js" data-allow-custom-value><input name="city" minlength="3"></div>'));
  await page.getByRole("combobox").pressSequentially("ab");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-part=error]:visible")).toHaveText("Enter at least 3 characters.");
  await page.getByRole("combobox").pressSequentially("c");
  await page.keyboard.press("Enter");
  expect(await echoed(page)).toEqual(["city=abc"]);
});

test("a read-only component does not hold the form for a value that it lacks", async ({ page, show }) => {
  const body = `<div class="select-js"><select name="a" readonly multiple><option>x</option></select></div>
    <div class="rating-group-js" data-name="b" data-readonly></div>
    <label class="checkbox-js"><input type="checkbox" name="c" readonly> C</label>${field("D", "d", 'value="1"')}`;
  await show(
    form(body, { schema: object({ a: { type: "array" }, b: { type: "number" }, c: { const: true } }, "a", "b") }),
  );
  await send(page);
  expect(await echoed(page)).toContain("d=1");
});
