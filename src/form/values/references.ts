/** Follows a `$ref` within one document, whose parts may each have their own `$id`. */
import { type Data, getAt, isObject, parsePointer } from "./paths.js";

/** Stands for the address of a document that names none. Nothing is ever fetched. */
const NO_ADDRESS = "https://partwise.invalid/";
const HOLDS_DATA = /^(const|enum|default|examples?)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions|schemas)$/;

interface Index {
  /** The address of the part that each schema is in. */
  bases: Map<unknown, string>;
  /** Parts by their address, and anchors by that and their fragment. */
  named: Map<string, Data>;
}

const indexes = new WeakMap<object, Index>();

function addressOf(id: string, base: string): string {
  try {
    return id ? new URL(id, base).href : base;
  } catch {
    // Nothing is relative to a URN.
    return id;
  }
}

function indexOf(root: Data): Index {
  const known = indexes.get(root);
  if (known) return known;
  const index: Index = { bases: new Map(), named: new Map() };
  const queue: Array<[node: unknown, base: string]> = [[root, NO_ADDRESS]];
  for (const [node, outer] of queue) {
    if (!isObject(node) || index.bases.has(node)) continue;
    // Before 2019-09, an anchor was an `$id` with a fragment.
    const [id = "", fragment] = typeof node.$id === "string" ? node.$id.split("#") : [];
    const base = addressOf(id, outer);
    index.bases.set(node, base);
    const anchors = [fragment, node.$anchor, node.$dynamicAnchor].flatMap((name) => (name ? `${base}#${name}` : []));
    for (const name of [base, ...anchors]) if (!index.named.has(name)) index.named.set(name, node);
    for (const [keyword, value] of Object.entries(node)) {
      if (!isObject(value) || HOLDS_DATA.test(keyword)) continue;
      for (const child of HOLDS_NAMED_SCHEMAS.test(keyword) ? Object.values(value) : [value]) queue.push([child, base]);
    }
  }
  indexes.set(root, index);
  return index;
}

/** The schema that a reference in `from` leads to: by a pointer, an anchor or an `$id`. */
export function resolve(root: unknown, reference: string, from: unknown = root): unknown {
  if (!isObject(root)) return;
  const { bases, named } = indexOf(root);
  const [id = "", fragment = ""] = reference.split("#");
  const isAnchor = /^[^/]/.test(fragment);
  const find = (address: string): unknown =>
    isAnchor
      ? named.get(`${address}#${fragment}`)
      : getAt(named.get(address), parsePointer(decodeURIComponent(fragment)));
  const top = bases.get(root) as string;
  const found = find(addressOf(id, bases.get(from) ?? top));
  if (found !== undefined) return found;
  // Some bundlers keep each part's `$id`, and yet write its references as seen from the whole, or by file name.
  const fileName = id.replace(/.*\//, "");
  const others = [...new Set(bases.values())].filter((each) => (id ? each.endsWith(`/${fileName}`) : isAnchor));
  return [addressOf(id, top), ...others].map(find).find((each: unknown) => each !== undefined);
}

/** The values of OpenAPI's `discriminator` that choose a branch: those of its mapping, or else the branch's name. */
export function discriminatorTags(root: unknown, union: Data, branch: Data): unknown[] {
  const { $ref } = branch;
  if (typeof $ref !== "string") return [];
  const name = $ref.replace(/.*[/#]/, "");
  const target = resolve(root, $ref, branch);
  const mapped = Object.entries(getAt(union, ["discriminator", "mapping"]) ?? {})
    .filter(([, to]) => typeof to === "string" && (to === name || resolve(root, to, union) === target))
    .map(([tag]) => tag);
  // The keys of a mapping are text, also where the property is a number.
  return mapped.length ? mapped.flatMap((tag: string) => (`${+tag}` === tag ? [tag, +tag] : tag)) : [name];
}
