/** The loader's copies of two functions in `runtime/`, since it shares no code with the chunks. */
export const closest = <E extends Element>(from: unknown, selector: string): E | null =>
  (from as Node | null)?.nodeType === 1 ? (Element.prototype.closest.call(from, selector) as E | null) : null;

export const isFenced = (element: unknown): boolean => !!closest(element, "[data-partwise=ignore i]");
