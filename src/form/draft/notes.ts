/** What a draft tells the visitor: which files to choose again, and that a form which was sent can be had back. */
import { element, generated } from "../../core/runtime/generate.js";
import type { Field } from "../fields/types.js";
import { makePart, setContent } from "../markup/dom.js";
import { anchorOf } from "../page/error-parts.js";
import type { Steps } from "../page/steps.js";
import type { Capture } from "./capture.js";
import { ownersIn, pathIn } from "./owners.js";

export class Notes {
  #files = new Map<Field, HTMLElement>();
  readonly #offer = makePart("div", "draft-note");
  readonly #words = element("span", {});
  readonly #button = generated(
    element("button", { type: "button", "data-scope": "form", "data-part": "draft-restore" }),
  );

  constructor(
    private readonly steps: Pick<Steps, "env" | "model">,
    accept: () => void,
  ) {
    this.#offer.append(this.#words, " ", this.#button);
    this.#button.addEventListener("click", accept);
  }

  /** A field asks for its files until it has some. */
  showFiles(waiting: Capture["waiting"]): void {
    const { env, model } = this.steps;
    const before = this.#files;
    this.#files = new Map();
    const asking = [...waiting].filter(([, { files }]) => files);
    const owners = asking.length ? ownersIn(model) : undefined;
    for (const [owner, { files = {} }] of asking) {
      for (const field of owners?.fieldsOf(owner) ?? []) {
        const path = pathIn(owner, field);
        if (field.entry.value !== undefined) delete files[path];
        if (!files[path]) continue;
        const note = before.get(field) ?? makePart("span", "file-note");
        setContent(note, env.renderMessage("form.filesLost", { names: files[path].join(", ") }));
        if (note.previousSibling !== anchorOf(field)) anchorOf(field).after(note);
        this.#files.set(field, note);
      }
    }
    for (const [field, note] of before) if (!this.#files.has(field)) note.remove();
  }

  showOffer(isOffered: boolean): void {
    const { env } = this.steps;
    if (!isOffered) return void this.#offer.remove();
    setContent(this.#words, env.renderMessage("form.draftSent"));
    setContent(this.#button, env.formatMessage("form.draftRestore"));
    if (this.#offer.parentNode !== env.element) env.element.insertAdjacentElement("afterbegin", this.#offer);
  }
}
