/** Picks, from a union that failed, the errors of the branch that the visitor chose. */
import { getAt, isBlank, isObject, toPointer } from "../values/paths.js";
import { expand, shapeAt } from "../values/shape.js";
import type { Normalised } from "./normalise.js";
import type { Issue, Node } from "./types.js";

export interface Branch {
  node: Node;
  /** Their paths start at the union's value. */
  issues: Issue[];
}

export const identityOf = ({ path, keyword, params }: Issue): string => JSON.stringify([path, keyword, params]);

const isChoice = ({ keyword }: Issue): boolean => keyword === "const" || keyword === "enum";

/** One error that offers what any branch would accept at a path. */
function anyChoice(branches: Branch[], path: string): Issue {
  const choices = branches.flatMap(({ issues }) => issues.filter((issue) => issue.path === path && isChoice(issue)));
  const values = choices.flatMap(({ params }: Issue) => params.allowedValues ?? [params.allowedValue]);
  return { path, keyword: "enum", params: { allowedValues: [...new Set(values)] } };
}

function sharedIssues([first, ...others]: Branch[]): Issue[] {
  const sets = others.map(({ issues }: Branch) => new Set(issues.map(identityOf)));
  return (first as Branch).issues.filter((issue: Issue) => sets.every((set) => set.has(identityOf(issue))));
}

function keysOf(document: Normalised, { node }: Branch): string[] {
  return expand(document, [node], true).flatMap((each: Node) => [
    ...Object.keys(each.properties ?? {}),
    ...((each.required as string[] | undefined) ?? []),
  ]);
}

/** The properties that every branch fixes, and not all to the same values: `kind` in a tagged union. */
function tagsOf(document: Normalised, branches: Branch[]): string[] {
  return [...new Set(keysOf(document, branches[0] as Branch))].filter((key: string) => {
    const fixed = branches.map(({ node }: Branch) =>
      shapeAt(document, [key], true, node).flatMap((each: Node) => each.enum ?? ("const" in each ? [each.const] : [])),
    );
    return fixed.every((values) => values.length) && new Set(fixed.map((values) => JSON.stringify(values))).size > 1;
  });
}

export function chooseIssues(document: Normalised, all: Branch[], value: unknown): Issue[] {
  if (all.some(({ issues }: Branch) => !issues.length)) return [{ path: "", keyword: "conflict", params: {} }];
  const wrongType = ({ issues }: Branch): Issue | undefined =>
    issues.find((each) => !each.path && each.keyword === "type");
  let branches = all.filter((branch: Branch) => !wrongType(branch));
  if (!branches.length) {
    const types = [...new Set(all.flatMap((branch: Branch) => wrongType(branch)?.params.type))];
    return [{ path: "", keyword: "type", params: { type: types.length > 1 ? types : types[0] } }];
  }
  const tags = isObject(value) && branches.length > 1 ? tagsOf(document, branches) : [];
  for (const keys of [[], ...tags.map((tag: string) => [tag])]) {
    if (branches.length === 1) break;
    const path = toPointer(keys);
    const shared = (): Issue[] => sharedIssues(branches).filter((issue: Issue) => issue.path !== path);
    if (getAt(value, keys) === undefined) {
      return [{ path, keyword: "required", params: { missingProperty: keys[0] } }, ...shared()];
    }
    const chosen = branches.filter(
      ({ issues }: Branch) => !issues.some((each) => each.path === path && isChoice(each)),
    );
    if (!chosen.length) return [anyChoice(branches, path), ...shared()];
    branches = chosen;
  }
  // With no tag to go by, the branch that the visitor has filled in most, then the one that is nearest to passing.
  const ranked = branches.map((branch: Branch) => ({
    issues: branch.issues,
    refused: branch.issues.filter(({ keyword }: Issue) => keyword === "const").length,
    filled: [...new Set(keysOf(document, branch))].filter((key: string) => !isBlank(getAt(value, [key]))).length,
  }));
  ranked.sort((a, b) => b.filled - a.filled || a.refused - b.refused || a.issues.length - b.issues.length);
  return ranked[0]?.issues ?? [];
}
