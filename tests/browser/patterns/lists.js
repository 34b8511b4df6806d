/** Markup for the tables of the kinds that offer a choice. */

/** Options by their labels. `*` after a label selects it, and `!` disables it. */
export const options = (...labels) =>
  labels
    .map((label) => {
      const flags = `${label.includes("*") ? " selected" : ""}${label.includes("!") ? " disabled" : ""}`;
      return `<option${flags}>${label.replace(/[*!]/g, "")}</option>`;
    })
    .join("");

export const group = (label, ...labels) => `<optgroup label="${label}">${options(...labels)}</optgroup>`;

export const crates = (count) => Array.from({ length: count }, (_, index) => `Crate ${index + 1}`);

/** A host around a select that is named "Fruit" and posts as `f`. */
export const around = (kind, inner, { host = "", select = "" } = {}) =>
  `<div class="${kind} ${kind}-js" ${host}><label for="f">Fruit</label><select id="f" name="f" ${select}>${inner}</select></div>`;

/** The same with parts. */
export const withParts = (kind, inner, host = "") =>
  `<div class="${kind} ${kind}-js" data-name="f" ${host}><label data-part="label">Fruit</label>${inner}</div>`;

/** The same with JSON. */
export const withJson = (kind, data, host = "") =>
  `<script type="application/json" id="k">${JSON.stringify(data)}</script>${withParts(kind, "", `data-json="k" ${host}`)}`;

export const items = (...labels) =>
  labels.map((label) => `<div data-part="item" data-value="${label}">${label}</div>`).join("");

export const values = (...chosen) => chosen.map((value) => `f=${value}`);
