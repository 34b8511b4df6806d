import type { AnyTypes, Host, PartRecipe } from "../declaration.js";
import { authored, GENERATED } from "./ledger.js";
import { belongsTo } from "./ownership.js";

/** The generated elements of live hosts. Any other element with the mark came from a snapshot. */
export const liveElements = new WeakSet<Element>();

/** Creates an element with text or other elements in it. Attributes that are `false` or missing are left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number | boolean | null | undefined> = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null && value !== false) created.setAttribute(name, value === true ? "" : `${value}`);
  }
  created.append(...children);
  return created;
}

/** Marks the outermost element of something generated, so that a snapshot does not double it. */
export function generated<E extends Element>(made: E): E {
  made.setAttribute(GENERATED, made.getAttribute(GENERATED) ?? "");
  liveElements.add(made);
  return made;
}

/** Places a generated element around the author's. For `PartRecipe.place`. */
export function around(inner: Element): (wrapper: HTMLElement) => void {
  return (wrapper: HTMLElement): void => {
    wrapper.setAttribute(GENERATED, "wrapper");
    inner.parentNode?.insertBefore(wrapper, inner);
    wrapper.append(inner);
  };
}

export const isGenerated = (candidate: Element): boolean => candidate.hasAttribute(GENERATED);

/** Whether a host may take an element for a part: the author has not marked it, and no fence or other host has it. */
export const isFree = <T extends AnyTypes>(host: Host<T>, candidate: Element, name?: string): boolean =>
  !authored(candidate, "data-part") && belongsTo(host.element, host.page, candidate, name);

/** Adopts or generates a part that the author left out. */
export function supplyPart(host: Host<AnyTypes>, name: string, recipe: PartRecipe): HTMLElement | undefined {
  const { within, adopt, tag, place } = recipe;
  for (const candidate of adopt ? (within ?? host.element).querySelectorAll<HTMLElement>(adopt) : []) {
    if (!isFree(host, candidate)) continue;
    host.claim(candidate, name);
    return candidate;
  }
  if (!tag) return;
  // Each submit button that joins a form makes the browser go through all its controls.
  const made = generated(element(tag as "div", { "data-part": name, type: tag === "button" && tag }));
  if (place) place(made);
  else (within ?? host.find("root")[0] ?? host.element).appendChild(made);
  return made;
}
