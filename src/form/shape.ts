/** What a JSON Schema says about the value at a path, as far as it can be told without data. */
import { type Data, getAt, isIndex, isObject, type Keys, parsePointer } from "./paths.js";

/** The schemas that may apply to one value. It is empty when the schema does not mention the value. */
export type Shape = Data[];

function findNamed(node: unknown, name: string): unknown {
  if (!isObject(node)) return;
  if (node.$id === name || `#${node.$anchor ?? node.$dynamicAnchor}` === name) return node;
  for (const child of Object.values(node)) {
    const found = findNamed(child, name);
    if (found) return found;
  }
}

/** Follows a reference within one document: a pointer, an anchor or an `$id`. */
export function resolve(root: unknown, reference: string): unknown {
  const [id = "", fragment = ""] = reference.split("#");
  const base = id ? (findNamed(root, id) ?? findNamed(root, id.replace(/.*\//, ""))) : root;
  return /^[^/]/.test(fragment)
    ? findNamed(base, `#${fragment}`)
    : getAt(base, parsePointer(decodeURIComponent(fragment)));
}

/** With `certain`, only the schemas that apply whatever the data is. */
export function expand(root: unknown, nodes: unknown[], certain?: boolean): Shape {
  const all = new Set(nodes.filter(isObject));
  for (const node of all) {
    const unions = [node.anyOf, node.oneOf].flat().filter((each) => isObject(each) && each.type !== "null");
    const more = [typeof node.$ref === "string" && resolve(root, node.$ref), node.allOf];
    if (!certain) more.push(node.then, node.else, Object.values(node.dependentSchemas ?? node.dependencies ?? {}));
    if (!certain || unions.length === 1) more.push(unions);
    for (const next of more.flat()) if (isObject(next)) all.add(next);
  }
  return [...all];
}

function childrenOf(node: Data, key: string | number): unknown[] {
  const named = getAt(node.properties, [key]);
  if (named) return [named === true ? {} : named];
  const tuple = node.prefixItems ?? node.items;
  if (isIndex(key) && tuple) return [getAt(tuple, [key]) ?? node.additionalItems ?? node.items];
  const patterns = Object.entries(node.patternProperties ?? {}).filter(([pattern]) => `${key}`.match(pattern));
  return [...patterns.map(([, schema]) => schema), node.additionalProperties];
}

export function shapeAt(root: unknown, keys: Keys, certain?: boolean, from: unknown = root): Shape {
  let shape = expand(root, [from], certain);
  for (const key of keys) {
    const children = shape.flatMap((node: Data) => childrenOf(node, key));
    shape = expand(root, children, certain);
  }
  return shape;
}

/** The types that a shape allows, also as `const` and `enum` imply them. An integer counts as a number. */
export function typesOf(shape: Shape): string[] {
  return shape.flatMap((node: Data) => {
    const implied = [node.const, node.enum].flat().flatMap((value) => (value == null ? [] : typeof value));
    return [node.type ?? (node.items ? "array" : implied)]
      .flat()
      .map((type) => (type === "integer" ? "number" : `${type}`));
  });
}
