/** What the visitor has edited outlives Back, and with `data-session-storage-id` a reload. */
import { REFUSED } from "../../core/behaviours/field/validity.js";
import { textsOf } from "../fields/reading.js";
import { focusIn } from "../markup/dom.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { focusSpot } from "../page/summary.js";
import { isSame } from "../values/paths.js";
import { claimBack, keepForBack, takeFromBack } from "./back.js";
import { type Capture, captureEdits } from "./capture.js";
import { type Draft, hasEdits } from "./format.js";
import { recordOf, subjectOf } from "./identity.js";
import { compare } from "./likeness.js";
import { Notes } from "./notes.js";
import { isKept, Originals } from "./originals.js";
import { catchUp, settle, watchPost } from "./outcome.js";
import { ownersIn, pathIn } from "./owners.js";
import { restoreEdits } from "./restore.js";
import { Snapshots } from "./snapshot.js";
import { readDraft, readStored, type Slot, writeDraft } from "./storage.js";
import { openVersion1 } from "./version-1.js";

type DraftSteps = Pick<
  Steps,
  "env" | "watcher" | "model" | "baseline" | "fieldWriter" | "dataWriter" | "startingData" | "extensions" | "cycle"
>;

class Drafts implements Extension {
  readonly #originals = new Originals();
  readonly #waiting: Capture["waiting"] = new Map();
  readonly #notes: Notes;
  readonly #snapshots: Snapshots;
  #slot?: Slot;
  /** The storage key and the subject that the draft was opened for. */
  #opened?: string;
  /** A draft that was sent, which comes back only when the visitor asks. */
  #offered?: Draft;

