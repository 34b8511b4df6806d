/** A running form. It takes each change through the steps: markup → fields → data → errors → page. */
import type { Instance, Site } from "../core/contract.js";
import { commandNames, equipRoot } from "../core/runtime/events.js";
import { liveElements } from "../core/runtime/generate.js";
import { cleanSnapshot } from "../core/runtime/ledger.js";
import { requestUpdate } from "../core/runtime/pacer.js";
import { NOT_DRAWN } from "./errors/errors.js";
import { askForDates, FEATURES, type Feature, loadFeatures } from "./features.js";
import type { Cycle } from "./fields/cycle.js";
import { scanFields } from "./fields/scan.js";
import type { Field, Spot } from "./fields/types.js";
import { all, OURS, setAttribute } from "./markup/dom.js";
import { hasFields } from "./markup/drawn.js";
import { Environment } from "./markup/environment.js";
import { surveyForm, unwatchedIn } from "./markup/survey.js";
import { createApi, type FormApi } from "./page/api.js";
import { announceChange } from "./page/changes.js";
import { forgetSnapshotErrors } from "./page/error-parts.js";
import type { Extension } from "./page/extensions.js";
import { followEdits, followFocus, followPresses } from "./page/interaction.js";
import { markRequired, requireIfShown } from "./page/required.js";
import { followReset, startAfresh } from "./page/reset.js";
import { createSteps, type Steps } from "./page/steps.js";
import { followSubmit } from "./page/submit.js";
import { isSame } from "./values/paths.js";

const commandRoots = new WeakMap<Node, AbortSignal>();

export class Form implements Instance, Cycle {
  readonly #lifetime = new AbortController();
  readonly #steps: Steps;
  readonly #api: FormApi;
  readonly #features = new Set<Feature>();
  #isStale = true;
  #isRescanned = false;
  #isStarted = false;
  #finishReset?: () => void;

  constructor(private readonly site: Site) {
    this.#steps = createSteps(new Environment(site, this.#lifetime.signal, () => this.refresh()), this);
    this.#api = createApi(this.#steps);
  }

