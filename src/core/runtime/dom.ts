/**
 * DOM methods for an element that may be a `<form>`, whose members are hidden by controls of the same name. A filter
 * form may well have one called `contains`. Going round the form also spares the browser a search of its controls.
 */
export const closest = <E extends Element = HTMLElement>(from: unknown, selector: string): E | null =>
  isElement(from) ? (Element.prototype.closest.call(from, selector) as E | null) : null;

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const contains = (outer: Node, inner: Node | null): boolean => Node.prototype.contains.call(outer, inner);

export const childrenOf = (parent: Node): HTMLElement[] =>
  [...parent.childNodes].filter(({ nodeType }: Node) => nodeType === 1) as HTMLElement[];

/** In place of `instanceof`, which fails for the nodes of a frame. */
export const isElement = (value: unknown): value is Element => (value as Node | null)?.nodeType === 1;

export const isText = (node: Node): node is Text => node.nodeType === 3;

export const isTag = <Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] => isElement(value) && matches(value, tag);

/** An element's own window, which may be a frame's. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;
