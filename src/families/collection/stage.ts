/**
 * Holds the parts that a behaviour makes and drops as the visitor types, scrolls or opens a branch. They are bound
 * apart from the host's own, so that such a change costs what it shows and never a scan of the whole host.
 */
import type { AnyTypes, Host, Part, PartDeclaration } from "../../core/declaration.js";
import type { BoundPart } from "../../core/runtime/parts.js";
import { View } from "../../core/runtime/view.js";
import { Pieces } from "./pieces.js";

export class Stage<T extends AnyTypes> extends Pieces<T> {
  readonly #view: View;

  constructor(
    host: Host<T>,
    private readonly declarations: Record<string, PartDeclaration<T>>,
  ) {
    super(host, Object.keys(declarations));
    this.#view = new View(host as unknown as Host<AnyTypes>, [], () => host.flush());
    host.signal.addEventListener("abort", () => this.#view.abandon());
  }

  override draw(compose?: () => void): void {
    super.draw(compose);
    const declared = this.parts.map((part: Part<T>) =>
      Object.assign(part, { declaration: this.declarations[part.name] }),
    );
    this.#view.update(declared as unknown as BoundPart[]);
  }

  render(everything: boolean): void {
    this.#view.render(everything);
  }
}
