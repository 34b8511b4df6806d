/** Turns what an engine found into the issues that a visitor can act on. */
import { copyOf, getAt, isWithin, parentOf, parsePointer, toPointer } from "../values/paths.js";
import { chooseIssues, identityOf } from "./branches.js";
import { ASSERTIONS } from "./keywords.js";
import type { Marker, Normalised } from "./normalise.js";
import type { Check, Engine, Failure, Issue, Node } from "./types.js";

const ORDER = Object.keys(ASSERTIONS);

const rankOf = ({ keyword }: Issue): number => (ORDER.indexOf(keyword) + ORDER.length + 1) % (ORDER.length + 1);
const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Drops what only follows from another issue, and what repeats. The order does not depend on the engine. */
function tidy(all: Issue[]): Issue[] {
  const mistyped = new Set(all.filter(({ keyword }: Issue) => keyword === "type").map(({ path }: Issue) => path));
  // Whether a member counts as evaluated is only settled once the rest is valid.
  const evaluated = all.filter(({ keyword }: Issue) => !keyword.startsWith("unevaluated"));
  const parents = new Set(all.map(({ path }: Issue) => parentOf(path)));
  const innermost = (): Issue[] =>
    all.filter(({ path }: Issue) => ![...parents].some((each: string) => isWithin(each, path)));
  return (evaluated.length ? evaluated : innermost())
    .filter(({ path, keyword }: Issue) => keyword === "type" || !mistyped.has(path))
    .sort((a, b) => compare(a.path, b.path) || rankOf(a) - rankOf(b) || compare(identityOf(a), identityOf(b)))
    .filter((issue: Issue, index: number, sorted: Issue[]) => {
      const before = sorted[index - 1];
      return before?.path !== issue.path || identityOf(before) !== identityOf(issue);
    });
}

export function createCheck(document: Normalised, engine: Engine): Check {
  const failuresOf = engine(document);

  function issuesOf(name: string, data: unknown): Issue[] {
    /** Engines list a `required` once for each missing name, and one look finds them all. */
    const seen = new Map<Node, string>();
    const explain = ({ path, keyword, node }: Failure): Issue[] => {
      const value = (): unknown => getAt(data, path === "/" ? [""] : parsePointer(path));
      if (keyword === "required") {
        if (seen.get(node) === path) return [];
        seen.set(node, path);
        const object = value() as object;
        return (node.required as string[])
          .filter((key: string) => !Object.hasOwn(object, key))
          .map((key: string) => ({ path: path + toPointer([key]), keyword, params: { missingProperty: key } }));
      }
      const param = ASSERTIONS[keyword]?.[2];
      if (param) return [{ path, keyword, params: { [param]: node[keyword] } }];
      // The others only say that something inside them failed.
      if (keyword !== "not") return [];
      const marker = (node.partwise ?? { keyword }) as Marker;
      if (!marker.branches) return [{ path, keyword: marker.keyword, params: marker.params ?? {} }];
      const branches = marker.branches.map((each) => ({
        node: document.$defs[each] as Node,
        issues: issuesOf(each, value()),
      }));
      return chooseIssues(document, branches, value()).map((issue: Issue) => ({ ...issue, path: path + issue.path }));
    };
    return tidy(failuresOf(name, data).flatMap(explain));
  }

  return (data: unknown): Issue[] => issuesOf("s0", copyOf([data])[0]);
}
