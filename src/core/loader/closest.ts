/** The loader's copy of the one in `runtime/dom.ts`, since it shares no code with the chunks. */
export const closest = <E extends Element>(from: unknown, selector: string): E | null =>
  (from as Node | null)?.nodeType === 1 ? (Element.prototype.closest.call(from, selector) as E | null) : null;
