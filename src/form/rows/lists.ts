/** Finds the arrays of a form and their rows, and gives each its path. */
import { closest, isTag } from "../../core/runtime/dom.js";
import { optionTable, readOptions } from "../../core/runtime/options.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import type { List, Row } from "../fields/types.js";
import { controlsIn } from "../markup/controls.js";
import { ARRAY_OPTIONS } from "../markup/declaration.js";
import { all, type Control, setAttribute } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import type { Steps } from "../page/steps.js";
import { parseName, toPointer } from "../values/paths.js";
import { arrange, destroyControlsOf, isDestroyed, isPrintedDestroyed } from "./arrange.js";
import { keysOf, PLACEHOLDER, splitName } from "./names.js";
import { patternOf, stamp } from "./numbering.js";
import { byNumber } from "./order.js";

const OPTIONS = optionTable(ARRAY_OPTIONS);
const HOLDERS = `[data-part=array],[data-part=item],[data-part=push-container],${HOSTS}`;
const NAMED = "input[name],select[name],textarea[name],[data-name],:is(input,select,textarea)[data-path]";

export function rowFor(model: Pick<Model, "rowElements">, element: HTMLElement, list: List): Row {
  const row = model.rowElements.get(element) ?? ({ element, extras: [] } as unknown as Row);
  model.rowElements.set(element, Object.assign(row, { list }));
  return row;
}

/** The array that a part works on: the one that its `data-path` names, or else the one around it. */
export function listFor(
  model: Pick<Model, "lists" | "listOf">,
  part: Element,
  lists: List[] = model.lists,
): List | undefined {
  const path = part.getAttribute("data-path")?.trim();
  const holder = (each: Element): unknown =>
    closest(each.parentElement, "[data-part=array] [data-part=item],[data-part=push-container]");
  const named = path
    ? lists.filter((list: List) => list.options.path === path && holder(list.element) === holder(part))
    : [];
  return (
    named.find((list: List) => !list.isMirror) ??
    named[0] ??
    model.listOf.get(part.closest("[data-part=array]") ?? part)
  );
}

/** Takes in the rows that the server printed: their numbers, their hidden ids and their marks. */
function adopt(list: List): void {
  const indexOf = (control: Element): string | undefined =>
    splitName(control.getAttribute("name") ?? "", list.stems)?.[0];
  const strangers = list.items.filter(({ element }: Row) => !element.dataset.itemNo);
  if (!strangers.length) return;
  const byIndex = new Map<unknown, HTMLElement>();
  list.items.forEach(({ element }: Row, position: number) => {
    const controls = all<Control>(element, "[name]");
    element.dataset.index ??= controls.map(indexOf).find((index) => index && !PLACEHOLDER.test(index)) ?? `${position}`;
    byIndex.set(element.dataset.index, element);
    const mark = destroyControlsOf(element).find(
      (each) => each.checked || (each.type === "hidden" && /^(1|true|on)$/i.test(each.value)),
    );
    if (
      mark &&
      !element.dataset.itemNo &&
      (mark.type === "hidden" || element.querySelector("[data-part=remove-trigger]"))
    ) {
      setAttribute(element, "data-destroyed", true);
      setAttribute(element, "hidden", true);
    }
  });
  // Rails prints a saved row's id after the row.
  for (const input of all(list.element, "input[type=hidden]")) {
    if (input.closest("[data-part=item],[data-part=array]") === list.element)
      byIndex.get(indexOf(input))?.append(input);
  }
  let itemNo = 0;
  for (const row of inOrder(list)) {
    const { element } = row;
    if (!isDestroyed(row)) itemNo++;
    if (element.dataset.itemNo) continue;
    element.dataset.itemNo = `${itemNo}`;
    if (PLACEHOLDER.test(element.outerHTML)) stamp(element, list, element.dataset.index as string, itemNo);
  }
}

/** All rows, in the order of the data. */
export function inOrder({ items, options }: List): Row[] {
  const indexOf = (row: Row): number => Number(row.element.dataset.place ?? row.element.dataset.index);
  return options.reverse ? [...items].sort((a, b) => indexOf(a) - indexOf(b) || 0) : items;
}

