/**
 * Rewrites a schema of any supported draft into the plain 2020-12 on which both engines agree, and refuses a broken one.
 *
 * Engines differ in the errors that they list from inside a union. So a union is put into an `if`, which lists none,
 * and its `else` is a marker that always fails and says what to ask next.
 */
import { isObject } from "../values/paths.js";
import { resolve } from "../values/references.js";
import { type CustomRules, checkRules, customRulesIn, hasFormat, sameValueSchemas } from "./custom.js";
import { FORMATS } from "./formats.js";
import { ASSERTIONS, isNames, portablePattern } from "./keywords.js";
import type { Node } from "./types.js";

export interface Normalised {
  /** The root is `s0`. */
  $defs: Record<string, Node>;
}

/** What a failed marker stands for. `branches` are names in `$defs`. */
export interface Marker {
  keyword: string;
  params?: Node;
  branches?: string[];
}

const MAX_DEPTH = 64;
const SINCE_2019 = [
  "dependentRequired",
  "dependentSchemas",
  "unevaluatedProperties",
  "unevaluatedItems",
  "minContains",
  "maxContains",
];

const referenceTo = (name: string): Node => ({ $ref: `#/$defs/${name}` });

const marker = (partwise: Marker): Node => ({ not: {}, partwise });
// biome-ignore lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema.
const sealed = (test: Node, meaning: Marker): Node => ({ if: test, then: { minLength: 0 }, else: marker(meaning) });

function refuse(where: string, found: unknown, expected: string): never {
  throw new Error(`${where} is ${JSON.stringify(found)?.slice(0, 80)}; expected ${expected}`);
}

/** Brings the keywords of older drafts and of OpenAPI 3.0 up to date, in a copy. */
function modernise(source: Node, draft: number): Node {
  const node = { ...source };
  if (draft < 2019) for (const keyword of SINCE_2019) delete node[keyword];
  if (draft < 2020) delete node.prefixItems;
  if (Array.isArray(node.items)) Object.assign(node, { prefixItems: node.items, items: node.additionalItems });
  if (node.nullable === true && node.type) node.type = [...new Set([node.type, "null"].flat())];
  if (typeof node.required === "boolean") delete node.required;
  for (const [flag, limit] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (node[flag] === true) Object.assign(node, { [flag]: node[limit], [limit]: undefined });
    else if (node[flag] === false) delete node[flag];
  }
  node.$ref ??= node.$dynamicRef ?? node.$recursiveRef;
  return node;
}

/** A dynamic reference goes to the outermost schema that answers to it, which is taken to be the root or its own part. */
function targetOf(root: unknown, source: Node, reference: string): unknown {
  const outer = source.$ref === undefined ? resolve(root, reference) : undefined;
  const isDynamic = isObject(outer) && (outer.$dynamicAnchor || outer.$recursiveAnchor);
  return isDynamic ? outer : resolve(root, reference, source);
}

