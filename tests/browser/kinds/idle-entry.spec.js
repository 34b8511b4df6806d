/** What is typed or pressed in an idle field has the effect that it has on a running field. */
import { compose, countSubmits, fieldForm, part, paste } from "../support/entry.js";
import { expect, frames, mounted, posted, record, test } from "../support/fixtures.js";
import { holdCode, withLateCode } from "../support/loading.js";
import { press } from "../support/markup.js";

test.use({ cold: true });

const field = (kind, control, attributes) =>
  `<input aria-label="Other" id="other">${fieldForm(kind, `<label for="native">Field</label>${control}`, attributes)}`;
const input = (attributes = "") => `<input id="native" name="a" ${attributes}>`;

const NUMBER = field("number-input", input('type="number" value="1200"'));
const PIN = field("pin-input", input('maxlength="4"'));
const TAGS = field("tags-input", '<select id="native" name="a" multiple><option selected>old</option></select>');
const EDITABLE = field("editable", input('value="old"'));
const PASSWORD = field("password-input", input('type="password"'));
const SEARCH = field("site-search", input('type="search"'), 'data-min-length="9"');

/** Each step waits for the frame in which a running machine moves the focus. */
const steps =
  (...names) =>
  async (page) => {
    for (const name of names) {
      await (typeof name === "string" ? press(page, name) : name(page));
      await frames(page);
    }
  };
const keys = (...names) => steps("Tab", ...names);
const pasting = (text) => (page) => paste(page, text);
const clicking = (selector) => (page) => page.locator(selector).first().click();
const leaving = clicking("#other");

/** Each has the markup, what the visitor does, and what the form then posts. */
const CASES = {
  "a number loses a digit and not its group mark": [NUMBER, keys("End", "Backspace"), ["a=120"]],
  "a number is edited and left": [NUMBER, keys("End", "Backspace", leaving), ["a=120"]],
  "a number is typed over with its own beginning": [NUMBER, keys(..."1,25"), ["a=1.25"]],
  "a number is stepped between two keys": [NUMBER, keys("5", "ArrowUp", "End", "0"), ["a=60"]],
  "two lines are pasted into a number": [NUMBER, keys(pasting("12\n500"), "Enter"), ["a="]],
  "a step button is pressed": [NUMBER, clicking("[data-part=increment-trigger]"), ["a=1201"]],
  "a code is typed after a click on its label": [PIN, steps(clicking("label"), ..."1234"), ["a=1234"]],
  "a code is mended": [PIN, keys(..."1x29", "Backspace", ..."34", "Enter"), ["a=1234"]],
  "a code is typed and left": [PIN, keys(..."1234", leaving), ["a=1234"]],
  "a masked code is typed": [field("pin-input", input('type="password" maxlength="2"')), keys(..."12"), ["a=12"]],
  "a message with a code is pasted": [PIN, keys(pasting("Your code is 4829.")), ["a=4829"]],
  "a code is composed": [PIN, keys((page) => compose(page, "１２", "１２")), ["a=12"]],
  "a script fills each box": [
    PIN,
    (page) =>
      part(page, "input").evaluateAll((boxes) => {
        for (const [index, box] of boxes.entries()) box.value = index;
      }),
    ["a=0123"],
  ],
  "tags are ended by Enter and by commas": [TAGS, keys("x", "Enter", ..."y,z"), ["a=old", "a=x", "a=y", "a=z"]],
  "tags are typed and left": [TAGS, keys("x", "Enter", "y", leaving), ["a=old", "a=x", "a=y"]],
  "a tag is typed after a click on the label": [TAGS, steps(clicking("label"), "x"), ["a=old", "a=x"]],
  "lines are pasted as tags": [TAGS, keys(pasting("x\ny")), ["a=old", "a=x", "a=y"]],
  "Backspace removes a tag": [TAGS, keys("Backspace", "Backspace"), []],
  "a tag's button is pressed": [TAGS, clicking("[data-part=item-delete-trigger]"), []],
  "an edit goes on": [EDITABLE, keys(..."new"), ["a=new"]],
  "an edit begins at the label": [EDITABLE, steps(clicking("label"), "x", "Enter"), ["a=x"]],
  "an edit begins with a click": [EDITABLE, steps(clicking("[data-part=preview]"), "x"), ["a=x"]],
  "an edit begins with a double click": [
    field("editable", input('value="old one"'), 'data-activation-mode="dblclick"'),
    steps((page) => part(page, "preview").dblclick(), "x"),
    ["a=x"],
  ],
  "an edit is given up": [EDITABLE, keys(..."new", "Escape"), ["a=old"]],
  "an edit is left": [EDITABLE, keys(..."new", leaving), ["a=new"]],
  "a password is typed and shown": [PASSWORD, keys(..."pw", clicking("[data-part$=trigger]")), ["a=pw"]],
  "a password is left and then shown": [PASSWORD, keys(..."pw", leaving, clicking("[data-part$=trigger]")), ["a=pw"]],
  "a search is typed": [SEARCH, keys(..."pl", "ArrowLeft", "o"), ["a=pol"]],
};

