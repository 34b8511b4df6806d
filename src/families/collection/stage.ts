/**
 * Holds the parts that a behaviour makes and drops as the visitor types, scrolls or opens a branch. They are bound
 * apart from the host's own, so that such a change costs what it shows and never a scan of the whole host.
 */
import type { AnyTypes, Host, PartDeclaration } from "../../core/declaration.js";
import { abandon } from "../../core/runtime/binder.js";
import { generated } from "../../core/runtime/generate.js";
import type { Values } from "../../core/runtime/options.js";
import type { BoundPart } from "../../core/runtime/parts.js";
import { View } from "../../core/runtime/view.js";

interface Piece {
  element: HTMLElement;
  parts: BoundPart[];
}

export class Stage<T extends AnyTypes> {
  readonly #view: View;
  #pieces = new Map<unknown, Piece>();
  #next = new Map<unknown, Piece>();
  #places: Array<[parent: Element, children: HTMLElement[]]> = [];

  constructor(
    private readonly host: Host<T>,
    private readonly declarations: Record<string, PartDeclaration<T>>,
  ) {
    this.#view = new View(host as unknown as Host<AnyTypes>, [], () => host.flush());
    host.signal.addEventListener("abort", () => this.#view.abandon());
  }

  /** Shows the pieces that `compose` asks for and places, and removes all others. */
  draw(compose?: () => void): void {
    compose?.();
    for (const [key, { element, parts }] of this.#pieces) {
      if (this.#next.has(key)) continue;
      element.remove();
      for (const part of parts) abandon(part.element, this.host);
    }
    for (const [parent, children] of this.#places) arrange(parent, children);
    [this.#pieces, this.#next, this.#places] = [this.#next, new Map(), []];
    this.#view.update([...this.#pieces.values()].flatMap(({ parts }: Piece) => parts));
  }

  /** While drawing: the element for a key. It is built once, and the parts in it share `item`. */
  piece(key: unknown, item: T["item"], build: () => HTMLElement): HTMLElement {
    const piece = this.#pieces.get(key) ?? this.#adopt(generated(build()), item);
    this.#next.set(key, piece);
    return piece.element;
  }

  /** While drawing: makes these the last children of a parent. */
  place(parent: Element, children: HTMLElement[]): void {
    this.#places.push([parent, children]);
  }

  /** The element of a piece, or of a part in it. */
  find(key: unknown, name?: string): HTMLElement | undefined {
    const piece = this.#next.get(key) ?? this.#pieces.get(key);
    return name ? piece?.parts.find((part: BoundPart) => part.name === name)?.element : piece?.element;
  }

  /** Whether the page has taken pieces out. */
  get isBroken(): boolean {
    return [...this.#pieces.values()].some(({ element }: Piece) => !element.isConnected);
  }

  render(everything: boolean): void {
    this.#view.render(everything);
  }

  #adopt(outer: HTMLElement, item: T["item"]): Piece {
    const parts: BoundPart[] = [];
    for (const element of [outer, ...outer.querySelectorAll<HTMLElement>("[data-part]")]) {
      const name = element.dataset.part as string;
      if (!Object.hasOwn(this.declarations, name)) continue;
      const declaration = this.declarations[name] as unknown as PartDeclaration<AnyTypes>;
      // The binder writes it back, and the host's scan passes over a name that is not the author's.
      element.removeAttribute("data-part");
      parts.push({ name, element, declaration, item: item as Values, parent: parts[0] });
    }
    return { element: outer, parts };
  }
}

/** Moves only the elements that are out of place. */
function arrange(parent: Element, children: HTMLElement[]): void {
  let next: Element | null = null;
  for (const child of children.toReversed()) {
    const isInPlace = child.parentNode === parent && (!next || child.nextElementSibling === next);
    if (!isInPlace) parent.insertBefore(child, next);
    next = child;
  }
}