/** `adapt` may reword each schema in it, without changing the original. */
export function normalise(root: unknown, rules: CustomRules = {}, adapt = (node: Node): Node => node): Normalised {
  checkRules(rules);
  const dialect = `${(root as Node | undefined)?.$schema}`;
  const draft = /draft-0\d/.test(dialect) ? 7 : dialect.includes("2019-09") ? 2019 : 2020;
  const names = new Map<unknown, string>();
  const queue: Array<[name: string, schema: unknown, where: string]> = [];

  function define(schema: unknown, where: string): string {
    if (!names.has(schema)) {
      names.set(schema, `s${names.size}`);
      queue.push([names.get(schema) as string, schema, where]);
    }
    return names.get(schema) as string;
  }

  function convert(source: unknown, where: string, depth: number, as = "not"): Node {
    if (typeof source === "boolean") return source ? {} : marker({ keyword: as });
    if (!isObject(source) || Array.isArray(source)) refuse(where, source, "a schema");
    if (depth > MAX_DEPTH) throw new Error(`the schema is nested deeper than ${MAX_DEPTH} levels, which is the limit`);
    const node = modernise(adapt(source), draft);
    const result: Node = {};
    const child = (schema: unknown, key: string, keyword?: string): Node =>
      convert(schema, `${where}/${key}`, depth + 1, keyword);
    const listOf = (keyword: string): unknown[] => {
      const list = node[keyword] ?? [];
      return Array.isArray(list) ? list : refuse(`${where}/${keyword}`, list, "a list of schemas");
    };
    const membersOf = (keyword: string): Array<[string, unknown]> => {
      const members = node[keyword] ?? {};
      if (!isObject(members) || Array.isArray(members)) refuse(`${where}/${keyword}`, members, "an object");
      return Object.entries(members).filter(([key]) => key !== "__proto__");
    };
    const patternOf = (pattern: string): string => {
      try {
        return portablePattern(pattern);
      } catch {
        return refuse(`${where}/pattern`, pattern, "a regular expression");
      }
    };

    for (const [keyword, [test, expected]] of Object.entries(ASSERTIONS)) {
      if (node[keyword] === undefined) continue;
      if (!test(node[keyword])) refuse(`${where}/${keyword}`, node[keyword], expected);
      const isBuiltIn = Object.hasOwn(FORMATS, node.format as string) && !hasFormat(rules, node.format);
      if (keyword !== "format" || isBuiltIn) result[keyword] = node[keyword];
    }
    if (result.pattern) result.pattern = patternOf(result.pattern as string);
    for (const keyword of [
      "items",
      "additionalProperties",
      "unevaluatedProperties",
      "unevaluatedItems",
      "not",
      "if",
      "then",
      "else",
    ]) {
      if (node[keyword] !== undefined)
        result[keyword] = child(node[keyword], keyword, /^(then|else)$/.test(keyword) ? "not" : keyword);
    }
    for (const keyword of ["properties", "patternProperties"]) {
      const members = membersOf(keyword).map(([key, schema]) => [
        keyword === "properties" ? key : patternOf(key),
        child(schema, `${keyword}/${key}`),
      ]);
      if (members.length) result[keyword] = Object.fromEntries(members);
    }
    const prefixItems = listOf("prefixItems").map((schema, index) => child(schema, `prefixItems/${index}`));
    if (prefixItems.length) result.prefixItems = prefixItems;

    const all = listOf("allOf").map((schema, index) => child(schema, `allOf/${index}`));
    if (node.$ref !== undefined) {
      const target = typeof node.$ref === "string" ? targetOf(root, source, node.$ref) : undefined;
      if (target === undefined) refuse(`${where}/$ref`, node.$ref, "a reference into this schema");
      all.push(referenceTo(define(target, node.$ref as string)));
    }
    for (const keyword of ["dependencies", "dependentRequired", "dependentSchemas"]) {
      for (const [key, needs] of membersOf(keyword)) {
        all.push({
          dependentSchemas: { [key]: isNames(needs) ? { required: needs } : child(needs, `${keyword}/${key}`) },
        });
      }
    }
    for (const keyword of ["anyOf", "oneOf"]) {
      const branches = listOf(keyword).map((schema, index) => define(schema, `${where}/${keyword}/${index}`));
      if (branches.length) all.push(sealed({ [keyword]: branches.map(referenceTo) }, { keyword, branches }));
    }
    if (node.uniqueItems === true) all.push(sealed({ uniqueItems: true }, { keyword: "uniqueItems" }));
    if (node.propertyNames !== undefined) {
      all.push(sealed({ propertyNames: child(node.propertyNames, "propertyNames") }, { keyword: "propertyNames" }));
    }
    if (node.contains !== undefined) {
      const params = {
        minContains: node.minContains ?? 1,
        ...(node.maxContains !== undefined && { maxContains: node.maxContains }),
      };
      all.push(sealed({ contains: child(node.contains, "contains"), ...params }, { keyword: "contains", params }));
    }
    all.push(...customRulesIn(node, rules));
    if (all.length) result.allOf = all;
    return result;
  }

  const $defs: Record<string, Node> = {};
  define(root, "#");
  for (const [name, schema, where] of queue) $defs[name] = convert(schema, where, 0);
  refuseLoops($defs);
  return { $defs };
}

/** A schema that refers to itself without going into the data would never finish. */
function refuseLoops($defs: Record<string, Node>): void {
  const finished = new Map<Node, boolean>();
  const visit = (node: Node): void => {
    if (finished.get(node) === false) throw new Error("a $ref leads back to itself; expected it to end in a schema");
    if (finished.has(node)) return;
    finished.set(node, false);
    sameValueSchemas($defs, node).forEach(visit);
    finished.set(node, true);
  };
  Object.values($defs).forEach(visit);
}