/** Runs in the page. */
const sight = (host) => ({
  shown: [...host.querySelectorAll("span")].filter((each) => each.checkVisibility()).map((each) => each.textContent),
  inputs: [...host.querySelectorAll("[data-part=input]")].map(({ value, type }) => `${type} ${value}`),
  focus: [...document.querySelectorAll("input,button,span")].indexOf(document.activeElement),
  isValid: host.closest("form").matches(":valid"),
});

for (const [name, [html, act, entries]] of Object.entries(CASES)) {
  test(`in an idle field, ${name}`, async ({ page, show }) => {
    async function outcome(attributes) {
      await page.mouse.move(990, 690);
      await show(`<main ${attributes}>${html}</main>`, { theme: true });
      const submits = await countSubmits(page);
      const ends = await record(page, "editable:value-commit", "editable:value-revert", "number-input:value-commit");
      await page.locator("#other").focus();
      const release = await holdCode(page);
      await act(page);
      await release();
      await mounted(page);
      await expect.poll(() => posted(page)).toEqual(entries);
      await frames(page);
      return async () => ({
        ...(await page.locator("#field").evaluate(sight)),
        ends: await ends(),
        sent: await submits(),
      });
    }
    withLateCode();
    const running = await (await outcome("data-eager"))();
    await expect.poll(await outcome("")).toEqual(running);
  });
}

test("a password that is typed before the code runs and then shown still fires change", async ({ page, show }) => {
  withLateCode();
  await show(PASSWORD);
  const log = await record(page, "change");
  const release = await holdCode(page);
  await press(page, "Tab", "Tab", "p");
  await release();
  await mounted(page);
  await part(page, "visibility-trigger").click();
  await leaving(page);
  expect(await log()).toHaveLength(1);
});

test("what a script fills into an idle number is posted in its next statement", async ({ page, show }) => {
  await page.mouse.move(990, 690);
  await show(NUMBER);
  const atOnce = await part(page, "input").evaluate((input) =>
    ["7", "1,042"].map((text) => {
      input.value = text;
      return new FormData(document.forms[0]).get("a");
    }),
  );
  expect(atOnce).toEqual(["7", "1042"]);
  await frames(page);
  expect(await posted(page)).toEqual(["a=1042"]);
});

test("a password manager can fill the boxes of an idle code", async ({ page, show }) => {
  await page.mouse.move(990, 690);
  await show(PIN);
  // An extension's script has objects of its own, so the page sees only its events.
  const atOnce = await part(page, "input").evaluateAll((boxes) => {
    for (const [index, box] of boxes.entries()) {
      Reflect.set(HTMLInputElement.prototype, "value", `${index + 1}`, box);
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return new FormData(document.forms[0]).get("a");
  });
  expect(atOnce).toBe("1234");
});

const HELD_BACK = {
  "a number over the host's limit": field("number-input", input('type="number" value="9"'), 'data-max="5"'),
  "a number off the host's steps": field("number-input", input('type="number" value="3" min="0"'), 'data-step="2"'),
  "a part of a code": field("pin-input", input('value="12"')),
  "too many tags": field("tags-input", input('value="x,y"'), 'data-max="1"'),
  "a required code": field("pin-input", input("required")),
};

for (const [name, html] of Object.entries(HELD_BACK)) {
  test(`${name} holds a form that nobody has touched`, async ({ page, show }) => {
    await page.mouse.move(990, 690);
    await show(html);
    const submits = await countSubmits(page);
    await page.evaluate(() => document.forms[0].requestSubmit());
    await expect(page.getByRole("alert")).toBeVisible();
    await expect(part(page, "input").and(page.locator(":focus"))).toHaveCount(1);
    expect(await submits()).toBe(0);
  });
}

test("an idle number shows the text that a running one does", async ({ page, show }) => {
  const formats = [
    "",
    'data-style="percent"',
    'data-style="currency" data-currency="CHF"',
    'data-unit="meter" data-style="unit"',
  ];
  const hosts = ["en", "de", "fr", "ar-EG", "hi"].flatMap((lang) =>
    formats.map(
      (format) =>
        `<div class="number-input-js" lang="${lang}" ${format}><input type="number" step="any" value="-1234.567"></div>`,
    ),
  );
  await page.mouse.move(990, 690);
  await show(hosts.join(""));
  const texts = () => part(page, "input").evaluateAll((inputs) => inputs.map(({ value }) => value));
  await expect(page.locator("[data-part=input]:not([id])")).toHaveCount(hosts.length);
  const idle = await texts();
  await page.evaluate(() => Promise.all([...document.body.children].map((host) => Partwise.get(host))));
  expect(await texts()).toEqual(idle);
});
