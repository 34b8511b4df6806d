/**
 * Zag finds parts by id. An element may have another id than the one Zag gave it (the author's, another kind's, or
 * none), so each host keeps a table from Zag's ids to elements, and references are translated through it.
 */
import type { PartProps } from "../declaration.js";
import { authored } from "./ledger.js";
import { camel, safeId } from "./names.js";
import type { Values } from "./options.js";
import type { BoundPart } from "./parts.js";

export type IdTable = Map<string, BoundPart>;

const REFERENCES = ["aria-activedescendant", "aria-controls", "aria-describedby", "aria-labelledby", "htmlFor"];

/** The author's ids, for Zag's `ids` prop. */
export function authoredIds(parts: BoundPart[], machineId: string): Values {
  const ids: Values = {};
  const tables = new Map<string, Map<unknown, string>>();
  for (const { name, id, item, declaration } of parts) {
    const { idKey, of, options } = declaration;
    const value = `${item.value}`;
    if (!of && !options) ids[idKey ?? camel(name)] ??= id || undefined;
    else if (idKey && (id || safeId(value) !== value)) {
      const table = tables.get(idKey) ?? new Map<unknown, string>();
      tables.set(idKey, table.set(item.value, id || `${machineId}:${name}:${safeId(value)}`));
      ids[idKey] = (key: unknown): string | undefined => table.get(key);
    }
  }
  return ids;
}

/** Enters a part in the table, and leaves in its props the id that the element is to have. */
export function settleId(part: BoundPart, props: PartProps, table: IdTable, isHost: boolean): void {
  const zagId = props.id as string | undefined;
  if (zagId) table.set(zagId, part);
  const isNameless = isHost || part.declaration.anonymous;
  props.id = part.id || (zagId && !isNameless ? safeId(zagId) : undefined);
}

/** Points references at the ids that elements really have, and drops those that lead nowhere. */
export function translateReferences(element: Element, props: PartProps, resolve: (id: string) => string | undefined) {
  for (const key of REFERENCES) {
    const value = props[key] as string | undefined;
    if (value) props[key] = resolve(value) ?? (value.split(" ").map(resolve).join(" ").trim() || undefined);
  }
  const described = props["aria-describedby"] && authored(element, "aria-describedby");
  if (described) props["aria-describedby"] = `${described} ${props["aria-describedby"]}`;
  keepAuthorsName(element, props);
}

/** The id that a part has while idle, which is the one that it keeps when the host runs. */
export const idOf = (element: Element, zagId: string): string =>
  authored(element, "id") || element.getAttribute("data-id") || safeId(zagId);

/** A name from the author beats Zag's. */
export function keepAuthorsName(element: Element, props: PartProps): void {
  if (!props["aria-label"] && !props["aria-labelledby"]) return;
  if (authored(element, "aria-label") || authored(element, "aria-labelledby")) {
    props["aria-label"] = props["aria-labelledby"] = undefined;
  }
}
