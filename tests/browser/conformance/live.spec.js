/** Every field kind under the real live clients. One page holds all kinds, and soft checks name each that fails. */
import { send } from "../../../scripts/server/http.mjs";
import { test as base, expect, frames, mounted } from "../support/fixtures.js";
import { CLIENTS, ECHOING, MODELS, script } from "./live/clients.js";
import { byName, fields, hostOf, stateOf, UNBOUND, valueIn } from "./live/fields.js";
import { subjects } from "./subject.js";

const test = base.extend({
  async open({ page, show, server }, use) {
    const endings = [];
    await use((client, some) => client({ page, show, server, onEnd: (end) => endings.push(end) }, some));
    for (const end of endings) await end();
  },
});

const hostIn = (page, { name }) => page.locator(`#${name}-host`);
const fieldsOf = (...kinds) => fields.filter(({ kind }) => kinds.includes(kind));
const soft = expect.configure({ soft: true, timeout: 3000 });
const leave = (page) => page.mouse.click(2, 2);

function expectValues(page, index, message, some = fields) {
  const wanted = byName(({ values, shows }) => ({ shows: shows[index], posts: values[index] }), some);
  return soft.poll(() => stateOf(page, some), message).toEqual(wanted);
}

async function setValues(page, client, index, message, some = fields) {
  await client.set(byName(({ values }) => values[index], some));
  await expectValues(page, index, message, some);
}

test("the live clients' fields are all the field kinds", () => {
  const covered = [...fields.map(({ kind }) => kind), ...Object.keys(UNBOUND)];
  expect(covered.sort()).toEqual(subjects.flatMap(({ name, isField }) => (isField ? name : [])).sort());
});

for (const [title, start] of Object.entries(CLIENTS)) {
  test(`${title}: a value that it sets shows and posts, and an edit reaches it once`, async ({ page, open }) => {
    const client = await open(start, fields);
    await expectValues(page, 0, "at the start");
    await setValues(page, client, 1, "set before any use");
    await page.evaluate(() => Promise.all(Array.from(document.forms[0].children, (host) => window.Partwise.get(host))));
    for (const field of fields.filter(({ hasPopup }) => hasPopup)) {
      const content = hostIn(page, field).locator("[data-part=content]");
      await hostIn(page, field).locator("[data-part=trigger]").click();
      await expect(content).toBeVisible();
      await frames(page);
      await page.keyboard.press("Escape");
      await expect(content).toBeHidden();
    }
    await setValues(page, client, 0, "set after use");
    expect(await client.heard(), "edits before there are any").toEqual([]);

    for (const field of fields) {
      await field.edit(hostIn(page, field));
      await leave(page);
      await soft.poll(async () => (await client.heard()).at(-1), field.kind).toEqual([field.name, field.edited]);
      await client.settled?.();
    }
    await mounted(page);
    soft(await client.heard()).toEqual(fields.map(({ name, edited }) => [name, edited]));
    soft(await stateOf(page)).toMatchObject(byName(({ edited }) => ({ posts: edited })));
    await page.mouse.move(0, 0);
    await setValues(page, client, 1, "set after an edit");
  });
}

/** Types a field's keys. `answer` runs after each, and `catchUp` after the last. */
async function expectTyping(page, field, answer, catchUp) {
  const { input = "[data-part=input]", start = input, keys, text, end, value } = field.typing;
  const inputs = hostIn(page, field).locator(input);
  await hostIn(page, field).locator(start).first().click();
  await expect(inputs.first()).toBeFocused();
  await frames(page);
  await page.keyboard.press("ControlOrMeta+a");
  for (const key of keys) {
    await page.keyboard.press(key);
    await answer();
  }
  await catchUp?.();
  const typed = await inputs.evaluateAll((all) => all.map((each) => each.value).join("|"));
  soft(typed, `the text in ${field.kind}`).toBe(text);
  if (end) await page.keyboard.press(end);
  await leave(page);
  await soft.poll(async () => (await stateOf(page, [field]))[field.name].posts, field.kind).toEqual(value);
}

const typed = fields.filter(({ typing }) => typing);

for (const [title, start] of Object.entries(ECHOING)) {
  test(`${title}: an echo, prompt or late, leaves the typing alone`, async ({ page, open }) => {
    const client = await open(start, typed);
    for (const field of typed) {
      await expectTyping(page, field, () => client.settled?.());
      await client.settled?.();
    }
    // A host that Unpoly keeps takes no value from the server.
    if (title === "Unpoly") return;
    await setValues(page, client, 0, "set after typing", typed);
    client.lag?.();
    for (const field of typed) {
      const { length: earlier } = await client.heard();
      const echo = (index) => async () => {
        await client.settled?.();
        const edit = (await client.heard()).slice(earlier).at(index);
        if (edit) await client.set(Object.fromEntries([edit]));
      };
      await expectTyping(page, field, echo(-2), echo(-1));
      await client.settled?.();
    }
  });
}

