/** The fields of an object, each under the condition on which its schema applies. */
import { type Data, getAt, isSame } from "../values/paths.js";
import { type Branch, conditionalsOf, isInclusive, type Union, unionOf } from "./branches.js";
import { drawChooser } from "./choosers.js";
import { areExclusive, attributesOf, type Condition, either } from "./conditions.js";
import { Facts } from "./facts.js";
import { type Job, type Place, stepInto } from "./place.js";
import { type Tag, tag } from "./tag.js";

/** What the schemas further out have settled about the same object. */
interface Scope {
  /** The properties that are seen to. */
  known: ReadonlySet<string>;
  /** Those that another branch has too, with another schema. */
  rivals: string[];
  applied: Data[];
}

const DEPENDENT = ["dependencies", "dependentRequired", "dependentSchemas"];

interface Slot {
  tags: Tag[];
  key?: string;
  order?: number;
  /** The property whose field it follows. */
  after?: string;
}

function drawProperty(
  job: Job,
  place: Place,
  key: string,
  nodes: unknown[],
  role: Pick<Place, "isRequired" | "isTrigger" | "hasRival">,
): Tag[] {
  return job.draw({ ...stepInto(job, place, key), ...role, value: getAt(place.value, [key]) }, nodes);
}

const within = (place: Place, mark: string): Place => ({
  ...place,
  id: `${place.id}--${mark}`,
  presence: "shown",
  canWait: true,
});

const shownWhen = (condition: Condition, place: Place, tags: Tag[]): Slot => ({
  tags: tags.length ? [tag("div", { class: "pw-branch", ...attributesOf(condition, place) }, tags)] : [],
  after: condition.match?.key,
});

/**
 * The properties that several branches have. A `shared` one gets one field, so that it keeps its text when the branch
 * changes and is never posted twice. A `rival` one differs between branches that exclude each other.
 */
function overlapOf(branches: Branch[], known: Scope["known"]): { shared: Map<string, Branch[]>; rivals: string[] } {
  const holders = new Map<string, Branch[]>();
  for (const branch of branches) {
    for (const key of branch.facts.properties.keys())
      if (!known.has(key)) holders.set(key, [...(holders.get(key) ?? []), branch]);
  }
  const isShared = ([key, all]: [string, Branch[]]): boolean => {
    const schemas = all.map(({ facts }: Branch) => facts.properties.get(key));
    const mayMeet = all.some((a, index) => all.slice(index + 1).some((b) => !areExclusive(a.condition, b.condition)));
    return mayMeet || schemas.every((each) => isSame(each, schemas[0]));
  };
  const repeated = [...holders].filter(([, all]) => all.length > 1);
  const shared = new Map(repeated.filter(isShared));
  return { shared, rivals: repeated.flatMap(([key]) => (shared.has(key) ? [] : key)) };
}

function drawBranches(job: Job, place: Place, branches: Branch[], scope: Scope, mark: string): Slot[] {
  const { shared, rivals } = overlapOf(branches, scope.known);
  const inner = { ...scope, known: new Set([...scope.known, ...shared.keys()]), rivals: [...scope.rivals, ...rivals] };
  const common = [...shared].map(([key, holders]) => {
    const schemas = holders.map(({ facts }: Branch) => facts.properties.get(key) as unknown[]);
    const isAlike = schemas.every((each) => isSame(each, schemas[0]));
    const nodes = isAlike ? (schemas[0] as unknown[]) : [{ anyOf: schemas.map((allOf) => ({ allOf })) }];
    const isRequired = holders.every(({ facts }: Branch) => facts.requires(key));
    const tags = drawProperty(job, within(place, mark), key, nodes, { isRequired });
    return shownWhen(either(holders.map(({ condition }: Branch) => condition)), place, tags);
  });
  const own = branches.map(({ condition, facts }: Branch, index: number) => {
    const tags = drawMembers(job, within(place, `${mark}${index}`), facts, inner);
    return shownWhen(condition, place, tags);
  });
  return [...common, ...own];
}

/** A tag gets the union's choices, unless the object lists some of its own. */
function tagSchemas(
  job: Job,
  { key, choices }: NonNullable<Union["tag"]>,
  own: unknown[],
  { branches }: Union,
): unknown[] {
  if (new Facts(job.root, own).choices) return own;
  const first = new Facts(job.root, branches[0]?.facts.properties.get(key) ?? []);
  const listed = { enum: choices.map(({ value }) => value), enumNames: choices.map(({ title }) => title) };
  return [...own, { ...listed, title: first.shape[0]?.title, "x-partwise": first.hints }];
}

function orderOf(facts: Facts, key: string, nodes: unknown[]): number {
  const listed = Array.isArray(facts.hints.order) ? facts.hints.order : [];
  if (listed.includes(key)) return listed.indexOf(key) - listed.length - Number.MAX_SAFE_INTEGER / 2;
  const order = getAt(
    nodes.find((node) => getAt(node, ["x-partwise", "order"]) !== undefined),
    ["x-partwise", "order"],
  );
  return typeof order === "number" ? order : 0;
}

/** A branch comes right after the field that it hangs on. */
function arrange(fields: Slot[], branches: Slot[]): Tag[] {
  const keys = new Set(fields.map(({ key }: Slot) => key));
  const following = (key: string | undefined): Slot[] =>
    branches.filter(({ after }: Slot) => (keys.has(after) ? after : undefined) === key);
  const sorted = fields.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  return [...sorted.flatMap((slot) => [slot, ...following(slot.key)]), ...following(undefined)].flatMap(
    ({ tags }) => tags,
  );
}

export function drawMembers(
  job: Job,
  place: Place,
  facts: Facts,
  outer: Scope = { known: new Set(), rivals: [], applied: [] },
): Tag[] {
  const { properties } = facts;
  const unions = facts.unions.flatMap(([holder, branches]) => {
    const union = unionOf(job.root, holder, branches);
    if (!isInclusive(holder, union)) return union;
    for (const [key, nodes] of branches.flatMap((each) => [...each.properties]))
      if (!properties.has(key)) properties.set(key, nodes);
    return [];
  });
  const tags = new Set<string>();
  for (const union of unions) {
    if (!union.tag) continue;
    tags.add(union.tag.key);
    properties.set(union.tag.key, tagSchemas(job, union.tag, properties.get(union.tag.key) ?? [], union));
  }
  const scope = {
    ...outer,
    known: new Set([...outer.known, ...properties.keys()]),
    applied: [...outer.applied, ...facts.shape],
  };
  const fields = [...properties]
    .filter(([key]) => !outer.known.has(key))
    .map(([key, nodes]): Slot => {
      const isRequired = tags.has(key) || facts.requires(key);
      const isTrigger = facts.shape.some((node: Data) => DEPENDENT.some((keyword) => getAt(node, [keyword, key])));
      return {
        key,
        order: orderOf(facts, key, nodes),
        tags: drawProperty(job, place, key, nodes, { isRequired, isTrigger, hasRival: outer.rivals.includes(key) }),
      };
    });
  const branches = drawBranches(job, place, conditionalsOf(job.root, facts, scope.applied), scope, "if");
  for (const [index, union] of unions.entries()) {
    const slots = drawBranches(job, place, union.branches, scope, `of${index}.`);
    const inside = slots.flatMap((slot: Slot) => slot.tags);
    if (union.tag) branches.push(...slots);
    else if (inside.length) branches.push({ tags: [drawChooser(place, union.branches, inside, index)] });
  }
  return arrange(fields, branches);
}
