/** What an array shows: its placeholder, its triggers, and each row's view or edit container. */
import { isGenerated } from "../../core/runtime/generate.js";
import { isHiddenByCondition } from "../../core/runtime/holds.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { evaluate } from "../errors/evaluate.js";
import type { List, Part, Row } from "../fields/types.js";
import type { Form } from "../form.js";
import { all, type Control, OURS, setAttribute } from "../markup/dom.js";
import { getAt, isBlank } from "../values/paths.js";
import { maxItemsOf } from "./limits.js";
import { listFor } from "./lists.js";

/** Whether its rows open and close by what they hold. */
export const isAutomatic = ({ options }: List): boolean => (options.containerMode ?? "auto") === "auto";

/** The rows that hold an error, shown or not. */
export function faultyRows(form: Form): Set<Row> {
  const rows = new Set<Row>();
  for (const { spot } of evaluate(form, false).faults) for (let row = spot?.row; row; row = row.list.row) rows.add(row);
  return rows;
}

/** The data alone would not bring back how the server spelt a number or a list. */
function noteBefore(form: Form, row: Row): void {
  const inputs = all<Control>(row.element, "input[name]").filter(
    (each) => /text|number/.test(each.type) && !isGenerated(each),
  );
  row.before = { value: getAt(form.data, row.keys), texts: new Map(inputs.map((each) => [each, each.value])) };
}

export function setEditing(form: Form, row: Row, editing: boolean): void {
  if (editing && !row.editing && row.editing !== undefined) noteBefore(form, row);
  row.editing = editing;
}

function keepTotal(form: Form, list: List): void {
  const key = list.options.totalInput;
  if (!key) return;
  const quoted = `"${CSS.escape(key.replace(/^#/, ""))}"`;
  const input = form.element.querySelector<Control>(key[0] === "[" ? key : `[name=${quoted}],[id=${quoted}]`);
  if (!input) form.report(`data-total-input is "${key}"; expected the name or id of an input`, list.element);
  else if (input.value !== `${list.items.length}`) input.value = `${list.items.length}`;
}

/** The rows that an error has brought out from past `data-limit`. */
export const forced = new WeakSet<Row>();

function renderPart(form: Form, { element, name, row }: Part): void {
  const hide = (hidden: unknown): void => {
    if (!element.hasAttribute("data-visible-when")) setAttribute(element, "hidden", !!hidden);
  };
  if (name.endsWith("trigger") && element.localName === "button" && !element.hasAttribute("type"))
    setAttribute(element, "type", "button");
  if (name === "view" || name === "edit") hide(row && row !== row.pending && !!row.editing === (name === "view"));
  else if (name === "remove-trigger") hide(row && row.list.rows.length <= (row.list.options.keepItems ?? 0));
  else if (/^(add-trigger|open-trigger|placeholder|push-container)$/.test(name)) {
    const list = name === "push-container" ? row?.list : listFor(form, element);
    if (!list) return;
    const isFolded = !list.newcomer?.editing && list.rows.length > 0;
    if (name === "placeholder") hide(list.rows.length);
    else if (name === "push-container")
      hide(isFolded && form.parts.some((each) => each.name === "open-trigger" && listFor(form, each.element) === list));
    else if ((element.getAttribute("disabled") ?? OURS) === OURS) {
      setAttribute(element, "disabled", list.rows.length >= maxItemsOf(form, list) && OURS);
    }
    if (name === "open-trigger") hide(!isFolded);
  }
}

export function render(form: Form): void {
  for (const list of form.lists) {
    const { element, rows, options } = list;
    list.active = !isHiddenByCondition(element) && !element.closest("fieldset:disabled");
    list.revealed &&= list.active;
    keepTotal(form, list);
    rows.forEach((row: Row, index: number) => {
      const place = options.reverse ? rows.length - 1 - index : index;
      const isPast = place >= (options.limit ?? Infinity) && !forced.has(row);
      if ((row.element.getAttribute("hidden") ?? OURS) === OURS) setAttribute(row.element, "hidden", isPast && OURS);
    });
  }
  let faulty: Set<Row> | undefined;
  for (const part of form.parts) {
    const { row, name } = part;
    if (row && (name === "edit" || name === "view") && row !== row.pending) {
      if (row.editing === undefined) {
        const value = getAt(form.data, row.keys);
        faulty ??= faultyRows(form);
        const canEdit = !!firstUnfenced(row.element, "[data-part=edit]");
        row.editing =
          canEdit &&
          (isAutomatic(row.list) ? isBlank(value) || faulty.has(row) : row.list.options.containerMode === "edit");
        noteBefore(form, row);
      }
      setAttribute(row.element, "data-state", row.editing ? "edit" : "view");
    }
    renderPart(form, part);
  }
}
