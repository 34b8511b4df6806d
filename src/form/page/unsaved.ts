/** Whether a form holds changes that the server does not have. */
import { ANSWERS, answerOf, isAccepted } from "../../core/requests/libraries.js";
import { closest } from "../../core/runtime/dom.js";
import { OFF } from "../../core/runtime/holds.js";
import { HOSTS } from "../../core/runtime/ownership.js";
import { type Baseline, type Unit, unitsOf } from "../fields/baseline.js";
import type { Model } from "../fields/model.js";
import type { Field, List, Row } from "../fields/types.js";
import { setAttribute } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import type { Watcher } from "../markup/watcher.js";

/** A field that a condition hides is not posted, and a token is none of the visitor's work. */
const counts = ({ ignored, element }: Field): boolean => !ignored && !element.hasAttribute(OFF);

const recordFieldsOf = ({ fields, choosers }: Pick<Model, "fields" | "choosers">): Field[] => [
  ...fields.values(),
  ...choosers,
];

const addressOf = (element: Element | null): string | null | undefined =>
  ["formaction", "hx-post", "hx-put", "hx-patch", "action"]
    .map(
      (name: string) => element?.getAttribute(name) ?? (name[0] === "h" ? element?.getAttribute(`data-${name}`) : null),
    )
    .find(Boolean);

/** New starting data replaces this, and so outdates a save. */
const sourceOf = (list: List): object => list.given ?? list.printed ?? list;

export class Unsaved {
  isDirty = false;
  #savedRows = new WeakMap<object, Row[]>();
  /** Whether a save or a reset has overtaken `data-unsaved`. */
  #wasCleaned = false;
  #post?: { senders: unknown[]; accept(): void };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly env: Pick<Environment, "element" | "options" | "signal" | "listen" | "emit">,
    private readonly watcher: Pick<Watcher, "quietly" | "isWriting">,
    private readonly model: Pick<Model, "fields" | "fieldOf" | "lists" | "choosers">,
    private readonly baseline: Baseline,
  ) {}

  /** Call it ahead of the listener that commits an edit. */
  start(): void {
    const { env, model, baseline } = this;
    const onEdit = ({ target }: Event): void => {
      const field = model.fieldOf.get(target as Element);
      const edited = field ?? closest(target, HOSTS);
      if (!edited || (!field && closest(target, ".form-js") !== env.element)) return;
      baseline.touch(edited);
      // Text that cannot be read changes no value, so no commit follows.
      this.#checkSoon(field);
    };
    for (const type of ["input", "change"]) env.listen(type, onEdit);
    for (const type of ANSWERS) {
      env.listen(type, (event: Event) => {
        if (this.#post?.senders.includes(event.target)) this.answered(isAccepted(answerOf(event)));
      });
    }
  }

  /** After any change. An edit that leaves its own field changed needs no look at the others. */
  check(edited?: Field, isSettled = false): void {
    const { env, watcher } = this;
    const isKnown = edited && !edited.host && !edited.isNameless && counts(edited) && this.baseline.isChanged([edited]);
    const dirty = isKnown || this.#findChange(isSettled);
    if (!isKnown && !isSettled) this.#checkSoon();
    watcher.quietly(() => setAttribute(env.element, "data-dirty", dirty));
    if (dirty === this.isDirty) return;
    this.isDirty = dirty;
    const announce = (): void => void env.emit("dirty-change", { dirty });
    // Listeners run outside the form's own writes, so that what they change is seen.
    if (watcher.isWriting) queueMicrotask(announce);
    else announce();
  }

  /** What is edited while the post is on its way stays unsaved. */
  sent(submitter: Element | null): void {
    const [own, usual] = [submitter, this.env.element].map(addressOf);
    // A button with an address of its own, such as Preview, may save nothing.
    if (own && usual && own !== usual) return void this.answered(false);
    this.#post = { senders: [this.env.element, submitter], accept: this.#capture((field) => !field.row?.pending) };
  }

  answered(isSaved: boolean): void {
    const post = this.#post;
    this.#post = undefined;
    if (isSaved) post?.accept();
  }

  markClean(): void {
    this.#capture(() => true)();
  }

  reset(): void {
    this.baseline.clear();
    this.#savedRows = new WeakMap();
    this.#post = undefined;
    this.#wasCleaned = true;
  }

  /** A component tells of an edit within the task that made it. What no event follows is not the visitor's. */
  #checkSoon(edited?: Field): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.env.signal.aborted || this.check(edited, true));
  }

  #findChange(isSettled: boolean): boolean {
    const { env, model, baseline } = this;
    const units = unitsOf(recordFieldsOf(model).filter(counts));
    for (const unit of units) baseline.observe(unit, isSettled);
    return (
      (!!env.options.unsaved && !this.#wasCleaned) ||
      model.lists.some((list: List) => this.#hasOtherRows(list)) ||
      units.some((unit: Unit) => baseline.isChanged(unit))
    );
  }

  #hasOtherRows(list: List): boolean {
    // These follow a value, which answers for them.
    if (list.isMirror || list.options.countPath || !list.active) return false;
    const printed = list.printed?.flatMap(([row, , isDestroyed]) => (isDestroyed ? [] : row));
    const rows = this.#savedRows.get(sourceOf(list)) ?? list.given ?? printed ?? [];
    return rows.length !== list.rows.length || rows.some((row: Row, index: number) => row !== list.rows[index]);
  }

  #capture(isIncluded: (field: Field) => boolean): () => void {
    const { model, baseline } = this;
    const units = (): Unit[] => unitsOf(recordFieldsOf(model).filter(isIncluded));
    const acceptFields = baseline.capture(units());
    const lists = model.lists.map((list: List) => [sourceOf(list), list.rows.slice()] as const);
    return (): void => {
      acceptFields(units());
      for (const [source, rows] of lists) this.#savedRows.set(source, rows);
      this.#wasCleaned = true;
      this.check();
    };
  }
}
