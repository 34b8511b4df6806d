/** What an array shows: its placeholder, its triggers, and each row's view or edit container. */
import { isGenerated } from "../../core/runtime/generate.js";
import { isHiddenByCondition } from "../../core/runtime/holds.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import type { Store } from "../data/store.js";
import type { List, Part, Row } from "../fields/types.js";
import { all, type Control, OURS, setAttribute } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import type { Steps } from "../page/steps.js";
import { copyOf, entryFor, getAt, isBlank } from "../values/paths.js";
import { maxItemsOf } from "./limits.js";
import { listFor } from "./lists.js";

export type ViewSteps = Pick<Steps, "env" | "schemas" | "model" | "store" | "findFaults">;

/** Whether its rows open and close by what they hold. */
export const isAutomatic = ({ options }: List): boolean => (options.containerMode ?? "auto") === "auto";

/** The rows that hold an error, shown or not. */
export function faultyRows({ findFaults }: Pick<Steps, "findFaults">): Set<Row> {
  const rows = new Set<Row>();
  for (const { spot } of findFaults(false).faults) for (let row = spot?.row; row; row = row.list.row) rows.add(row);
  return rows;
}

/** The data alone would not bring back how the server spelt a number or a list. */
function noteBefore(store: Pick<Store, "data">, row: Row): void {
  const inputs = all<Control>(row.element, "input[name]").filter(
    (each) => /text|number/.test(each.type) && !isGenerated(each),
  );
  row.before = { value: getAt(store.data, row.keys), texts: new Map(inputs.map((each) => [each, each.value])) };
}

export function setEditing(store: Pick<Store, "data">, row: Row, editing: boolean): void {
  if (editing && !row.editing && row.editing !== undefined) noteBefore(store, row);
  row.editing = editing;
}

function keepTotal(env: Pick<Environment, "element" | "report">, list: List): void {
  const key = list.options.totalInput;
  if (!key) return;
  const quoted = `"${CSS.escape(key.replace(/^#/, ""))}"`;
  const input = env.element.querySelector<Control>(key[0] === "[" ? key : `[name=${quoted}],[id=${quoted}]`);
  if (!input) env.report(`data-total-input is "${key}"; expected the name or id of an input`, list.element);
  else if (input.value !== `${list.items.length}`) input.value = `${list.items.length}`;
}

/** The rows that an error has brought out from past `data-limit`. */
export const forced = new WeakSet<Row>();

/** The row that a move trigger would swap its own with. */
export function neighbourOf(row: Row, trigger: string): Row | undefined {
  const { rows, options } = row.list;
  const step = (trigger === "move-up-trigger") === !options.reverse ? -1 : 1;
  const place = rows.indexOf(row);
  return place < 0 ? undefined : rows[place + step];
}

/** Whether an `open-trigger` stands in for the push container. */
function isOpenTriggerDue({ env, store }: ViewSteps, list: List): boolean {
  const test = entryFor(env.options.showOpenButtonWhen, list.path);
  if (test) return !!env.guard(() => test(list.rows.map(({ keys }: Row) => copyOf(getAt(store.data, keys)))));
  const when = list.options.showOpenButtonWhen ?? "has-rows";
  return when === "always" || (when === "has-rows" && list.rows.length > 0);
}

/** A row is new from when the visitor adds it until it is first closed. */
const isNew = (row: Row): boolean => row === row.pending || (!!row.editing && !row.before);

/** On a handle that the form has named, which a snapshot must go on numbering. */
const NAMED = "data-partwise-named";

function renderHandle(env: Pick<Environment, "formatMessage">, handle: HTMLElement, row: Row | undefined): void {
  setAttribute(handle, "aria-disabled", (!row || row === row.pending || row.list.rows.length < 2) && "true");
  const hasName = handle.matches("[aria-label],[aria-labelledby]") || /\p{L}/u.test(handle.textContent);
  if (hasName && !handle.hasAttribute(NAMED)) return;
  setAttribute(handle, NAMED, true);
  setAttribute(handle, "aria-label", env.formatMessage("form.moveRow", { itemNo: row?.element.dataset.itemNo }));
}

function renderPart(steps: ViewSteps, { element, name, row }: Part): void {
  const { model } = steps;
  const hide = (hidden: unknown): void => {
    if (!element.hasAttribute("data-visible-when")) setAttribute(element, "hidden", !!hidden);
  };
  if (name.endsWith("trigger") && element.localName === "button" && !element.hasAttribute("type"))
    setAttribute(element, "type", "button");
  if (name === "view" || name === "edit") hide(row && row !== row.pending && !!row.editing === (name === "view"));
  else if (name === "remove-trigger") hide(row && row.list.rows.length <= (row.list.options.keepItems ?? 0));
  else if (name === "title-when-new") hide(!row || !isNew(row));
  else if (name === "item-title")
    hide(row && isNew(row) && model.parts.some((each: Part) => each.row === row && each.name === "title-when-new"));
  else if (name === "drag-trigger") renderHandle(steps.env, element, row);
  else if (name.startsWith("move-")) setAttribute(element, "aria-disabled", !(row && neighbourOf(row, name)) && "true");
  else if (/^(add-trigger|open-trigger|placeholder|push-container)$/.test(name)) {
    const list = name === "push-container" ? row?.list : listFor(model, element);
    if (!list) return;
    const isFolded = !list.newcomer?.editing && isOpenTriggerDue(steps, list);
    if (name === "placeholder") hide(list.rows.length);
    else if (name === "push-container")
      hide(
        isFolded && model.parts.some((each) => each.name === "open-trigger" && listFor(model, each.element) === list),
      );
    else if ((element.getAttribute("disabled") ?? OURS) === OURS) {
      setAttribute(element, "disabled", list.rows.length >= maxItemsOf(steps, list) && OURS);
    }
    if (name === "open-trigger") hide(!isFolded);
  }
}

export function render(steps: ViewSteps): void {
  const { env, model, store } = steps;
  for (const list of model.lists) {
    const { element, rows, options } = list;
    list.active = !isHiddenByCondition(element) && !element.closest("fieldset:disabled");
    list.revealed &&= list.active;
    keepTotal(env, list);
    rows.forEach((row: Row, index: number) => {
      const place = options.reverse ? rows.length - 1 - index : index;
      const isPast = place >= (options.limit ?? Infinity) && !forced.has(row);
      if ((row.element.getAttribute("hidden") ?? OURS) === OURS) setAttribute(row.element, "hidden", isPast && OURS);
    });
  }
  let faulty: Set<Row> | undefined;
  for (const part of model.parts) {
    const { row, name } = part;
    if (row && (name === "edit" || name === "view") && row !== row.pending) {
      if (row.editing === undefined) {
        const value = getAt(store.data, row.keys);
        faulty ??= faultyRows(steps);
        const canEdit = !!firstUnfenced(row.element, "[data-part=edit]");
        row.editing =
          canEdit &&
          (isAutomatic(row.list) ? isBlank(value) || faulty.has(row) : row.list.options.containerMode === "edit");
        noteBefore(store, row);
      }
      setAttribute(row.element, "data-state", row.editing ? "edit" : "view");
    }
    renderPart(steps, part);
  }
}
