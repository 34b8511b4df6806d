/** Finds the keywords and formats of a schema that a validator would ignore, although they were meant to count. */
import { nearest } from "../../core/debug/spelling.js";
import type { Environment } from "../markup/environment.js";
import { type Data, isObject } from "../values/paths.js";
import { resolve } from "../values/references.js";
import { FORMAT_NAMES, HINTS, HOLDING_NAMED, HOLDING_SCHEMAS, KEYWORDS, SYNONYMS } from "./names.js";

type Rules = Pick<Environment["options"], "formats" | "keywords">;

/** By type, the limits that say nothing about it, and those that do. */
const LIMITS: Record<string, Record<string, string>> = {
  array: { minLength: "minItems", maxLength: "maxItems", minimum: "minItems", maximum: "maxItems" },
  integer: { minLength: "minimum", maxLength: "maximum" },
  number: { minLength: "minimum", maxLength: "maximum" },
};

const own = <Value>(table: Record<string, Value> | undefined, key: unknown): Value | undefined =>
  table && Object.hasOwn(table, `${key}`) ? table[`${key}`] : undefined;

function* problemsOf(node: Data, { formats = {}, keywords = {} }: Rules): Generator<string> {
  const known = [...KEYWORDS, ...Object.keys(keywords)];
  for (const key of Object.keys(node)) {
    const meant = known.includes(key) ? undefined : (own(SYNONYMS, key) ?? nearest(key, known));
    if (meant && !(meant in node)) yield `"${key}" is no keyword; did you mean "${meant}"?`;
    const fitting = own(own(LIMITS, node.type), key);
    if (fitting && !(fitting in node))
      yield `"${key}" does not limit the type ${node.type}; did you mean "${fitting}"?`;
  }
  if (node.required === true) yield `"required": true is ignored; list the property in its object's "required"`;
  const bound = ["minimum", "maximum"].find((key: string) => key in node);
  // Servers give a decimal as a string with bounds, and say so with a format or a pattern.
  if (bound && node.type === "string" && !node.format && !node.pattern)
    yield `"${bound}" does not limit the type string; did you mean "${bound.slice(0, 3)}Length", or the type number?`;
  const format = typeof node.format === "string" && nearest(node.format, [...FORMAT_NAMES, ...Object.keys(formats)]);
  if (format) yield `the format "${node.format}" is unknown, and checks nothing; did you mean "${format}"?`;
  for (const key of Object.keys(Object(node["x-partwise"]))) {
    const meant = nearest(key, HINTS);
    if (!HINTS.includes(key))
      yield `"${key}" is no key of x-partwise; ${meant ? `did you mean "${meant}"?` : "did you mean to put it in its options?"}`;
  }
}

/** It follows references in place of going through `$defs`, which may hold a whole API's schemas. */
export function checkKeywords(root: unknown, env: Pick<Environment, "options" | "report" | "guard">): void {
  const places = new Map<Data, string>();
  const add = (node: unknown, where: string): void => {
    if (Array.isArray(node)) for (const [index, each] of node.entries()) add(each, `${where}/${index}`);
    else if (isObject(node) && !places.has(node)) places.set(node, where);
  };
  add(root, "#");
  for (const [node, where] of places) {
    for (const problem of problemsOf(node, env.options)) env.report(`in its schema at ${where}, ${problem}`);
    const { $ref } = node;
    if (typeof $ref === "string") env.guard(() => add(resolve(root, $ref, node), $ref.replace(/^.*#/, "#")));
    for (const keyword of HOLDING_SCHEMAS) add(node[keyword], `${where}/${keyword}`);
    for (const keyword of HOLDING_NAMED) {
      for (const [key, each] of Object.entries(Object(node[keyword]))) add(each, `${where}/${keyword}/${key}`);
    }
  }
}
