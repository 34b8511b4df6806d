/**
 * What the conformance suite knows of a kind. All of it comes from the first example of the kind's demo page:
 *
 * - `data-try` lists the steps by which a visitor uses it, and `data-expect` names the event that they cause.
 * - `data-open` lists the steps that leave its popup open.
 * - `data-field` says that it is a field in a form, whose posted value `data-try` changes once.
 *
 * Steps are separated by `;`: `click`, `hover`, `focus`, `drag` or `upload` with a selector, `press` with a key, and
 * `type` with text. A selector that starts with `>>` is looked for in the whole page.
 */
import { readDemo } from "../../../scripts/examples.mjs";
import { kinds } from "../../../scripts/kinds.mjs";
import { expect, frames, mounted } from "../support/fixtures.js";

export const subjects = kinds.map(({ name }) => {
  const { html } = readDemo(name);
  const [example, tag] = html.match(/(<section\s+data-example(?:"[^"]*"|[^">])*>)[\s\S]*?\n {6}<\/section>/);
  const attribute = (key) => tag.match(new RegExp(`\\sdata-${key}(?:="([^"]*)")?[\\s>]`));
  return {
    name,
    html,
    example,
    /** Every example of the page. */
    examples: html.match(/<main>([\s\S]*)<\/main>/)[1],
    steps: attribute("try")?.[1],
    event: attribute("expect")?.[1],
    openSteps: attribute("open")?.[1],
    isField: !!attribute("field"),
  };
});

export const EXAMPLE = "section[data-example]";

const ACTIONS = {
  click: (target) => target.click(),
  hover: (target) => target.hover(),
  focus: (target) => target.focus(),
  upload: (target) => target.setInputFiles({ name: "note.png", mimeType: "image/png", buffer: PIXEL }),
  async drag(target, page) {
    await target.hover();
    const { x, y, width, height } = await target.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 40, y + height / 2 + 20, { steps: 4 });
    await page.mouse.up();
  },
};

const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==",
  "base64",
);

/** Steps as `[action, argument]`. */
export const stepsOf = (steps = "") =>
  steps
    .split(";")
    .filter((step) => step.trim())
    .map((step) => step.match(/^\s*(\w+)\s+(.*?)\s*$/s).slice(1));

export function targetOf(page, selector) {
  const [own, elsewhere] = selector.split(/^>>/);
  const found = elsewhere ? page.locator(elsewhere) : page.locator(EXAMPLE).first().locator(own);
  return found.and(page.locator(":not([data-partwise] *)")).first();
}

export async function perform(page, steps) {
  for (const [action, argument] of stepsOf(steps)) {
    if (action === "press") await page.keyboard.press(argument);
    else if (action === "type") await page.keyboard.type(argument);
    else await ACTIONS[action](targetOf(page, argument), page);
    await mounted(page);
  }
}

/** Uses the component as a visitor would, and checks that its event comes exactly once. */
export async function expectToWork(page, { steps, event }) {
  if (!steps) return;
  await page.evaluate((event) => {
    window.counting?.abort();
    window.counting = new AbortController();
    window.count = 0;
    const count = ({ target }) => target.closest?.("aside") || window.count++;
    document.addEventListener(event, count, { signal: window.counting.signal });
  }, event);
  await page.mouse.move(0, 0);
  await perform(page, steps);
  await expect.poll(() => page.evaluate(() => window.count), `${event} events`).toBe(1);
}

/** A site search is a combobox to Zag, and Corex's stylesheets know its parts by that scope. */
export const scopeOf = (name) => (name === "site-search" ? "combobox" : name);

/** A `confirm` host may be another kind's part, so nothing on it shows that it has started. Its event does. */
export const startedOf = (page, name) =>
  page.locator(name === "confirm" ? ".confirm-js" : `[data-scope=${scopeOf(name)}]`).first();

export const openContent = (page, name) =>
  page
    .locator(EXAMPLE)
    .first()
    .locator(`[data-scope=${scopeOf(name)}][data-part=content][data-state=open]`)
    .first();

export async function open(page, subject) {
  await page.mouse.move(0, 0);
  await perform(page, subject.openSteps);
  await expect(openContent(page, subject.name)).toBeVisible();
  await frames(page);
}

/** Puts new, idle hosts in the place of those in `main`. */
export async function refill(page, html) {
  await page.evaluate((html) => {
    history.replaceState(null, "", location.pathname);
    document.querySelector("main").innerHTML = html;
  }, html);
  await mounted(page);
}

/** Starts every host, idle or not. */
export async function wakeAll(page) {
  await mounted(page);
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll('main [class*="-js"]')].map((host) => window.Partwise.get(host))),
  );
  await mounted(page);
}

/** The structure and semantics of what is in `main`, one line for each element. */
export const outline = (page) =>
  page.evaluate(() => {
    const names = ["data-part", "role", "type", "name", "hidden", "aria-expanded", "aria-checked", "aria-selected"];
    return [...document.querySelectorAll("main *")].map((element) =>
      [element.localName, ...names.map((name) => element.getAttribute(name) ?? "-")].join(" "),
    );
  });

/** What a visitor sees of a field's value: its visible text, and the state of its visible parts. */
export const display = (page, name) =>
  page
    .locator(`.${name}-js`)
    .first()
    .evaluate((host) => [
      // biome-ignore lint/performance/useDomNodeTextContent: only the text that is shown counts.
      host.innerText.replace(/\s+/g, " ").trim(),
      ...[...host.querySelectorAll("[data-part]:not([aria-hidden=true][tabindex],[data-part=status]:empty)")]
        .filter((part) => part.checkVisibility())
        .map((part) => {
          const state = ["aria-valuenow", "aria-checked", "aria-selected"].map((each) => part.getAttribute(each));
          return [
            part.dataset.part,
            part.dataset.state?.match(/.*checked/),
            part.matches("input") ? part.value : "",
            ...state,
          ].join();
        }),
    ]);

/** Ids that repeat, and references to ids that do not exist. */
export const idFaults = (page) =>
  page.evaluate(() => {
    const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
    const faults = ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `repeated: ${id}`);
    for (const name of ["aria-labelledby", "aria-describedby", "aria-controls", "aria-activedescendant", "for"]) {
      for (const element of document.querySelectorAll(`[${name}]`)) {
        const missing = element
          .getAttribute(name)
          .split(" ")
          .filter((id) => !ids.includes(id));
        faults.push(...missing.map((id) => `${name} leads nowhere: ${id}`));
      }
    }
    return faults;
  });

export async function leave(page) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement.blur());
  await mounted(page);
}
