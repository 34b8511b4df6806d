/** Finds a host's parts. */

import type { AnyTypes, Host, Part, PartDeclaration } from "../declaration.js";
import { authored, GENERATED } from "./ledger.js";
import { type OptionTable, optionTable, readOptions, type Values } from "./options.js";
import { belongsTo } from "./ownership.js";

export interface BoundPart extends Part<AnyTypes> {
  readonly declaration: PartDeclaration<AnyTypes>;
  item: Values;
  parent?: BoundPart;
  /** The value that was filled in, which stays when neighbours come and go. */
  filled?: string;
  /** The `state` at the last render. */
  state?: object;
  /** By handler name, the functions that remove the part’s listeners. */
  listeners?: Map<string, () => void>;
}

export type PartDeclarations = Record<string, PartDeclaration<AnyTypes>>;

type Found = Array<[element: HTMLElement, name: string]>;

/** A part that was generated with a scope is that kind's, as the error that a form puts inside a select is. */
function isPartOf(host: Host<AnyTypes>, element: Element, name: string): boolean {
  const scope = element.hasAttribute(GENERATED) && authored(element, "data-scope");
  return (!scope || scope === host.kind) && belongsTo(host.element, host.page, element, name);
}

/** By part name. The browser finds the parsed form sooner for a string that it has seen. */
const selectors: Record<string, string> = Object.create(null);

/** The elements in another whose `data-part` has a name, whoever owns them. */
function marked(within: Element, name: string): HTMLElement[] {
  const found: HTMLElement[] = [];
  selectors[name] ??= `[data-part~=${name} i]`;
  const list = within.querySelectorAll<HTMLElement>(selectors[name]);
  // Spreading a NodeList is several times slower.
  for (let index = 0, { length } = list; index < length; index++) found.push(list[index] as HTMLElement);
  return found;
}

/** The host's own elements that the author, or a behaviour, marked with `data-part`. */
function findMarked(host: Host<AnyTypes>): Found {
  const found: Found = [];
  for (const element of host.element.querySelectorAll<HTMLElement>("[data-part]")) {
    // Only a name in camel case, as Corex has a few, keeps its capitals.
    const name = authored(element, "data-part")
      ?.trim()
      .replace(/^[A-Z].*/, (word: string) => word.toLowerCase());
    if (name && isPartOf(host, element, name)) found.push([element, name]);
  }
  return found;
}

/** The host's own elements for a part that the author, or a behaviour, marked. */
export const markedParts = (host: Host<AnyTypes>, name: string, within: Element = host.element): HTMLElement[] =>
  marked(within, name).filter((each: HTMLElement) => authored(each, "data-part") && isPartOf(host, each, name));

const optionTables = new WeakMap<object, OptionTable>();

export function tableOf(options: object): OptionTable {
  const table = optionTables.get(options) ?? optionTable(options);
  optionTables.set(options, table);
  return table;
}

/** Reads the marked and the claimed parts, keeping the objects of those that were there before. */
export function scanParts(
  host: Host<AnyTypes> & { claims?: Map<string, HTMLElement[]> },
  declarations: PartDeclarations,
  before: BoundPart[],
): BoundPart[] {
  const found = findMarked(host);
  for (const [name, claimed] of host.claims ?? []) for (const each of claimed) found.push([each, name]);
  if (!found.some(([, name]) => name === "root")) found.unshift([host.element, "root"]);
  const known = new Map(before.map((part: BoundPart) => [part.element, part]));
  const parts = new Map<Element, BoundPart>();
  for (const [element, name] of found) {
    const declaration = Object.hasOwn(declarations, name) && declarations[name];
    if (!declaration) continue;
    const old = known.get(element);
    const part = old?.name === name ? Object.assign(old, { declaration }) : { name, element, declaration, item: {} };
    const table = declaration.options && tableOf(declaration.options);
    part.item = table ? readOptions(element, table, (problem: string) => host.report(problem, element)) : {};
    part.id = authored(element, "id");
    parts.set(element, part);
  }
  const list = [...parts.values()];
  for (const part of list) part.declaration.read?.(part.item, part.element, host);
  fillValues(list.filter(({ declaration: { options } }: BoundPart) => options?.value || options?.id));
  for (const part of list) {
    const { of } = part.declaration;
    part.parent = undefined;
    for (let up = of && part.element.parentElement; up && !part.parent; up = up.parentElement) {
      const outer = parts.get(up);
      if (outer && of?.includes(outer.name)) part.parent = outer;
      if (up === host.element) break;
    }
    if (part.parent) part.item = part.parent.item;
    // Where `data-id` is no option, Corex reads it as the part's id.
    const keyed = (part.parent ?? part).declaration.options?.id;
    if (!keyed && part.element !== host.element) part.id ||= authored(part.element, "data-id");
  }
  checkRequired(host, declarations, list);
  return list;
}

/** Gives each repeated part a value of its own: the author's, else its id, else one from its position. */
function fillValues(parts: BoundPart[]): void {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  const take = (part: BoundPart, wanted: string): string => {
    let value = wanted;
    for (let repeat = counts.get(`${part.name} ${wanted}`) ?? 2; taken.has(`${part.name} ${value}`); repeat++) {
      counts.set(`${part.name} ${wanted}`, repeat);
      value = `${wanted}~${repeat}`;
    }
    taken.add(`${part.name} ${value}`);
    part.item.value = value;
    return value;
  };
  for (const part of parts) {
    part.given = (part.item.value as string | undefined) ?? (part.id || part.filled);
    if (part.given !== undefined) take(part, part.given);
  }
  for (const part of parts) {
    const position = counts.get(part.name) ?? 0;
    counts.set(part.name, position + 1);
    if (part.given === undefined) part.given = part.filled = take(part, `${part.name}-${position}`);
  }
}

function checkRequired(host: Host<AnyTypes>, declarations: PartDeclarations, parts: BoundPart[]): void {
  for (const [name, { required, of }] of Object.entries(declarations)) {
    if (!required) continue;
    const problem = `no part found; expected an element with data-part="${name}" in it`;
    const owners = new Set(parts.filter((part) => part.name === name).map((part: BoundPart) => part.parent));
    if (!of && !owners.size) throw new Error(problem);
    for (const part of parts) if (of?.includes(part.name) && !owners.has(part)) host.report(problem, part.element);
  }
}