  constructor(private readonly steps: DraftSteps) {
    this.#notes = new Notes(steps, () => this.#accept());
    this.#snapshots = new Snapshots(steps, () => this.#sources());
    // The page may have changed its address since the last edit.
    window.addEventListener("pagehide", () => this.#leave(), { signal: steps.env.signal });
  }

  resume(): boolean {
    if (!this.#snapshots.resume()) return false;
    // The snapshot holds all that a draft would bring, unless that is one to offer.
    const slot = this.#choose(this.#subject());
    if (slot) catchUp(slot.key);
    if (slot && readDraft(slot)?.sent) this.#open(slot);
    return true;
  }

  started(): void {
    const left = takeFromBack(this.steps, this.#subject());
    if (this.#follow(left)) this.steps.cycle.scan();
  }

  update(rescanned: boolean): void {
    if (rescanned) this.#snapshots.rescanned();
    if (rescanned && this.#follow()) this.steps.cycle.scan();
    const likeness = this.#offered && this.#compare(this.#offered);
    if (likeness === "shown") this.#offered = undefined;
    this.#notes.showOffer(likeness === "lacking");
    this.#notes.showFiles(this.#waiting);
  }

  changed(): void {
    this.#snapshots.changed();
    if (!this.#slot) return;
    const stored = readDraft(this.#slot);
    const draft = this.#capture();
    // A page may lock or clear its fields while the post is on its way.
    if (stored?.sent && (!draft || isSame({ ...draft, sent: true }, stored))) return;
    this.#save(draft);
  }

  sent(submitter: HTMLElement | null): void {
    if (!this.#slot) return;
    const draft = this.#capture();
    this.#offered = undefined;
    this.steps.watcher.quietly(() => this.#notes.showOffer(false));
    this.#save(draft && { ...draft, sent: true });
    const { element, options } = this.steps.env;
    if (!options.submit) watchPost(this.#slot, submitter ? [submitter, element] : [element]);
  }

  answered(isSaved: boolean): void {
    if (this.#slot) settle(this.#slot, isSaved);
  }

  reset(): void {
    this.#waiting.clear();
    this.#snapshots.reset();
    this.#offered = undefined;
  }

  cleared(): void {
    this.#save(undefined);
  }

  /** Opens the draft of the record that the form now shows, and restores what it can. Returns whether it wrote. */
  #follow(left?: Draft): boolean {
    const { env, model } = this.steps;
    const key = env.options.sessionStorageId;
    const owners = ownersIn(model);
    const subject = subjectOf(env, owners);
    this.#originals.observe(owners, model);
    claimBack(this.steps);
    const isOther = this.#opened !== `${key} ${subject}`;
    if (isOther) {
      const slot = this.#choose(subject);
      this.reset();
      if (slot) this.#open(slot);
      // A draft that has opened holds all that Back would bring.
      if (left && !this.#waiting.size) this.#waiting.set(model, left);
    }
    if (!this.#waiting.size) return false;
    const wasSent = (this.#waiting.get(model) as Draft | undefined)?.failed;
    return restoreEdits(this.steps, this.#originals, this.#waiting, { wasSent }).length > 0 || isOther;
  }

  #choose(subject: string): Slot | undefined {
    const key = this.steps.env.options.sessionStorageId;
    this.#opened = `${key} ${subject}`;
    this.#slot = key ? { key, record: recordOf(this.steps.env, subject) } : undefined;
    return this.#slot;
  }

  #open(slot: Slot): void {
    const { env, model } = this.steps;
    catchUp(slot.key);
    const stored = readStored(slot.key);
    if (stored.version === 1) {
      this.#waiting.set(model, env.guard(() => openVersion1(this.steps, stored)) ?? {});
      // From now on it is this record's, and free of what counts as a secret today.
      writeDraft(slot, this.#capture());
      return;
    }
    const draft = readDraft(slot);
    if (!draft) return;
    if (!draft.sent) this.#load(draft);
    // If the server prints what was sent, it has arrived.
    else if (env.options.discardDraft || (this.#compare(draft) === "shown" && !this.#capture())) writeDraft(slot);
    else this.#offered = draft;
  }

  #compare(draft: Draft): ReturnType<typeof compare> {
    const { model } = this.steps;
    const fields = [...model.fields.values(), ...model.choosers];
    return compare(draft, new Map(fields.map((field) => [pathIn(model, field), textsOf(field)])));
  }

  #load(draft: Draft): void {
    const { model, dataWriter } = this.steps;
    this.#waiting.set(model, draft);
    model.unplaced = draft.unplaced ?? [];
    dataWriter.placeExtras();
  }

  #accept(): void {
    const { env, watcher, cycle } = this.steps;
    const draft = this.#offered;
    if (!draft) return;
    this.#offered = undefined;
    cycle.reread();
    watcher.quietly(() => {
      this.#load(draft);
      const [first] = restoreEdits(this.steps, this.#originals, this.#waiting, { overwrite: true, wasSent: true });
      cycle.scan();
      cycle.commit();
      if (first) focusSpot(first);
      else focusIn(env.element);
    });
    this.#save(this.#capture());
  }

  #subject(): string {
    return subjectOf(this.steps.env, ownersIn(this.steps.model));
  }

  #sources(): Omit<Capture, "keeps"> {
    return { owners: ownersIn(this.steps.model), originals: this.#originals, waiting: this.#waiting };
  }

  #capture(): Draft | undefined {
    const { model } = this.steps;
    const edits = captureEdits({ ...this.#sources(), keeps: isKept }, model);
    if (model.unplaced.length) return { ...edits, unplaced: model.unplaced };
    return hasEdits(edits) ? edits : undefined;
  }

  #save(draft: Draft | undefined): void {
    const { env } = this.steps;
    const before = this.#slot;
    if (!before) return;
    this.#slot = { ...before, record: recordOf(env, this.#subject()) };
    if (before.record !== this.#slot.record) writeDraft(before);
    writeDraft(this.#slot, draft);
  }

  #leave(): void {
    const { env } = this.steps;
    keepForBack(this.steps, this.#subject(), this.#sources());
    if (!this.#slot) return;
    catchUp(this.#slot.key);
    // Text that is refused changes no value, so nothing has told of it.
    if (env.element.isConnected && env.element.querySelector(`[${REFUSED}]`)) this.changed();
    const draft = readDraft(this.#slot);
    if (draft && env.element.isConnected) this.#save(draft);
  }
}

export default function draft(steps: DraftSteps): Extension {
  return new Drafts(steps);
}
