/** Formats and keywords that a page or a program adds. Each becomes a `not` around a function that refuses values. */
import { isObject } from "../values/paths.js";
import type { Node } from "./types.js";

export interface CustomRules {
  /** By name, what a text in that `format` must pass. */
  formats?: Record<string, RegExp | ((text: string) => boolean)>;
  /** By keyword, whether a value passes. `setting` is what the schema has under the keyword. */
  // biome-ignore lint/suspicious/noExplicitAny: their shapes come from a schema that the compiler cannot see.
  keywords?: Record<string, (value: any, setting: any) => boolean>;
}

/** The keyword of a normalised schema that holds such a function. */
export const REFUSES = "partwiseRefuses";

export type Refuses = (value: unknown) => boolean;

function answerOf(name: string, answer: unknown): boolean {
  if (answer instanceof Promise) throw new TypeError(`"${name}" returned a promise; expected true or false`);
  return !!answer;
}

const ruleOf = (keyword: string, params: Node, refuses: Refuses): Node => ({
  not: { [REFUSES]: refuses },
  partwise: { keyword, params },
});

export const hasFormat = ({ formats = {} }: CustomRules, name: unknown): boolean => Object.hasOwn(formats, `${name}`);

export function checkRules({ formats = {}, keywords = {} }: CustomRules): void {
  for (const [name, rule] of [...Object.entries(formats), ...Object.entries(keywords)]) {
    if (typeof rule !== "function" && !(rule instanceof RegExp && formats[name] === rule))
      throw new TypeError(`the format or keyword "${name}" is ${JSON.stringify(rule)}; expected a function`);
  }
}

/** The schemas that stand for the custom rules which one schema names. */
export function customRulesIn(node: Node, rules: CustomRules): Node[] {
  const found = Object.entries(rules.keywords ?? {}).flatMap(([keyword, passes]): Node[] => {
    const setting = Object.hasOwn(node, keyword) ? node[keyword] : undefined;
    const refuses = (value: unknown): boolean => !answerOf(keyword, passes(value as never, setting as never));
    return setting === undefined ? [] : [ruleOf(keyword, { setting }, refuses)];
  });
  const format = `${node.format}`;
  const test = hasFormat(rules, format) && rules.formats?.[format];
  if (!test) return found;
  // `search` ignores the place that a global expression remembers.
  const passes = (text: string): boolean =>
    test instanceof RegExp ? text.search(test) >= 0 : answerOf(format, test(text));
  return [ruleOf("format", { format }, (value: unknown) => typeof value === "string" && !passes(value)), ...found];
}

/** The schemas in a normalised one that look at the same value. */
export function sameValueSchemas($defs: Record<string, Node>, node: Node): Node[] {
  const target = node.$ref && $defs[(node.$ref as string).replace(/.*\//, "")];
  const { allOf, anyOf, oneOf, dependentSchemas = {} } = node;
  const all = [
    target,
    allOf,
    anyOf,
    oneOf,
    node.not,
    node.if,
    node.then,
    node.else,
    Object.values(dependentSchemas as Node),
  ];
  return all.flat().filter(isObject);
}

function memberSchemas(node: Node, value: object, key: string): unknown[] {
  if (Array.isArray(value))
    return [
      (node.prefixItems as Node[] | undefined)?.[Number(key)] ?? node.items ?? node.unevaluatedItems,
      node.contains,
    ];
  const named = Object.entries(node.properties ?? {}).filter(([name]) => name === key);
  const fitting = Object.entries(node.patternProperties ?? {}).filter(([pattern]) =>
    new RegExp(pattern, "u").test(key),
  );
  const own = [...named, ...fitting].map(([, schema]) => schema);
  return own.length ? own : [node.additionalProperties ?? node.unevaluatedProperties];
}

/** For an engine that calls no functions: by each custom rule, the values in some data that it refuses. */
export function refusedValues($defs: Record<string, Node>, start: Node, data: unknown): Map<Node, unknown[]> {
  const refused = new Map<Node, unknown[]>();
  const visit = (node: unknown, value: unknown): void => {
    if (!isObject(node)) return;
    const refuses = node[REFUSES] as Refuses | undefined;
    if (refuses) refused.set(node, [...(refused.get(node) ?? []), ...(refuses(value) ? [value] : [])]);
    for (const next of sameValueSchemas($defs, node)) visit(next, value);
    for (const [key, member] of isObject(value) ? Object.entries(value) : []) {
      for (const next of memberSchemas(node, value as object, key)) visit(next, member);
      visit(node.propertyNames, key);
    }
  };
  visit(start, data);
  return refused;
}
