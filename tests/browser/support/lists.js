import { expect, posted } from "./fixtures.js";

export const optionsOf = (entries) =>
  Object.entries(entries)
    .map(([value, label]) => `<option value="${value}">${label}</option>`)
    .join("");

export const COUNTRIES = optionsOf({ "": "Pick one", NO: "Norway", PL: "Poland", PT: "Portugal", SE: "Sweden" });

export const manyOptions = (count) =>
  Array.from({ length: count }, (_, index) => `<option value="v${index}">Item ${index}</option>`).join("");

/** A host of a kind around a labelled select, in a form. */
export const aroundSelect = (kind, { host = "", select = "", options = COUNTRIES } = {}) =>
  `<form><div id="host" class="${kind} ${kind}-js" ${host}><label for="native">Country</label>
    <select id="native" name="c" ${select}>${options}</select></div><button id="send">Send</button></form>`;

/** A host of a kind that has a name and nothing else, in a form. */
export const named = (kind, attributes, inner = "") =>
  `<form><div id="host" class="${kind} ${kind}-js" data-name="c" data-aria-label="Choice" ${attributes}>${inner}</div>
    <button id="send">Send</button></form>`;

export const part = (page, name) => page.locator(`#host [data-part=${name}]`);
export const option = (page, name) => page.getByRole("option", { name, exact: true });
export const shownOptions = (page) => page.locator("#host [data-part=item]:visible");
export const activeItem = (page) => page.locator("#host [data-part=item][data-highlighted]");

/** Counts the submits of the page, and keeps them from leaving it. */
export async function trapSubmits(page) {
  await page.evaluate(() => {
    window.submits = [];
    document.addEventListener("submit", (event) => {
      event.preventDefault();
      window.submits.push([...new FormData(event.target)].map((entry) => entry.join("=")).join("&"));
    });
  });
  return () => page.evaluate(() => window.submits);
}

export const setScript = (page, data) =>
  page.locator("script[type*=json]").evaluate((script, text) => script.replaceChildren(text), JSON.stringify(data));

export const expectPosted = (page, entries) => expect.poll(() => posted(page)).toEqual(entries);

/** Opens a list that takes the focus from its trigger. */
export async function open(page) {
  await part(page, "trigger").click();
  await expect(part(page, "content")).toBeFocused();
}
