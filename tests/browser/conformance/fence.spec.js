/** Each kind must treat a fence full of look-alike markup as it treats an empty one. */
import { expect, mounted, test } from "../support/fixtures.js";
import { EXAMPLE, expectToWork, subjects, wakeAll } from "./subject.js";

const PLAIN = `<h2>Title</h2><a href="#a" aria-current="page">Link</a><button>Button</button><label>Label</label>
  <input value="1"><input type="radio" checked><input type="checkbox" checked><input type="password">
  <select multiple><option selected>Option</option></select><ul><li>Item</li></ul><img alt="">
  <template><p data-part="item">Row</p></template><p data-label="Tab" data-visible-when="/none" data-t="form.required">Text</p>`;

/** Serves the kind's first example with a fence at both ends of its host and of its contents. */
async function showFenced(page, show, { name, example }, filling) {
  await show(`<main>${example}</main>`, { script: false, theme: true });
  const fenced = await page.evaluate(
    ([name, filling]) => {
      const host = document.querySelector(`.${name}-js`);
      const make = () => {
        const fence = document.createElement("div");
        fence.dataset.partwise = "ignore";
        fence.innerHTML = `<fieldset disabled hidden>${filling}</fieldset>`;
        fence.hidden = true;
        for (const each of fence.querySelectorAll("[id],[name],[for],[data-example]")) {
          for (const attribute of ["id", "name", "for", "data-example"]) each.removeAttribute(attribute);
        }
        return fence;
      };
      for (const holder of [host, ...host.querySelectorAll("[data-part$=content]")]) {
        // A label stands for the first control in it, whatever Partwise does.
        // Zag's tags input counts the tags in its root by itself.
        if (!holder.matches("label,.tags-input-js")) holder.prepend(make());
        holder.append(make());
      }
      return make().innerHTML;
    },
    [name, filling],
  );
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  await page.evaluate((name) => window.Partwise.get(document.querySelector(`.${name}-js`)), name);
  await mounted(page);
  return fenced;
}

const outside = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("main :not([data-partwise] *)")].map((element) => {
      const names = element.getAttributeNames().filter((name) => !/^(style|data-partwise-was)$/.test(name));
      const words = ["data-part", "role", "type", "tabindex", "data-state", "data-value"];
      return [element.localName, names.sort(), ...words.map((name) => element.getAttribute(name))].join(" ");
    }),
  );

const inside = (page) => page.locator("[data-partwise]").evaluateAll((all) => all.map((each) => each.innerHTML));

// A code block's content is all text.
for (const subject of subjects.filter(({ name }) => name !== "code")) {
  test(`${subject.name} neither reads nor writes what is fenced off`, async ({ page, show, demo }) => {
    await demo(subject.name);
    await wakeAll(page);
    const snapshot = await page.locator(EXAMPLE).first().innerHTML();
    await showFenced(page, show, subject, "");
    const expected = await outside(page);

    const fenced = await showFenced(page, show, subject, PLAIN + snapshot + subject.example);
    expect(await outside(page)).toEqual(expected);
    await expectToWork(page, subject);
    for (const html of await inside(page)) expect(html).toBe(fenced);
  });
}