test("LiveView: an echo in a host's data-value leaves the typing alone", async ({ page, open }) => {
  const some = fieldsOf("date-picker", "editable", "number-input", "pin-input").map((field) => ({
    ...field,
    isDeclared: true,
  }));
  const client = await open(CLIENTS.LiveView, some);
  for (const field of some) {
    await expectTyping(page, field, client.settled);
    await client.settled();
  }
  await setValues(page, client, 1, "set after typing", some);
});

async function typeOver(page, field, text) {
  await hostIn(page, field).locator("[data-part=input]").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

for (const [title, start] of Object.entries({ ...MODELS, LiveView: CLIENTS.LiveView })) {
  test(`${title}: refused text and a new tag outlast its answer and its next render`, async ({ page, open }) => {
    const some = fieldsOf("combobox", "date-picker", "number-input", "tags-input", "checkbox");
    const texts = { combobox: "Durian", date_picker: "31/02/2026", number_input: "1x", tags_input: "Fig," };
    const client = await open(start, some);
    for (const field of some.filter(({ name }) => texts[name])) {
      await typeOver(page, field, texts[field.name]);
      await leave(page);
      await client.settled?.();
    }
    await client.set({ checkbox: true });
    await mounted(page);
    expect(await stateOf(page, some)).toEqual({
      checkbox: { shows: "", posts: true },
      combobox: { shows: "Durian", posts: "" },
      date_picker: { shows: "31/02/2026", posts: "" },
      number_input: { shows: "1x", posts: "" },
      tags_input: { shows: "Apple|Banana|Fig", posts: ["a", "b", "Fig"] },
    });
    expect((await client.heard()).at(-1)).toEqual(["tags_input", ["a", "b", "Fig"]]);
  });
}

for (const [title, start] of Object.entries(MODELS)) {
  test(`${title}: its own correction, and a new value, show during the typing`, async ({ page, open }) => {
    const some = fieldsOf("number-input");
    const client = await open(start, some);
    await page.evaluate(() => {
      window.amend = (value) => (value > 100 ? "1" : value);
    });
    await typeOver(page, some[0], "123");
    await expect.poll(() => stateOf(page, some)).toEqual({ number_input: { shows: "1", posts: "1" } });
    await setValues(page, client, 1, "set while it has the focus", some);
  });
}

test("LiveView: a value that the server changed during the typing waits for its end", async ({ page, open }) => {
  const some = fieldsOf("number-input");
  const client = await open(CLIENTS.LiveView, some);
  client.lag();
  await typeOver(page, some[0], "99");
  await client.settled();
  await client.set({ number_input: "50" });
  await page.keyboard.type("9");
  await expect.poll(() => stateOf(page, some)).toEqual({ number_input: { shows: "999", posts: "999" } });
  await leave(page);
  await client.settled();
  await client.set({});
  await expect.poll(() => stateOf(page, some)).toEqual({ number_input: { shows: "50", posts: "50" } });
});

test("LiveView: a value that was once an edit shows when the server comes back to it", async ({ page, open }) => {
  const some = fieldsOf("select");
  const client = await open(CLIENTS.LiveView, some);
  await some[0].edit(hostIn(page, some[0]));
  await expect.poll(client.heard).toEqual([["select", "c"]]);
  await client.settled();
  await setValues(page, client, 1, "changed by the server", some);
  await client.set({ select: "c" });
  await expect.poll(() => stateOf(page, some)).toEqual({ select: { shows: "Cherry", posts: "c" } });
});

test("Unpoly: up-autosubmit and up-watch hear of each edit once", async ({ page, show, server }) => {
  const requests = [];
  server.routes.set("/results", (_, response, url) => {
    requests.push(url.search);
    send(response, `<p id="results">${requests.length}</p>`);
  });
  await show(
    `<form action="/results" up-autosubmit up-target="#results" up-watch="log.push(name)">
      ${fields.map((field) => hostOf(field, { value: field.values[0] })).join("")}
    </form><p id="results"></p>`,
    { theme: true, lang: "en-GB", head: script("unpoly/unpoly.js") },
  );
  for (const [index, field] of fields.entries()) {
    await field.edit(hostIn(page, field));
    await leave(page);
    await page.waitForFunction((count) => document.getElementById("results").textContent >= count, index + 1);
    expect(valueIn(new URLSearchParams(requests.at(-1)), field), field.kind).toEqual(field.edited);
  }
  expect(requests).toHaveLength(fields.length);
  expect(await page.evaluate(() => window.log)).toEqual(fields.map(({ name }) => name));
});
