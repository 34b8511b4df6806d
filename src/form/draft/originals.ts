/** What the server gave, as against what the visitor has made of it. */
import { isGenerated } from "../../core/runtime/generate.js";
import { textsOf } from "../fields/reading.js";
import { differsFromStart, isUnseen } from "../fields/spots.js";
import type { Field, List, Owner, Row } from "../fields/types.js";
import { isDirty } from "../markup/controls.js";
import { isCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import { isSame } from "../values/paths.js";
import type { RowMark } from "./format.js";
import { hashOf, idsOf } from "./identity.js";
import { type Owners, pathIn } from "./owners.js";

/** Whether a draft may hold a field. */
export const isKept = (field: Field): boolean =>
  !field.isSecret && !isUnseen(field) && !field.element.closest("[data-no-draft]");

const hasNoDefault = (control: Control): boolean =>
  control.type === "hidden" || isCustom(control) || isGenerated(control) || control.dataset.part === "hidden-input";

export class Originals {
  /** What fields held at first. They go by path, since a component may replace all its controls. */
  readonly #texts = new WeakMap<Owner, Map<string, string[]>>();
  readonly #marks = new WeakMap<object, Map<Row, RowMark>>();

  /** Takes note of the fields and rows that are new since the last call. */
  observe(owners: Owners, owner: Owner): void {
    const texts = this.textsOf(owner);
    this.setTexts(owner, texts);
    for (const field of owners.fieldsOf(owner)) {
      if (!texts.has(pathIn(owner, field))) texts.set(pathIn(owner, field), textsOf(field));
    }
    for (const list of owners.listsOf(owner)) {
      const source = list.given ?? list.printed ?? [];
      if (!this.#marks.has(source)) {
        const rows = list.given ?? list.printed?.flatMap(([row, , isDestroyed]) => (isDestroyed ? [] : row)) ?? [];
        this.#marks.set(source, new Map(rows.map((row, place) => [row, { place, ...markOf(owners, row) }])));
      }
      for (const row of list.rows) this.observe(owners, row);
    }
  }

  /** The server's rows, in its order. */
  rowsOf(list: List): Map<Row, RowMark> {
    return this.#marks.get(list.given ?? list.printed ?? []) ?? new Map();
  }

  setRows(list: List, marks: Map<Row, RowMark>): void {
    this.#marks.set(list.given ?? list.printed ?? [], marks);
  }

  textsOf(owner: Owner): Map<string, string[]> {
    return this.#texts.get(owner) ?? new Map();
  }

  setTexts(owner: Owner, texts: Map<string, string[]>): void {
    this.#texts.set(owner, texts);
  }

  isEdited(owner: Owner, field: Field): boolean {
    const { started, live } = field;
    if (started !== undefined) return differsFromStart(field);
    if (!live.some(hasNoDefault)) return live.some(isDirty);
    return !isSame(textsOf(field), this.#texts.get(owner)?.get(pathIn(owner, field)));
  }
}

function markOf(owners: Owners, row: Row): RowMark {
  const ids = idsOf(owners, row);
  return ids.length ? { id: hashOf(ids) } : { values: hashOf(owners.fieldsOf(row).filter(isKept).map(textsOf)) };
}
