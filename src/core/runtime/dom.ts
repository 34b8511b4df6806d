/**
 * DOM methods for an element that may be a `<form>`, whose members are hidden by controls of the same name. A filter
 * form may well have one called `contains`. Going round the form also spares the browser a search of its controls.
 */
export const closest = <E extends Element = HTMLElement>(from: unknown, selector: string): E | null =>
  (from as Node | null)?.nodeType === 1 ? (Element.prototype.closest.call(from, selector) as E | null) : null;

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const contains = (outer: Node, inner: Node | null): boolean => Node.prototype.contains.call(outer, inner);

export const childrenOf = (parent: Node): HTMLElement[] =>
  [...parent.childNodes].filter(({ nodeType }: Node) => nodeType === 1) as HTMLElement[];
