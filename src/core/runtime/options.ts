/** Reads options from attributes, as servers print them. */

import type { Option, OptionDetails, ValueType } from "../declaration.js";
import { closest, isElement } from "./dom.js";
import { authored, authoredNames } from "./ledger.js";
import { kebab } from "./names.js";

export type Values = Record<string, unknown>;

/** Options by attribute name, each with its path in the result. */
export type OptionTable = Map<string, [path: string[], option: OptionDetails]>;

const BARE_BOOLEAN = /^(disabled|readonly|required|multiple|open)$/;

export const detailsOf = (option: Option): OptionDetails =>
  typeof option === "string" || Array.isArray(option) ? { type: option as ValueType } : (option as OptionDetails);

/** `onValueChange` is `value-change`. */
export const eventNameOf = (prop: string): string => kebab(prop).replace(/^on-/, "");

export function optionTable(options: object, table: OptionTable = new Map(), outer: string[] = []): OptionTable {
  for (const [key, option] of Object.entries(options)) {
    const details = detailsOf(option as Option);
    const { type, group, alias = [] } = details;
    const path = [...outer, key];
    if (group) optionTable(group, table, path);
    if (group || type === "script") continue;
    const word = key.toLowerCase();
    const names = [type === "event" ? `data-on-${eventNameOf(key)}` : `data-${kebab(details.name ?? key)}`, ...alias];
    if (type === "boolean") names.push(`data-${word}`, ...(BARE_BOOLEAN.test(word) ? [word] : []));
    for (const name of names) table.set(name, [path, details]);
  }
  return table;
}

export function parseBoolean(text: string, ownName?: string): boolean | undefined {
  const word = text.toLowerCase();
  if (/^(|true|1|yes|on)$/.test(word) || word.replaceAll("-", "") === ownName?.replace(/^data-|-/g, "")) return true;
  if (/^(false|0|no|off)$/.test(word)) return false;
}

export function parseList(text: string): string[] | undefined {
  if (text[0] !== "[") return text.split(/\s*,\s*/).filter(Boolean);
  // Numbers are quoted first, so that a 19-digit id keeps its digits.
  const list = parseJson(
    text.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi, (all, number) => (number ? `"${all}"` : all)),
  );
  return Array.isArray(list) && list.every((entry: unknown) => typeof entry === "string") ? list : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, (key: string, value: unknown) => (key === "__proto__" ? undefined : value));
  } catch {
    return undefined;
  }
}

export const parseNumber = (text: string): number | undefined =>
  text && !Number.isNaN(Number(text)) ? Number(text) : undefined;

type Reader = [parse: (text: string, attribute: string, element: Element) => unknown, expected: string];

const READERS: Record<string, Reader> = {
  boolean: [parseBoolean, "true or false"],
  number: [parseNumber, "a number"],
  list: [parseList, "a list with commas, or a JSON array"],
  json: [parseJson, "JSON"],
};

function readerOf({ type, parse, expected = "another value" }: OptionDetails): Reader {
  if (parse) return [parse, expected];
  if (typeof type !== "object") return READERS[type as string] ?? [String, ""];
  return [
    (text: string) => type.find((word) => word.toLowerCase() === text.toLowerCase()),
    `one of ${type.join(", ")}`,
  ];
}

/** Reads an element's options. A value that is not valid is reported and left unset. */
export function readOptions(element: Element, table: OptionTable, report: (problem: string) => void): Values {
  const values: Values = {};
  for (const attribute of authoredNames(element)) {
    const entry = table.get(attribute);
    const text = entry && authored(element, attribute)?.trim();
    if (!entry || text === undefined) continue;
    const [path, option] = entry;
    const isUnset = /^(None|null|undefined)$/.test(text) || (!text && option.type !== "boolean");
    if (isUnset && option.type !== "text") continue;
    const [parse, expected] = readerOf(option);
    const value = parse(text, attribute, element);
    if (value === undefined) {
      report(`${attribute} is "${text.slice(0, 80)}"; expected ${expected}`);
      continue;
    }
    let target = values;
    for (const key of path.slice(0, -1)) {
      target[key] ??= {};
      target = target[key] as Values;
    }
    target[path.at(-1) as string] = value;
  }
  return values;
}

/** The nearest `lang` or `dir`, across shadow roots. */
export function inherited(element: Element, name: string): string | undefined {
  const value = authored(element, name) || closest(element, `[${name}]:not(:scope,[${name}=""])`)?.getAttribute(name);
  const { host } = element.getRootNode() as ShadowRoot;
  return value?.trim() || (isElement(host) ? inherited(host, name) : undefined);
}

export function inheritLocale({ element, options }: { element: Element; options: { locale?: string } }): void {
  options.locale ??= parseLocale(inherited(element, "lang") ?? "");
}

/** `data-eager` on a host, or around it, starts it without waiting for its visitor. */
export function isEager(element: Element): boolean {
  const text = closest(element, "[data-eager]")?.getAttribute("data-eager");
  return text != null && !!parseBoolean(text.trim(), "data-eager");
}

export function parseLocale(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** The values that a script or a server's header means by a list, by one value, or by none. Ids compare as strings. */
export const toValues = (given: unknown): string[] => [given ?? []].flat().map(String);
