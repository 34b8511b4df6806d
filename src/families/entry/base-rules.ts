import type { AnyTypes, Behaviour, Hooks, Host } from "../../core/declaration.js";
import { cached } from "./intl.js";

const sheetOf = cached((kind: string, rules: string): CSSStyleSheet => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer partwise.base{[data-scope=${kind}]{${rules}}}`);
  return sheet;
});

/** Adds rules for a kind's parts. They are in the lowest layer, so the theme and the page win. */
export function adoptRules<T extends AnyTypes>(host: Host<T>, rules: string): void {
  const root = host.element.getRootNode() as Document;
  const sheet = sheetOf(host.kind, rules);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Rules that give generated parts a size and a shape. */
export const baseRules =
  <T extends AnyTypes>(rules: string): Behaviour<T> =>
  (host: Host<T>): Hooks<T> => ({ prepare: () => adoptRules(host, rules) });
