/** A host while it is idle: what its kind's `idle` has drawn, until a session takes the same elements over. */

import type { AnyTypes, Host, PartProps } from "../declaration.js";
import { abandon, bind, ownersOf } from "./binder.js";
import { matches } from "./dom.js";
import { isGenerated } from "./generate.js";
import { keepAuthorsName } from "./ids.js";
import { authored } from "./ledger.js";
import type { Values } from "./options.js";
import { belongsTo } from "./ownership.js";
import type { BoundPart } from "./parts.js";

/** A plain control that the author wrote. It works by itself, once it has its own markup back. */
const isNative = (element: Element): boolean =>
  matches(element, "input,select") && !isGenerated(element) && !authored(element, "data-part");

export class Drawing {
  parts: BoundPart[] = [];
  /** Whether it ever showed the host's state, so that a change since then is news to the page. */
  wasWhole = false;
  #drawn: Element[] = [];
  #listening?: AbortController;

  constructor(
    private readonly host: Host<AnyTypes>,
    /** The options that it was first drawn with. */
    readonly options: Values,
  ) {}

  get signal(): AbortSignal {
    this.#listening ??= new AbortController();
    return this.#listening.signal;
  }

  /** Returns what `idle` does. When that is false, what was drawn before stays until the host runs. */
  redraw(idle: () => boolean): boolean {
    const before = this.#drawn;
    this.#drawn = [];
    this.stopListening();
    let isWhole = false;
    try {
      isWhole = idle();
    } finally {
      if (isWhole) this.#release(before, this.#drawn);
      else this.#drawn = [...new Set([...before, ...this.#drawn])];
    }
    this.wasWhole ||= isWhole;
    return isWhole;
  }

  draw(name: string, element: Element, props?: PartProps): void {
    const { host } = this;
    // A needless `ltr` would cut the page's own content off from the direction around it.
    const dir = host.options.dir === "rtl" || host.element.hasAttribute("data-dir") ? host.options.dir : undefined;
    const all: PartProps = {
      dir,
      "data-scope": host.kind,
      "data-part": authored(element, "data-part") ?? name,
      ...props,
    };
    // As in a running host, `data-id` gives a part its id, unless it is the part's key.
    const id = element !== host.element && !all["data-id"] && authored(element, "data-id");
    if (id && !authored(element, "id") && !isGenerated(element)) all.id ??= id;
    // Outside a form, a button's type changes nothing.
    if (all.type === "button" && !(element as HTMLButtonElement).form) all.type = undefined;
    keepAuthorsName(element, all);
    const isShared = ownersOf(element).some((owner: object) => owner !== host);
    const isGuest = isShared && (element === host.element || !belongsTo(host.element, host.page, element, name));
    bind(element, host, all, isGuest);
    this.#drawn.push(element);
  }

  stopListening(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** The session has bound these parts under the same owner, so nothing was undone that would cost the focus. */
  handOver(parts: BoundPart[]): void {
    this.#release(
      this.#drawn,
      parts.map(({ element }: BoundPart) => element),
    );
  }

  #release(elements: Element[], kept: Element[]): void {
    if (!elements.length) return;
    const keep = new Set(kept);
    for (const element of elements) if (!keep.has(element)) bind(element, this.host);
  }

  /** Returns whether the author's markup should come back. */
  stop(): boolean {
    const restores = this.#drawn.some(isNative);
    this.stopListening();
    for (const element of this.#drawn) abandon(element, this.host);
    return restores;
  }
}
