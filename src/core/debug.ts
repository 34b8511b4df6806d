/** With `data-debug` on the root element: names the parts and options that look misspelt. */
import type { Site } from "./contract.js";
import { authored, authoredNames } from "./runtime/ledger.js";
import { optionTable } from "./runtime/options.js";
import { belongsTo } from "./runtime/ownership.js";
import { COMMON_OPTIONS } from "./runtime/shape.js";

/** The edits that turn one word into another, where swapping two letters counts as one. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i && j ? (rows[i]?.[j] as number) : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    rows[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, isSwap ? at(i - 2, j - 2) + 1 : replaced);
    }
  }
  return at(a.length, b.length);
}

/** The known name that an unknown one is close to. Others are left alone, since pages have names of their own. */
function suggestion(name: string, known: string[]): string | undefined {
  if (known.includes(name)) return;
  const allowed = name.replace("data-", "").length > 5 ? 2 : 1;
  const ranked = known.map((each: string) => [distance(name, each), each] as const).sort(([a], [b]) => a - b);
  return ranked.find(([edits]) => edits <= allowed)?.[1];
}

export function checkSpelling({ element, name, page }: Site): void {
  const kinds = page.kindsOf(element).flatMap(([, kind]) => kind?.declaration ?? []);
  const parts: Record<string, { options?: object }> = Object.assign({}, ...kinds.map((kind) => kind.parts));

  function checkOptions(target: Element, options: object): void {
    // Stimulus has `data-controller`, which is one letter from `data-controlled`.
    const known = [...optionTable(options).keys(), "data-part", "data-id", "data-controller"];
    for (const attribute of new Set(authoredNames(target))) {
      const meant =
        attribute.startsWith("data-") && authored(target, attribute) !== null && suggestion(attribute, known);
      if (meant) page.report(target, name, `${attribute} is no option; did you mean ${meant}?`);
    }
  }

  checkOptions(element, Object.assign({}, COMMON_OPTIONS, ...kinds.map((kind) => kind.options)));
  for (const target of element.querySelectorAll("[data-part]")) {
    const part = authored(target, "data-part");
    const isAnothers = (target.getAttribute("data-scope") ?? name) !== name;
    if (!part || isAnothers || !belongsTo(element, page, target)) continue;
    const meant = suggestion(part, Object.keys(parts));
    if (meant) page.report(target, name, `"${part}" is no part; did you mean "${meant}"?`);
    else if (parts[part]?.options) checkOptions(target, parts[part].options);
  }
}
