/** The parts of an object that apply only at times: `then`, `else`, dependent schemas and the branches of a union. */
import { type Data, getAt, isObject } from "../values/paths.js";
import { discriminatorTags } from "../values/references.js";
import { type Condition, conditionOf, negated, presenceOf, taggedAs } from "./conditions.js";
import { type Choice, Facts } from "./facts.js";
import { sortText } from "./words.js";

export interface Branch {
  condition: Condition;
  facts: Facts;
}

export interface Union {
  branches: Branch[];
  /** The property that says which branch it is. Without one, a chooser does. */
  tag?: { key: string; choices: Choice[] };
}

/** `applied` are the schemas of the object so far. */
export function conditionalsOf(root: unknown, object: Facts, applied: Data[]): Branch[] {
  const branch = (condition: Condition, node: unknown): Branch[] =>
    isObject(node) && !Array.isArray(node) ? [{ condition, facts: new Facts(root, [node], applied) }] : [];
  return object.inherited.flatMap((node: Data) => {
    const dependent = [node.dependentSchemas, node.dependencies].filter(isObject).flatMap(Object.entries);
    const condition = node.if !== undefined && conditionOf(root, node.if, object);
    return [
      ...(condition ? [...branch(condition, node.then), ...branch(negated(condition), node.else)] : []),
      ...dependent.flatMap(([key, schema]) => branch(presenceOf(key), schema)),
    ];
  });
}

function valuesAt(root: unknown, branch: Facts, key: string): Choice[] | undefined {
  const nodes = branch.properties.get(key);
  const choices = nodes && new Facts(root, nodes).choices;
  return choices?.length ? choices : undefined;
}

/** For each branch, the values of a property that choose it. No value may choose two. */
function tagValues(
  root: unknown,
  holder: Data,
  branches: Facts[],
  key: string,
  isNamed: boolean,
): Choice[][] | undefined {
  const lists = branches.map((branch: Facts) => {
    const own = valuesAt(root, branch, key);
    const named = isNamed ? discriminatorTags(root, holder, branch.nodes[0] as Data) : [];
    const narrowed = own?.filter(({ value }: Choice) => named.includes(value));
    return narrowed?.length
      ? narrowed
      : (own ?? named.filter((each) => typeof each === "string").map((value) => ({ value })));
  });
  const all = lists.flat().map(({ value }: Choice) => value);
  return lists.every((list) => list.length) && new Set(all).size === all.length ? lists : undefined;
}

export function unionOf(root: unknown, holder: Data, branches: Facts[]): Union {
  const named = getAt(holder, ["discriminator", "propertyName"]);
  const keys = [...(typeof named === "string" ? [named] : []), ...(branches[0] as Facts).properties.keys()];
  for (const key of keys) {
    const lists = tagValues(root, holder, branches, key, key === named);
    if (!lists) continue;
    const choices = lists.flatMap((list: Choice[], index: number) =>
      list.map((each) => ({ ...each, title: (list.length === 1 && sortText(branches[index] as Facts)) || each.title })),
    );
    const valuesOf = (index: number): unknown[] => (lists[index] as Choice[]).map(({ value }: Choice) => value);
    return {
      tag: { key, choices },
      branches: branches.map((facts, index) => ({ facts, condition: taggedAs(key, valuesOf(index)) })),
    };
  }
  return { branches: branches.map((facts, index) => ({ facts, condition: { match: { values: [index + 1] } } })) };
}

/** Whether an `anyOf` means "at least one of these", so that all their fields show. Named or closed models are alternatives. */
export function isInclusive(holder: Data, { tag, branches }: Union): boolean {
  const keys = branches.flatMap(({ facts }: Branch) => [...facts.properties.keys()]);
  const isPlain = ({ facts }: Branch): boolean =>
    !sortText(facts) &&
    !facts.get("$ref") &&
    facts.get("additionalProperties") !== false &&
    !facts.unions.length &&
    !facts.get("if");
  return !tag && !holder.oneOf && new Set(keys).size === keys.length && branches.every(isPlain);
}