  begin(): void {
    const { site } = this;
    const steps = this.#steps;
    cleanSnapshot(site.element, liveElements);
    forgetSnapshotErrors(site.element);
    steps.watcher.start(site.element);
    steps.unsaved.start();
    followEdits(steps);
    followFocus(steps);
    followPresses(steps);
    followReset(steps, (event: Event) => this.#afterReset(event));
    followSubmit(steps, this.#api);
    equipRoot({ commands: commandNames(this.#api), commandRoots }, site);
    this.flush();
  }

  handle(): object {
    this.flush();
    return this.#api;
  }

  wake(): void {}

  async inspect(): Promise<void> {
    await (await import("./debug/form-debug.js")).default(this.#steps);
  }

  refresh(): void {
    if (!this.#isStale) requestUpdate(this);
    this.#isStale = true;
  }

  dropUpdate(): void {
    this.#isStale = false;
  }

  report(problem: string): void {
    this.#steps.env.report(problem);
  }

  stop(): void {
    const { element } = this.site;
    const { watcher, model, checker, errorView, conditions } = this.#steps;
    this.#lifetime.abort();
    watcher.stop();
    checker.release();
    for (const made of all(element, "[data-scope=form]")) liveElements.delete(made);
    if (!element.isConnected) return;
    // What stays in the page goes back to the browser's own validation.
    errorView.clearAll();
    conditions.release();
    setAttribute(element, "data-dirty");
    markRequired(model.allFields);
    requireIfShown(element, false);
    if (element.getAttribute("novalidate") === OURS) setAttribute(element, "novalidate");
  }

  flush(): void {
    const { env, watcher } = this.#steps;
    if (watcher.isWriting || env.signal.aborted) return;
    this.#finishReset?.();
    if (!watcher.takeChanges() && !this.#isStale) return;
    this.#isStale = false;
    env.guard(() => watcher.quietly(() => this.#sync()));
    // A scan may have found that a feature is needed.
    if (this.#isStale) this.#load();
  }

  scan(): void {
    const { env, schemas, model, texts, reader, store, errorView, extensions } = this.#steps;
    for (const extension of extensions.all) extension.scan?.();
    requireIfShown(env.element, true);
    const survey = surveyForm(env, (element: Element) => model.rowOf(element));
    const gone = scanFields(survey, { env, model, schemas, reader, keysInRow: extensions.rows?.keysOf });
    errorView.rescanned(gone);
    env.guard(() => markRequired(model.allFields, schemas.main?.json));
    const lacksDates = !texts.dates && model.allFields.some((field: Field) => texts.needsDateReader(field));
    if (lacksDates && askForDates(env.element)) this.refresh();
    this.#isRescanned = true;
    store.invalidate();
  }

  reread(fields?: Field[]): void {
    const { env, model, reader, checker } = this.#steps;
    const unwatched = unwatchedIn(env.element);
    if (unwatched.length !== model.unwatched.length || unwatched.some((each, index) => each !== model.unwatched[index]))
      this.refresh();
    this.flush();
    if (reader.readAll(fields ?? model.allFields)) this.commit();
    else if (fields) checker.check();
  }

  commit(edited?: Field, silently?: boolean): void {
    const { watcher, model, store, checker, errorView, outputs, unsaved, extensions } = this.#steps;
    const dataBefore = store.snapshot();
    watcher.quietly(() => {
      const anew = this.#settle();
      store.commit();
      outputs.show(anew);
      // A keystroke in a form that shows no error validates nothing.
      const isRefused = model.lists.some((list: Spot) => list.revealed && list.fault);
      if (anew || isRefused || errorView.isShowing || edited?.revealed || checker.waiting.size) checker.check(anew);
    });
    const dataOf = store.snapshot();
    const isChanged = edited
      ? !edited.row?.pending && (!edited.isNameless || !!edited.choicePath)
      : !silently && !isSame(dataBefore(), dataOf());
    unsaved.check(edited);
    if (!isChanged) return;
    for (const extension of extensions.all) extension.changed?.();
    announceChange(this.#steps, dataOf, edited?.isNameless ? undefined : edited);
  }

  /** A count may add rows, which hold conditions of their own. Returns whether there was a scan since the last commit. */
  #settle(): boolean {
    const { store, conditions, extensions } = this.#steps;
    let anew = false;
    for (let round = 0; !round || (this.#isRescanned && round < 9); round++) {
      const rescanned = this.#isRescanned;
      anew ||= rescanned;
      this.#isRescanned = false;
      store.invalidate();
      const isSwitched = conditions.apply(rescanned);
      for (const extension of extensions.all) extension.update?.(rescanned || isSwitched);
    }
    return anew;
  }

  /** Goes through every step, for markup that is new or has changed. */
  #sync(): void {
    const { env, schemas, model, texts, dataWriter, startingData, givenErrors } = this.#steps;
    const { element } = env;
    const isFirst = !this.#isStarted;
    env.reload();
    schemas.refresh();
    // Asking for a message fetches the language, ahead of the first error.
    env.formatMessage("form.required");
    const isBare = element.localName === "form" && !element.hasAttribute("novalidate");
    if (isBare) setAttribute(element, "novalidate", OURS);
    this.#load();
    const datesBefore = texts.dates;
    const added = this.#startFeatures();
    this.scan();
    const isResumed = added.some((extension: Extension) => extension.resume?.());
    dataWriter.placeExtras();
    startingData.apply({ isWritten: isResumed });
    for (const extension of added) extension.started?.();
    if (isFirst) {
      for (const spot of model.spots) {
        spot.revealed ||=
          env.options.validateInitially || !!spot.element.closest("[data-validate-initially]:not(.form-js)");
      }
    }
    // Dates that can be read at last have not changed.
    this.commit(undefined, isFirst || texts.dates !== datesBefore);
    this.#isStarted = true;
    givenErrors.apply(isBare);
  }

  #load(): void {
    const { env, errors, checker, extensions } = this.#steps;
    const loading = loadFeatures(env.element, env.options);
    if (!loading) return;
    extensions.isLoading = true;
    loading.then(
      () => {
        extensions.isLoading = false;
        this.refresh();
      },
      (error: unknown) => {
        extensions.isLoading = false;
        this.report(`its code failed to load (${error})`);
        if (hasFields(env.element)) {
          extensions.all.push({ failure: NOT_DRAWN });
          errors.isSummarising = true;
        }
        checker.check();
      },
    );
  }

  /** Starts those that the markup needs and whose code has arrived. */
  #startFeatures(): Extension[] {
    const due = FEATURES.filter(
      (each) => each.start && !this.#features.has(each) && each.when(this.site.element, this.#steps.env.options),
    );
    for (const feature of due) this.#features.add(feature);
    const added = due.map((feature: Feature) => feature.start?.(this.#steps, this.#api) as Extension);
    this.#steps.extensions.all.push(...added);
    return added;
  }

  /** Controls are reset after the event. From a script that is before the next microtask, from a button it is not. */
  #afterReset(event: Event): void {
    this.#finishReset = (): void => {
      if (event.eventPhase) return void setTimeout(() => this.flush());
      this.#finishReset = undefined;
      this.#steps.watcher.quietly(() => startAfresh(this.#steps));
    };
    queueMicrotask(() => this.flush());
  }
}
