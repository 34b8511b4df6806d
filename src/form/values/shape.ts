/** What a JSON Schema says about the value at a path, as far as it can be told without data. */
import { type Data, getAt, isIndex, isObject, type Keys } from "./paths.js";
import { resolve } from "./references.js";

/** The schemas that may apply to one value. It is empty when the schema does not mention the value. */
export type Shape = Data[];

/** With `certain`, only the schemas that apply whatever the data is. */
export function expand(root: unknown, nodes: unknown[], certain?: boolean): Shape {
  const all = new Set(nodes.filter(isObject));
  for (const node of all) {
    const unions = [node.anyOf, node.oneOf].flat().filter((each) => isObject(each) && each.type !== "null");
    const more = [typeof node.$ref === "string" && resolve(root, node.$ref, node), node.allOf];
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
    return [node.type ?? (node.items || node.prefixItems ? "array" : implied)]
      .flat()
      .map((type) => (type === "integer" ? "number" : `${type}`));
  });
}

export const isType = (value: unknown): boolean =>
  /^(null|boolean|object|array|number|integer|string)$/.test(`${value}`);

export const isTuple = (node: Data): boolean => Array.isArray(node.prefixItems ?? node.items);

const namesNull = (node: unknown): boolean =>
  isObject(node) &&
  (node.nullable === true || [node.type].flat().includes("null") || [node.const, node.enum].flat().includes(null));

export const allowsNull = (shape: Shape): boolean =>
  shape.some((node: Data) => [node, node.anyOf, node.oneOf].flat().some(namesNull));
