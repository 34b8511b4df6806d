/**
 * Turbo and htmx 2 answer Back with a copy of the markup as it was left. A copy does not tell which of its rows and
 * values are the server's, and htmx's has lost what the controls held. So a form leaves that behind as it stops.
 */
import { unfenced } from "../../core/runtime/ownership.js";
import { textsOf } from "../fields/reading.js";
import type { Entry, Field, List, Row } from "../fields/types.js";
import { showTexts } from "../fields/writing.js";
import type { Form } from "../form.js";
import { startingTexts } from "../markup/controls.js";
import { type Control, setAttribute } from "../markup/dom.js";
import { isSame } from "../values/paths.js";
import type { Capture } from "./capture.js";
import type { Edits, RowMark } from "./format.js";
import { ownersIn, pathIn } from "./owners.js";
import { restoreField } from "./restore.js";

/** On the form: which run of it the markup is from, and after how many changes. */
const RUN = "data-partwise-run";
/** Both libraries keep ten pages, and a page may have several forms. */
const MAX_LEFT = 50;
/** Tells this page's runs from those before a reload. */
const PAGE = Math.random().toString(36).slice(2);
let runs = 0;

type Sources = Omit<Capture, "keeps">;

interface LeftField extends Pick<Field, "started" | "firstTexts" | "unfit"> {
  /** Missing for files, and for a secret that the visitor typed. */
  texts?: string[];
  isEdited: boolean;
  startingTexts: Array<string | undefined>;
}

/** A row's place among the array's items, or the element of one that was removed. */
type LeftRow = number | HTMLElement;

interface LeftList {
  items: LeftOwner[];
  printed?: Array<[row: LeftRow, index: string, isDestroyed: boolean]>;
  given?: LeftRow[];
  marks: Array<[LeftRow, RowMark]>;
}

interface LeftOwner {
  extras: Entry[];
  waiting?: Edits;
  originals: Map<string, string[]>;
  fields: Map<string, LeftField>;
  lists: Map<string, LeftList>;
}

/** By run, the forms that have stopped. */
const left = new Map<string, { changes: string; owner: LeftOwner; unplaced: Entry[] }>();

function leaveField({ originals }: Sources, owner: Form | Row, field: Field): LeftField {
  const { started, firstTexts, unfit, controls } = field;
  const isEdited = originals.isEdited(owner, field);
  const isLost = (field.element as Control).files || (field.isSecret && isEdited);
  const starting = controls.map((control: Control) => startingTexts.get(control));
  return { started, firstTexts, unfit, isEdited, texts: isLost ? undefined : textsOf(field), startingTexts: starting };
}

function leaveList(sources: Sources, list: List): LeftList {
  const places = new Map(list.items.map((row: Row, place: number) => [row, place]));
  const refer = (row: Row): LeftRow => places.get(row) ?? row.element;
  return {
    items: list.items.map((row: Row) => leaveOwner(sources, row)),
    printed: list.printed?.map(([row, index, isDestroyed]) => [refer(row), index, isDestroyed]),
    given: list.given?.map(refer),
    marks: [...sources.originals.rowsOf(list)].map(([row, mark]) => [refer(row), mark]),
  };
}

function leaveOwner(sources: Sources, owner: Form | Row): LeftOwner {
  const { owners, originals, waiting } = sources;
  return {
    extras: owner.extras,
    waiting: waiting.get(owner),
    originals: originals.textsOf(owner),
    fields: new Map(owners.fieldsOf(owner).map((each) => [pathIn(owner, each), leaveField(sources, owner, each)])),
    lists: new Map(owners.listsOf(owner).map((each) => [pathIn(owner, each), leaveList(sources, each)])),
  };
}

export class Snapshots {
  readonly #run = `${PAGE}-${++runs}`;
  #changes = 0;
  /** A component makes its controls some time after the form has started. */
  readonly #awaited = new Map<Form | Row, Map<string, LeftField>>();

  constructor(
    private readonly form: Form,
    private readonly sources: () => Sources,
  ) {
    form.signal.addEventListener("abort", () => {
      left.set(this.#run, { changes: `${this.#changes}`, owner: leaveOwner(sources(), form), unplaced: form.unplaced });
      for (const run of [...left.keys()].slice(0, -MAX_LEFT)) left.delete(run);
    });
  }

  /** Takes over from the form that this one is a copy of. Returns whether there was one. */
  resume(): boolean {
    const { form } = this;
    const [run, changes] = form.element.getAttribute(RUN)?.split(" ") ?? [];
    const state = run && left.get(run);
    if (run && !run.startsWith(PAGE)) this.#dropMadeRows();
    // An earlier copy is one that the page made, to start afresh from.
    if (!state || state.changes !== changes) return false;
    form.unplaced = state.unplaced;
    this.#resumeOwner(this.sources(), form, state.owner);
    this.#resumeFields(true);
    return true;
  }

  changed(): void {
    this.#changes++;
    this.#mark();
  }

  rescanned(): void {
    this.#mark();
    if (this.#awaited.size) this.#resumeFields(false);
  }

  reset(): void {
    this.#awaited.clear();
  }

  #mark(): void {
    const { form } = this;
    form.quietly(() => setAttribute(form.element, RUN, `${this.#run} ${this.#changes}`));
  }

  /** htmx keeps its copies over a reload. Their rows are empty then, and starting data and drafts bring their own. */
  #dropMadeRows(): void {
    for (const row of unfenced(this.form.element, "[data-part=item][data-new]")) row.remove();
    this.form.scan();
  }

  #resumeOwner(sources: Sources, owner: Form | Row, state: LeftOwner): void {
    owner.extras = state.extras;
    if (state.waiting) sources.waiting.set(owner, state.waiting);
    sources.originals.setTexts(owner, new Map(state.originals));
    this.#awaited.set(owner, new Map(state.fields));
    for (const list of sources.owners.listsOf(owner)) {
      const { items, printed, given, marks = [] } = state.lists.get(pathIn(owner, list)) ?? {};
      if (items?.length !== list.items.length) continue;
      const find = (row: LeftRow): Row =>
        (typeof row === "number" ? list.items[row] : this.form.rows?.rowFor(row, list)) as Row;
      list.printed = printed?.map(([row, index, isDestroyed]) => [find(row), index, isDestroyed]);
      list.given = given?.map(find);
      sources.originals.setRows(list, new Map(marks.map(([row, mark]) => [find(row), mark])));
      for (const [place, row] of list.items.entries()) this.#resumeOwner(sources, row, items[place] as LeftOwner);
    }
  }

  /** A component that makes its own controls brings their values back itself. */
  #resumeFields(withTexts: boolean): void {
    const { form } = this;
    const owners = ownersIn(form);
    for (const [owner, states] of this.#awaited) {
      for (const field of owners.fieldsOf(owner)) {
        const state = states.get(pathIn(owner, field));
        if (!state) continue;
        states.delete(pathIn(owner, field));
        const { started, firstTexts, unfit, texts } = state;
        if (withTexts && texts && !isSame(textsOf(field), texts)) {
          if (state.isEdited) restoreField(form, field, texts);
          else showTexts(form, field, texts);
        }
        Object.assign(field, { started, firstTexts, unfit });
        field.controls.forEach((control: Control, index: number) => {
          const text = state.startingTexts[index];
          if (text !== undefined) startingTexts.set(control, text);
        });
      }
      if (!states.size) this.#awaited.delete(owner);
    }
  }
}
