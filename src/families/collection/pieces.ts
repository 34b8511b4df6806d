/** The elements that a kind makes and drops by key, such as a list's rows. They outlast the host's idle state. */
import type { AnyTypes, Host, Part, PartProps } from "../../core/declaration.js";
import { abandon, bind } from "../../core/runtime/binder.js";
import { generated } from "../../core/runtime/generate.js";

interface Piece<T extends AnyTypes> {
  element: HTMLElement;
  parts: Part<T>[];
}

const idlePieces = new WeakMap<object, unknown>();

export class Pieces<T extends AnyTypes> {
  #shown = new Map<unknown, Piece<T>>();
  #next = new Map<unknown, Piece<T>>();
  #places: Array<[parent: Element, children: HTMLElement[]]> = [];
  #look = "";

  /** It goes on with the elements that the host drew while idle, since one may have the focus or be pressed. */
  constructor(
    private readonly host: Host<T>,
    private readonly partNames: string[],
  ) {
    const before = idlePieces.get(host) as Pieces<T> | undefined;
    idlePieces.delete(host);
    if (before) [this.#shown, this.#look] = [before.#shown, before.#look];
  }

  get parts(): Part<T>[] {
    return [...this.#shown.values()].flatMap(({ parts }: Piece<T>) => parts);
  }

  /** Removes every piece if the page has changed them, or if they are to be built another way. Returns whether it did. */
  dropStale(look = ""): boolean {
    const isBroken = [...this.#shown.values()].some(({ element }: Piece<T>) => !element.isConnected);
    const isStale = this.host.morphed || isBroken || look !== this.#look;
    this.#look = look;
    if (isStale) this.draw();
    return isStale;
  }

  /** Shows the pieces that `compose` asks for and places, and removes all others. */
  draw(compose?: () => void): void {
    compose?.();
    for (const [key, { element, parts }] of this.#shown) {
      if (this.#next.has(key)) continue;
      element.remove();
      for (const part of parts) abandon(part.element, this.host);
    }
    for (const [parent, children] of this.#places) arrange(parent, children);
    [this.#shown, this.#next, this.#places] = [this.#next, new Map(), []];
  }

  /** While drawing: the element for a key. It is built once, and the parts in it share `item`. */
  piece(key: unknown, item: T["item"], build: () => HTMLElement): HTMLElement {
    const piece = this.#shown.get(key) ?? this.#adopt(generated(build()), item);
    for (const part of piece.parts) part.item = item;
    this.#next.set(key, piece);
    return piece.element;
  }

  /** While drawing: makes these the last children of a parent. */
  place(parent: Element, children: HTMLElement[]): void {
    this.#places.push([parent, children]);
  }

  /** The element of a piece, or of a part in it. */
  find(key: unknown, name?: string): HTMLElement | undefined {
    const piece = this.#next.get(key) ?? this.#shown.get(key);
    return name ? piece?.parts.find((part: Part<T>) => part.name === name)?.element : piece?.element;
  }

  #adopt(outer: HTMLElement, item: T["item"]): Piece<T> {
    const parts: Part<T>[] = [];
    for (const element of [outer, ...outer.querySelectorAll<HTMLElement>("[data-part]")]) {
      const name = element.dataset.part as string;
      if (!this.partNames.includes(name)) continue;
      // The binder writes it back, and the host's scan passes over a name that is not the author's.
      element.removeAttribute("data-part");
      parts.push({ name, element, item, parent: parts[0] });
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

/** By part name, what an idle piece shows. */
export type IdleProps<T extends AnyTypes> = Record<string, (item: T["item"], element: HTMLElement) => PartProps>;

/** Draws the pieces of an idle host. `host.draw` would undo them as the host starts, since no scan finds them. */
export function drawPieces<T extends AnyTypes>(
  host: Host<T>,
  props: IdleProps<T>,
  compose: (pieces: Pieces<T>) => void,
  look?: string,
): void {
  const pieces = new Pieces(host, Object.keys(props));
  const dir = host.options.dir === "rtl" ? "rtl" : undefined;
  idlePieces.set(host, pieces);
  pieces.dropStale(look);
  pieces.draw(() => compose(pieces));
  for (const { name, element, item } of pieces.parts) {
    bind(element, host, { dir, "data-scope": host.kind, "data-part": name, ...props[name]?.(item, element) });
  }
}
