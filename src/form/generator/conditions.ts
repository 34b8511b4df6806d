/** Turns `if`, and the presence of a property, into the attributes that show and hide a field. */
import { type Data, isObject, toPointer } from "../values/paths.js";
import { resolve } from "../values/references.js";
import { Facts, fixedValuesOf, Undrawable } from "./facts.js";
import type { Place } from "./place.js";
import type { Attributes } from "./tag.js";

/** When some fields of an object show. */
export interface Condition {
  /** A schema that the object satisfies. */
  test?: unknown;
  /** The same in plainer terms, where it hangs on one property. With no `key`, it hangs on a chooser. */
  match?: { key?: string; values: unknown[]; isNegated?: boolean };
}

const MAX_DEPTH = 32;
const SAYS_NOTHING = /^(title|description|\$comment|type|default|examples|x-.*|\$ref|allOf)$/;

/** A copy that stands alone. */
function inlined(root: unknown, node: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new Undrawable("one of its conditions refers to itself");
  if (Array.isArray(node)) return node.map((each: unknown) => inlined(root, each, depth + 1));
  if (!isObject(node)) return node;
  const { $ref, $id: _, ...rest } = node;
  const isReference = typeof $ref === "string";
  const members = Object.entries(isReference ? rest : node).map(([key, value]) => [
    key,
    /^(const|enum)$/.test(key) ? value : inlined(root, value, depth + 1),
  ]);
  const copy = Object.fromEntries(members);
  return isReference ? { allOf: [inlined(root, resolve(root, $ref, node), depth + 1), copy] } : copy;
}

const hasOnly = ({ shape }: Facts, keywords: RegExp): boolean =>
  shape.every((node: Data) => Object.keys(node).every((key: string) => keywords.test(key) || SAYS_NOTHING.test(key)));

/** For the usual `if`, which gives one property a value. */
function matchOf(root: unknown, test: unknown, object: Facts): Condition["match"] {
  const facts = new Facts(root, [test]);
  const [[key, nodes] = [], other] = facts.properties;
  const required = facts.shape.flatMap((node: Data) => node.required ?? []);
  if (key === undefined || other || required.some((each) => each !== key) || !hasOnly(facts, /^(properties|required)$/))
    return;
  const property = new Facts(root, nodes as unknown[]);
  const [values, more] = property.shape.map(fixedValuesOf).filter((list) => list !== undefined);
  if (!values || more || values.some((each) => isObject(each) || each === null) || !hasOnly(property, /^(const|enum)$/))
    return;
  // An `if` passes while its property is absent, which only matters where it may be.
  return { key, values: required.length || object.requires(key) ? values : [...values, ""] };
}

export const conditionOf = (root: unknown, test: unknown, object: Facts): Condition => ({
  test: inlined(root, test),
  match: matchOf(root, test, object),
});

export const presenceOf = (key: string): Condition => ({
  test: { required: [key] },
  match: { key, values: [""], isNegated: true },
});

export const taggedAs = (key: string, values: unknown[]): Condition => ({
  test: { properties: { [key]: { enum: values } }, required: [key] },
  match: { key, values },
});

export const negated = ({ test, match }: Condition): Condition => ({
  test: { not: test },
  match: match && { ...match, isNegated: !match.isNegated },
});

export function either(all: Condition[]): Condition {
  const key = all[0]?.match?.key;
  const isPlain = all.every(({ match }: Condition) => match && !match.isNegated && match.key === key);
  const values = [...new Set(all.flatMap(({ match }: Condition) => match?.values))];
  return { test: { anyOf: all.map(({ test }: Condition) => test) }, match: isPlain ? { key, values } : undefined };
}

/** Whether two conditions can be seen never to hold together. */
export function areExclusive({ match: a, test: first }: Condition, { match: b, test: second }: Condition): boolean {
  if ((second as Data | undefined)?.not === first && first !== undefined) return true;
  if (!a || !b || a.key !== b.key || (a.isNegated && b.isNegated)) return false;
  const [named, other] = a.isNegated ? [b, a] : [a, b];
  return named.values.every((value: unknown) => other.values.includes(value) === !!other.isNegated);
}

export function attributesOf({ test, match }: Condition, { path }: Place): Attributes {
  if (!match) return { "data-visible-when": path || "/", "data-satisfies": JSON.stringify(test) };
  const texts = match.values.map(String);
  const isWord = texts.length === 1 && /^[\w.-]*$/.test(`${texts}`);
  return {
    "data-visible-when": match.key === undefined ? ":choice" : path + toPointer([match.key]),
    [match.isNegated ? "data-not-equals" : "data-equals"]: isWord ? `${texts}` : JSON.stringify(texts),
  };
}
