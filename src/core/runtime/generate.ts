import type { AnyTypes, Host, PartRecipe } from "../declaration.js";
import { boost } from "./boosting.js";
import { contains } from "./dom.js";
import { authored, GENERATED } from "./ledger.js";
import { belongsTo } from "./ownership.js";

/** The generated elements of live hosts. Any other element with the mark came from a snapshot. */
export const liveElements = new WeakSet<Element>();

/** Selects the templates to generate from. Alpine's are its own to fill in. */
export const TEMPLATE = "template:not([x-for],[x-if],[x-teleport])";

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
  boost(made);
  return made;
}

/** By wrapper, what it was put around. */
const wrapped = new WeakMap<Element, Element>();

/** The generated elements that are still of use. A wrapper is not, once the page has taken its content away. */
export const inUse = {
  has: (made: Element): boolean => liveElements.has(made) && contains(made, wrapped.get(made) ?? made),
};

/** The child of a parent that a node is, or the wrapper that has taken its place there. */
function placeOf(node: Node | null, parent: Node): Node | null {
  const wrapper = node?.parentElement;
  return wrapper && wrapper !== parent && isGenerated(wrapper) ? placeOf(wrapper, parent) : node;
}

/** React takes an element to be where it put it, and unmounts the whole app when one of these methods throws. */
const THROUGH_WRAPPERS = {
  insertBefore(this: Node, node: Node, next: Node | null): Node {
    return Node.prototype.insertBefore.call(this, node, placeOf(next, this));
  },
  removeChild(this: Node, child: Node): Node {
    return Node.prototype.removeChild.call(this, placeOf(child, this) as Node);
  },
};

/** Places a generated element around the author's. For `PartRecipe.place`. */
export function around(inner: Element): (wrapper: HTMLElement) => void {
  return (wrapper: HTMLElement): void => {
    wrapper.setAttribute(GENERATED, "wrapper");
    inner.before(wrapper);
    wrapper.append(inner);
    wrapped.set(wrapper, inner);
    Object.assign(wrapper.parentNode ?? {}, THROUGH_WRAPPERS);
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
