/** Reads from the page what a `fields` part asks the generator for. */
import { closest } from "../../core/runtime/dom.js";
import { optionTable, readOptions } from "../../core/runtime/options.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import type { Request } from "../generator/generate.js";
import { type NameStyle, nameFor } from "../generator/place.js";
import { isControl } from "../markup/controls.js";
import { FIELDS_OPTIONS } from "../markup/declaration.js";
import { all } from "../markup/dom.js";
import { FIELDS, holds } from "../markup/drawn.js";
import type { Environment } from "../markup/environment.js";
import { isWithin, parseName, parsePointer, toPointer } from "../values/paths.js";

/** On what a `fields` part has drawn. */
export const DRAWN = "data-partwise-drawn";

const OPTIONS = optionTable(FIELDS_OPTIONS);
const ROW = "[data-part=array] [data-part=item],[data-part=push-container]";
const NAMED = "[name],[data-name],:is(input,select,textarea,[data-part=array])[data-path],[data-part=fields]";
const UP_TO_INDEX = /^.*(?:{index}|__prefix__|NEW_RECORD|(?<=[[.-])\d+(?=[\].-]|$))[\]-]*/;

interface FieldsOptions {
  path?: string;
  name?: string;
  names?: NameStyle;
  skip?: string[];
  references?: string[];
  rival?: Request["rival"];
}

/** A `fields` part, and the template that it is in. */
export interface Site {
  part: HTMLElement;
  template?: HTMLTemplateElement;
}

type Reading = Pick<Environment, "element" | "options" | "report">;

/** A component's `item` is no row. */
const isRow = (element: Element): boolean =>
  !!closest(element.parentElement, `[data-part=array],${HOSTS}`)?.matches("[data-part=array]") ||
  element.matches("[data-part=push-container]");

function rowAround(element: Element): HTMLElement | undefined {
  const row = closest<HTMLElement>(element.parentElement, ROW);
  return row ? (isRow(row) ? row : rowAround(row)) : undefined;
}

/** The row that a part is in, with its array and its index. */
function rowOf({ part, template }: Site): { row: HTMLElement; array: HTMLElement; index: string } | undefined {
  const row = rowAround(part) ?? (template?.content.firstElementChild as HTMLElement | undefined);
  const array =
    row && (row.closest<HTMLElement>("[data-part=array]") ?? template?.closest<HTMLElement>("[data-part=array]"));
  if (!row || !array) return;
  const peers = (): Element[] => all(array, ROW).filter((each) => each.closest("[data-part=array]") === array);
  const isPattern = row === template?.content.firstElementChild || row.dataset.part === "push-container";
  return { row, array, index: isPattern ? "{index}" : (row.dataset.index ?? `${peers().indexOf(row)}`) };
}

/** A path as the generator spells it: from the top, or in a row from `.`. */
function tidyPath(text: string | undefined, isInRow: boolean): string {
  const keys = !text || /^[./]/.test(text) ? parsePointer(text?.replace(/^\./, "") ?? "") : parseName(text);
  return (isInRow ? "." : "") + toPointer(keys);
}

/** The keys of what an element stands for. A row's index is wrapped, which tells it from a key. */
function keysOf(site: Site, path: string | undefined): Array<string | [index: string]> {
  const { array, index = "" } = rowOf(site) ?? {};
  const outer =
    array && keysOf({ part: array, template: array.isConnected ? undefined : site.template }, array.dataset.path);
  const own = parsePointer(tidyPath(path, false));
  if (!outer) return own;
  // In a row, a path from the top leads through that row.
  return [...outer, [index], ...(path?.[0] === "/" ? own.slice(outer.length + 1) : own)];
}

function pathOfField(element: HTMLElement, isInRow: boolean, prefix: string | undefined): string | undefined {
  const name = element.getAttribute("name") ?? element.getAttribute("data-name") ?? "";
  const own = element.getAttribute("data-path") ?? element.closest(`${HOSTS}:not(.form-js)`)?.getAttribute("data-path");
  if (own) return tidyPath(own.trim(), isInRow);
  const keys = isInRow ? parseName(name.replace(UP_TO_INDEX, "")) : parseName(name, prefix);
  return name ? (isInRow ? "." : "") + toPointer(keys) : undefined;
}

/** The paths that the author has written a field for, or given to another `fields` part. */
function takenAround(env: Reading, site: Site, path: string, hasWaited: boolean): Set<string> {
  const { row } = rowOf(site) ?? {};
  const id = env.element.getAttribute("id");
  const outside = row || !id ? [] : all(env.element.getRootNode() as Document, `[form="${CSS.escape(id)}"]`);
  const taken = new Set<string>();
  let isPast = false;
  for (const element of [...unfenced(row ?? env.element, NAMED), ...outside]) {
    isPast ||= element === site.part;
    const isOurs = element === site.part || element.closest(hasWaited ? ".pw-fields" : `[${DRAWN}]`);
    if (isOurs || (rowAround(element) ?? site.template?.content.firstElementChild ?? undefined) !== row) continue;
    if (element.matches(FIELDS)) {
      const other = tidyPath(element.dataset.path?.trim(), !!row);
      if (other === path ? !isPast : isWithin(other, path)) taken.add(other);
      continue;
    }
    const isField =
      isControl(element) || element.matches("[data-name],[data-part=array]") || element.localName.includes("-");
    const isButton = /^(submit|button|reset|image)$/.test(element.getAttribute("type") ?? "");
    const found = isField && !isButton && !isSummary(element) && pathOfField(element, !!row, env.options.prefix);
    if (found) taken.add(found);
  }
  return taken;
}

/** An array without controls only shows data. */
const isSummary = (element: Element): boolean =>
  element.matches("[data-part=array]") && !holds(element, `[name],[data-name],${FIELDS}`);

const formSerials = new WeakMap<Element, string>();

/** A snapshot may hold the ids of an earlier page, so a form without an id gets a random one to start from. */
function idPrefixOf(form: Element): string {
  if (!formSerials.has(form)) formSerials.set(form, `form${Math.random().toString(36).slice(2, 8)}`);
  return form.getAttribute("id") || (formSerials.get(form) as string);
}

export function requestOf(env: Reading, site: Site): Omit<Request, "schema"> & { taken: Set<string> } {
  const { part } = site;
  const options: FieldsOptions = readOptions(part, OPTIONS, (problem: string) => env.report(problem, part));
  const { names = "brackets", skip, references, rival } = options;
  const { prefix = "" } = env.options;
  const keys = keysOf(site, options.path);
  const start = keys.findLastIndex(Array.isArray) + 1;
  const path = (start ? "." : "") + toPointer(keys.slice(start) as string[]);
  const pointer = toPointer(keys.map((key) => (Array.isArray(key) ? "*" : key)));
  const name = keys.reduce((stem: string, key) => nameFor(stem, `${key}`, names, Array.isArray(key)), prefix);
  const idPrefix = idPrefixOf(env.element);
  const id = start ? [idPrefix, ...keys].join("-").replace(/\s/g, "_") : undefined;
  return {
    ...{ pointer, path, names, skip, references, rival, prefix, idPrefix },
    name: options.name ?? (start ? name : undefined),
    id: references ? part.id : id,
    taken: takenAround(env, site, path, !!references),
  };
}