/** A row may hold nothing but another array's template. */
function firstControlIn(root: ParentNode | undefined): Element | undefined {
  if (!root) return;
  return (
    root.querySelector(NAMED) ??
    // In a template, a custom element does not tell yet whether it is a control.
    all(root, "[name]").find(
      (each) => each.localName.includes("-") && /[[{]|__/.test(`${each.getAttribute("name")}`),
    ) ??
    all<HTMLTemplateElement>(root, "template")
      .map(({ content }) => firstControlIn(content))
      .find(Boolean)
  );
}

function settle(
  env: Pick<Environment, "options" | "report">,
  list: List,
  inner: Map<Row | undefined, List[]>,
  settled: List[],
): void {
  const { options, row: outer, template } = list;
  list.keys = options.path ? resolvePath(options.path, outer) : [];
  list.stems = patternOf(list).stems;
  const sample = firstControlIn(template?.content ?? list.items[0]?.element);
  if (template || list.items.length || list.isMirror === undefined) list.isMirror = !sample;
  if (!options.path) {
    const name = (sample?.getAttribute("name") ?? "").replace(/\W?({index}|\[]).*/, "");
    list.keys = (outer && keysOf(name, outer)) ?? parseName(name, env.options.prefix);
  }
  if (!list.keys.length) return void env.report('expected data-path, as in data-path="/accounts"', list.element);
  list.path = toPointer(list.keys);
  const isFresh = list.items.every(({ element }: Row) => !element.dataset.itemNo);
  adopt(list);
  const ordered = isFresh ? byNumber(inOrder(list), "defaultValue") : inOrder(list);
  list.printed ??= ordered
    .filter(({ element }: Row) => !element.hasAttribute("data-new") || outer?.element.hasAttribute("data-new"))
    .map((row: Row) => [row, row.element.dataset.index as string, isPrintedDestroyed(row)]);
  list.rows = ordered.filter((row: Row) => !isDestroyed(row));
  // The page itself has removed, added or moved rows.
  const isShifted = list.rows.some((row: Row, index: number) => row.element.dataset.itemNo !== `${index + 1}`);
  if (isShifted || (options.reverse && ordered[0] !== list.items.at(-1))) arrange(list, ordered, isShifted);
  list.container = list.items[0]?.element.parentElement ?? list.container;
  for (const row of list.items) {
    row.gone = isDestroyed(row) || outer?.gone;
    // The scan passes over it, and only what has a scope stays hidden whatever a stylesheet says.
    if (isDestroyed(row)) row.element.dataset.scope ??= "form";
    // A snapshot keeps the row hidden, but loses the tick that deletes it.
    const mark = isDestroyed(row) && destroyControlsOf(row.element).at(-1);
    if (mark && mark.type === "checkbox") mark.checked = true;
  }
  if (!outer?.gone) settled.push(list);
  for (const [index, row] of [...list.rows, ...(list.newcomer ? [list.newcomer] : [])].entries()) {
    const path = `${list.path}/${index}`;
    if (row.path !== path) Object.assign(row, { path, keys: [...list.keys, index] });
    row.pending = row === list.newcomer ? row : outer?.pending;
    for (const each of inner.get(row) ?? []) settle(env, each, inner, settled);
  }
  // With no form to own them, the controls of a row that has not joined are never posted.
  if (list.newcomer)
    for (const control of controlsIn(list.newcomer.element)) setAttribute(control, "form", "partwise:none");
}

export function scanLists({ env, model }: Pick<Steps, "env" | "model">): void {
  const lists: List[] = [];
  const isOwn = (part: Element): boolean => part.closest(".form-js") === env.element;
  for (const element of unfenced(env.element, "[data-part=array]").filter(isOwn)) {
    const list = model.listOf.get(element) ?? ({ element, spare: [], rows: [] } as unknown as List);
    const options = readOptions(element, OPTIONS, (problem: string) => env.report(problem, element));
    model.listOf.set(element, Object.assign(list, { options, items: [], template: undefined, newcomer: undefined }));
    lists.push(list);
  }
  for (const part of unfenced(env.element, "[data-part=item],[data-part=item-template],[data-part=push-container]")) {
    const name = part.dataset.part;
    const list =
      name === "push-container"
        ? listFor(model, part, lists)
        : model.listOf.get(closest(part.parentElement, HOLDERS) ?? part);
    if (!list) continue;
    if (name === "item") list.items.push(rowFor(model, part, list));
    else if (isTag(part, "template")) list.template = part;
    else list.newcomer = rowFor(model, part, list);
  }
  const inner = new Map<Row | undefined, List[]>();
  for (const list of lists) {
    let up = list.element.parentElement;
    while (up && !model.rowElements.has(up)) up = up.parentElement;
    list.row = up ? model.rowElements.get(up) : undefined;
    inner.set(list.row, [...(inner.get(list.row) ?? []), list]);
  }
  model.lists = [];
  for (const list of inner.get(undefined) ?? []) settle(env, list, inner, model.lists);
}
