/** Tells the theme whether the script, for whose sake it hides content, is coming. See `styles/tokens.css`. */
import type { Root, Site } from "../contract.js";

const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export const announceLoader = (root: Root): void =>
  documentOf(root).documentElement.setAttribute("data-partwise-loaded", "");

/** By root, the kinds that have failed there. */
const failed = new WeakMap<Node, string[]>();

/** A rule outlasts morphs and swaps, as an attribute would not. It changes nothing for a host that has started. */
export function showWithoutScript({ element, name }: Site): void {
  const root = element.getRootNode() as Document;
  const names = failed.get(root) ?? [];
  if (!element.isConnected || names.includes(name)) return;
  failed.set(root, [...names, name]);
  const sheet = new (documentOf(element).defaultView as typeof window).CSSStyleSheet();
  sheet.replaceSync(`.${name}-js{--_hidden-until-script:initial;--_until-script:initial}`);
  root.adoptedStyleSheets.push(sheet);
}
