import { mounted } from "../support/fixtures.js";

export const json = (attribute, key, value) =>
  `<script type="application/json" data-${attribute}="${key}">${typeof value === "string" ? value : JSON.stringify(value)}</script>`;

export const field = (label, name, attributes = "", around = "") =>
  `<div data-part="field" ${around}><label>${label} <input name="${name}" ${attributes}></label></div>`;

export const trigger = (part, text, attributes = "") =>
  `<button type="button" data-part="${part}-trigger" ${attributes}>${text}</button>`;

export const item = (body) => `<div data-part="item">${body}</div>`;

export const array = (path, row, { printed = "", attributes = "", add = "Add" } = {}) =>
  `<fieldset data-part="array" data-path="${path}" ${attributes}>${printed}
    <template data-part="item-template">${item(row)}</template>${trigger("add", add)}</fieldset>`;

/** The form `#f`, with a Send button. */
export const form = (body, { schema, data, attributes = "" } = {}) =>
  `${schema ? json("schema", "s", schema) : ""}${data ? json("form", "d", data) : ""}
  <form id="f" class="form-js" action="/echo" method="post" ${schema ? 'data-schema="s"' : ""} ${data ? 'data-json="d"' : ""} ${attributes}>
    ${body}<button id="send">Send</button></form>`;

export const object = (properties, ...required) => ({ type: "object", properties, required });
export const STRING = { type: "string" };

/** Runs a function in the page with a form's API. */
export const withApi = (page, run, argument, id = "f") =>
  page.evaluate(`Partwise.get(${JSON.stringify(id)}).then((api) => (${run})(api, ${JSON.stringify(argument)}))`);

export const dataOf = (page, id) => withApi(page, (api) => api.data, null, id);

/** The errors on show, each as `name: message`, through the attributes that tie them to their controls. */
export const shown = (page, scope = "form") =>
  page.locator(scope).evaluate((root) =>
    [...root.querySelectorAll("[name][aria-invalid=true]")].map((control) => {
      const ids = control.getAttribute("aria-describedby")?.split(" ") ?? [];
      return `${control.name}: ${ids.map((id) => document.getElementById(id).textContent).join(" ")}`;
    }),
  );

export const input = (scope, name) => scope.locator(`[name="${name}"]`);
export const click = (scope, name, nth = 0) => scope.getByRole("button", { name, exact: true }).nth(nth).click();

export async function send(page) {
  await page.locator("#send").click();
}

/** What the server got. */
export async function echoed(page) {
  return (await page.locator("#posted").textContent()).split("\n");
}

/** Holds back the files that match until the returned function is called. */
export async function hold(page, pattern) {
  let release;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => gate.then(() => route.continue()));
  return async () => release();
}

export async function reload(page) {
  await page.reload();
  await mounted(page);
}

export const REQUIRED = "This field is required.";

/** Types texts into controls, by name. */
export async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await input(page, name).fill(text);
}
