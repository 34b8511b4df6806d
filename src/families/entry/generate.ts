/** Generated parts that must be usable without the theme. */
import type { AnyTypes, Host } from "../../core/declaration.js";
import { element, isGenerated } from "../../core/runtime/generate.js";
import { claimAll } from "./natives.js";

/** Creates a part, with `data` as its further `data-*` attributes. */
export function part(tag: keyof HTMLElementTagNameMap, name: string, data: object, ...children: Node[]): HTMLElement {
  const attributes = Object.entries({ part: name, ...data }).map(([key, value]) => [`data-${key}`, value]);
  return element(tag, Object.fromEntries(attributes), ...children);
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

/** Selects a label that points at nothing. */
export const LOOSE_LABEL = ":scope > label:not([for], :has(input, select, textarea))";

/** In `prepare`: an unmarked label that points at nothing becomes the `label` part. */
export const adoptLabel = <T extends AnyTypes>(host: Host<T>): HTMLElement[] => claimAll(host, LOOSE_LABEL, "label");
