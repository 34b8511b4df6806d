import { GENERATED } from "./ledger.js";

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
    inner.before(wrapper);
    wrapper.append(inner);
  };
}

export const isGenerated = (candidate: Element): boolean => candidate.hasAttribute(GENERATED);
