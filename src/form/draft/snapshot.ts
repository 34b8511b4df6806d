/**
 * Turbo and htmx 2 answer Back with a copy of the markup as it was left. A copy does not tell which of its rows and
 * values are the server's, and htmx's has lost what the controls held. So a form leaves that behind as it stops.
 */

import { startingTexts } from "../../core/behaviours/field/length.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { textsOf } from "../fields/reading.js";
import type { Entry, Field, List, Owner, Row } from "../fields/types.js";
import { type Control, setAttribute } from "../markup/dom.js";
import type { Steps } from "../page/steps.js";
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

interface LeftField extends Pick<Field, "started" | "given" | "firstTexts" | "unfit"> {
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

function leaveField({ originals }: Sources, owner: Owner, field: Field): LeftField {
  const { started, given, firstTexts, unfit, controls } = field;
  const isEdited = originals.isEdited(owner, field);
  const isLost = (field.element as Control).files || (field.isSecret && isEdited);
  const starting = controls.map((control: Control) => startingTexts.get(control));
  return {
    started,
    given,
    firstTexts,
    unfit,
    isEdited,
    texts: isLost ? undefined : textsOf(field),
    startingTexts: starting,
  };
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

function leaveOwner(sources: Sources, owner: Owner): LeftOwner {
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
  readonly #awaited = new Map<Owner, Map<string, LeftField>>();

  constructor(
    private readonly steps: Pick<
      Steps,
      "env" | "watcher" | "model" | "baseline" | "fieldWriter" | "extensions" | "cycle"
    >,
    private readonly sources: () => Sources,
  ) {
    const { env, model } = steps;
    env.signal.addEventListener("abort", () => {
      const owner = leaveOwner(sources(), model);
      left.set(this.#run, { changes: `${this.#changes}`, owner, unplaced: model.unplaced });
      for (const run of [...left.keys()].slice(0, -MAX_LEFT)) left.delete(run);
    });
  }

  /** Takes over from the form that this one is a copy of. Returns whether there was one. */
  resume(): boolean {
    const { env, model } = this.steps;
    const [run, changes] = env.element.getAttribute(RUN)?.split(" ") ?? [];
    const state = run && left.get(run);
    if (run && !run.startsWith(PAGE)) this.#dropMadeRows();
    // An earlier copy is one that the page made, to start afresh from.
    if (!state || state.changes !== changes) return false;
    model.unplaced = state.unplaced;
    this.#resumeOwner(this.sources(), model, state.owner);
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
    const { env, watcher } = this.steps;
    watcher.quietly(() => setAttribute(env.element, RUN, `${this.#run} ${this.#changes}`));
  }

  /** htmx keeps its copies over a reload. Their rows are empty then, and starting data and drafts bring their own. */
  #dropMadeRows(): void {
    for (const row of unfenced(this.steps.env.element, "[data-part=item][data-new]")) row.remove();
    this.steps.cycle.scan();
  }

  #resumeOwner(sources: Sources, owner: Owner, state: LeftOwner): void {
    owner.extras = state.extras;
    if (state.waiting) sources.waiting.set(owner, state.waiting);
    sources.originals.setTexts(owner, new Map(state.originals));
    this.#awaited.set(owner, new Map(state.fields));
    for (const list of sources.owners.listsOf(owner)) {
      const { items, printed, given, marks = [] } = state.lists.get(pathIn(owner, list)) ?? {};
      if (items?.length !== list.items.length) continue;
      const find = (row: LeftRow): Row =>
        (typeof row === "number" ? list.items[row] : this.steps.extensions.rows?.rowFor(row, list)) as Row;
      list.printed = printed?.map(([row, index, isDestroyed]) => [find(row), index, isDestroyed]);
      list.given = given?.map(find);
      sources.originals.setRows(list, new Map(marks.map(([row, mark]) => [find(row), mark])));
      for (const [place, row] of list.items.entries()) this.#resumeOwner(sources, row, items[place] as LeftOwner);
    }
  }

  /** A component that makes its own controls brings their values back itself. */
  #resumeFields(withTexts: boolean): void {
    const { model, baseline, fieldWriter } = this.steps;
    const owners = ownersIn(model);
    for (const [owner, states] of this.#awaited) {
      for (const field of owners.fieldsOf(owner)) {
        const state = states.get(pathIn(owner, field));
        if (!state) continue;
        states.delete(pathIn(owner, field));
        const { started, given, firstTexts, unfit, texts } = state;
        if (withTexts && texts && !isSame(textsOf(field), texts)) {
          if (state.isEdited) restoreField(fieldWriter, field, texts);
          else fieldWriter.show(field, texts);
        }
        if (state.isEdited) baseline.touch(field);
        Object.assign(field, { started, given, firstTexts, unfit });
        field.controls.forEach((control: Control, index: number) => {
          const text = state.startingTexts[index];
          if (text !== undefined) startingTexts.set(control, text);
        });
      }
      if (!states.size) this.#awaited.delete(owner);
    }
  }
}
