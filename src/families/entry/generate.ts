/** Generated parts that must be usable without the theme. */
import type { AnyTypes, Host, PartRecipe } from "../../core/declaration.js";
import { element, isGenerated } from "../../core/runtime/generate.js";
import { claimAll } from "./natives.js";

/** Creates a part, with `data` as its further `data-*` attributes. */
export function part(tag: keyof HTMLElementTagNameMap, name: string, data: object, ...children: Node[]): HTMLElement {
  const attributes = Object.entries({ part: name, ...data }).map(([key, value]) => [`data-${key}`, value]);
  return element(tag, Object.fromEntries(attributes), ...children);
}

export function svgElement(tag: string, attributes: Record<string, string> = {}, ...children: Node[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A line drawing on a grid of 24. */
export function icon(path: string): SVGElement {
  const box = { viewBox: "0 0 24 24", width: "16", height: "16", "aria-hidden": "true" };
  const pen = { fill: "none", stroke: "currentColor", "stroke-width": "2", "stroke-linejoin": "round" };
  return svgElement("svg", { ...box, ...pen, "stroke-linecap": "round" }, svgElement("path", { d: path }));
}

export const CROSS = "M7 7l10 10M17 7L7 17";

/** In `prepare`: finds a button part, or generates one with an icon. */
export function ensureButton<T extends AnyTypes>(
  host: Host<T>,
  name: string,
  path: string,
  recipe: PartRecipe,
): HTMLElement {
  const button = host.ensure(name, { tag: "button", ...recipe }) as HTMLElement;
  if (isGenerated(button) && !button.firstChild) button.append(icon(path));
  return button;
}

/** In `prepare`: adds or removes generated parts until there are `count`. Returns them. */
export function ensureCount<T extends AnyTypes>(
  host: Host<T>,
  name: string,
  count: number,
  add: (index: number) => void,
): HTMLElement[] {
  const found = host.find(name);
  for (const surplus of found.slice(count)) if (isGenerated(surplus)) surplus.remove();
  for (let index = found.length; index < count; index++) add(index);
  return host.find(name);
}

/** In `prepare`: accepts other spellings of part names. */
export function claimSpellings<T extends AnyTypes>(host: Host<T>, spellings: Record<string, string>): void {
  for (const [spelling, name] of Object.entries(spellings)) {
    for (const found of host.find(spelling)) host.claim(found, name);
  }
}

/** In `prepare`: an unmarked label that points at nothing becomes the `label` part. */
export const adoptLabel = <T extends AnyTypes>(host: Host<T>): HTMLElement[] =>
  claimAll(host, ":scope > label:not([for], :has(input, select, textarea))", "label");
