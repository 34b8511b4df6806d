/** A running form: markup → fields → data → conditions, outputs and errors. */
import type { Instance } from "../core/contract.js";
import { COMMON_OPTIONS } from "../core/runtime/component.js";
import { commandNames, equipRoot } from "../core/runtime/events.js";
import { liveElements } from "../core/runtime/generate.js";
import { OFF } from "../core/runtime/holds.js";
import { cleanSnapshot } from "../core/runtime/ledger.js";
import { inherited, optionTable, parseLocale, readOptions } from "../core/runtime/options.js";
import { requestUpdate } from "../core/runtime/pacer.js";
import { build, entriesOf } from "./data/entries.js";
import { Given } from "./data/starting-data.js";
import { placeExtras } from "./data/writer.js";
import { Checker } from "./errors/checker.js";
import { askForDates, FEATURES, loadFeatures } from "./features.js";
import { Model } from "./fields/model.js";
import { readField } from "./fields/reading.js";
import { scan, unwatchedIn } from "./fields/scan.js";
import { needsDateReader } from "./fields/texts.js";
import type { Entry, Field, Spot } from "./fields/types.js";
import { postedBy } from "./markup/custom.js";
import { declaration } from "./markup/declaration.js";
import { all, OURS, setAttribute } from "./markup/dom.js";
import { Schemas } from "./markup/schemas.js";
import { matters } from "./markup/watch.js";
import { createApi } from "./page/api.js";
import { applyConditions, releaseConditions } from "./page/conditions.js";
import { assignErrorParts, forgetSnapshotErrors } from "./page/error-parts.js";
import { Errors } from "./page/error-view.js";
import type { Extension, Rows } from "./page/extensions.js";
import { followVisitor } from "./page/interaction.js";
import { showOutputs } from "./page/outputs.js";
import { startAfresh } from "./page/reset.js";
import { type Data, getAt, isSame, type Keys, toPointer } from "./values/paths.js";
import { type Shape, typesOf } from "./values/shape.js";
import type { Dates } from "./values/text.js";

const OPTIONS = optionTable({ locale: COMMON_OPTIONS.locale, ...declaration.options });

const commandRoots = new WeakMap<Node, AbortSignal>();

export class Form extends Model implements Instance {
  readonly schemas = new Schemas(this);
  readonly errors = new Errors(this);
  readonly checker = new Checker(this);
  readonly given = new Given(this);
  readonly api = createApi(this);
  readonly extensions: Extension[] = [];
  rows?: Rows;
  dates?: Dates;
  /** Whether the code of a feature is on its way. */
  isLoading = false;

  readonly #observer = new MutationObserver((records) => records.some(matters) && this.refresh());
  readonly #used = new Set<unknown>();
  #isStale = true;
  #depth = 0;
  #isRescanned = false;
  #isStarted = false;

  #entries: Entry[] = [];
  #data?: Data;

  #finishReset?: () => void;

  begin(): void {
    const { element, site } = this;
    cleanSnapshot(element, liveElements);
    forgetSnapshotErrors(element);
    this.#observer.observe(element, { subtree: true, childList: true, attributes: true });
    followVisitor(this);
    equipRoot({ commands: commandNames(this.api), commandRoots }, site);
    this.flush();
  }

  handle(): object {
    this.flush();
    return this.api;
  }

  wake(): void {}

  refresh(): void {
    if (!this.#isStale) requestUpdate(this);
    this.#isStale = true;
  }

  dropUpdate(): void {
    this.#isStale = false;
  }

  stop(): void {
    this.lifetime.abort();
    this.#observer.disconnect();
    this.checker.release();
    for (const made of all(this.element, "[data-scope=form]")) liveElements.delete(made);
    if (!this.element.isConnected) return;
    // What stays in the page goes back to the browser's own validation.
    for (const spot of this.spots) this.errors.clear(spot);
    this.errors.summary.render([], false);
    releaseConditions(this);
    if (this.element.getAttribute("novalidate") === OURS) setAttribute(this.element, "novalidate");
  }

  /** Runs the form's own writes, which need no rescan. */
  quietly(write: () => void): void {
    if (!this.#depth++ && this.#observer.takeRecords().some(matters)) this.refresh();
    try {
      write();
    } finally {
      if (!--this.#depth) this.#observer.takeRecords();
    }
  }

  /** Catches up with the markup now, if it has changed. */
  flush(): void {
    if (this.#depth || this.signal.aborted) return;
    this.#finishReset?.();
    if (!this.#observer.takeRecords().some(matters) && !this.#isStale) return;
    this.#isStale = false;
    this.guard(() => this.quietly(() => this.#sync()));
    // A scan may have found that a feature is needed.
    if (this.#isStale) this.#load();
  }

  #sync(): void {
    const { element } = this;
    const isFirst = !this.#isStarted;
    this.options = {
      locale: parseLocale(inherited(element, "lang") ?? ""),
      ...readOptions(element, OPTIONS, (problem: string) => this.report(problem)),
      ...this.page.configurationOf(element),
    };
    this.forgetScripts();
    this.schemas.refresh();
    // Asking for a message fetches the language, ahead of the first error.
    this.formatMessage("form.required");
    const isBare = element.localName === "form" && !element.hasAttribute("novalidate");
    if (isBare) setAttribute(element, "novalidate", OURS);
    this.#load();
    const fresh = FEATURES.filter(
      (each) => each.module && !this.#used.has(each) && each.when(element) && this.#used.add(each),
    );
    const added = fresh.map((feature) => feature.module?.default(this) as Extension);
    this.extensions.push(...added);
    this.scan();
    const isResumed = added.some((extension: Extension) => extension.resume?.());
    placeExtras(this);
    this.given.applyData({ isWritten: isResumed });
    for (const extension of added) extension.started?.();
    if (isFirst) {
      for (const spot of this.spots) {
        spot.revealed ||=
          this.options.validateInitially || !!spot.element.closest("[data-validate-initially]:not(.form-js)");
      }
    }
    // Dates that can be read at last have not changed.
    this.commit(undefined, isFirst || added.includes(this.dates as Extension));
    this.#isStarted = true;
    this.given.applyErrors(isBare);
  }

  #load(): void {
    const loading = loadFeatures(this.element);
    if (!loading) return;
    this.isLoading = true;
    loading.then(
      () => {
        this.isLoading = false;
        this.refresh();
      },
      (error: unknown) => {
        this.isLoading = false;
        this.report(`its code failed to load (${error})`);
        this.checker.check();
      },
    );
  }

  scan(): void {
    for (const extension of this.extensions) extension.scan?.();
    scan(this);
    assignErrorParts(this);
    const lacksDates = !this.dates && this.allFields.some((field: Field) => needsDateReader(this, field));
    if (lacksDates && askForDates(this.element)) this.refresh();
    this.summaryPart = this.parts.find(({ name }) => name === "error-summary")?.element;
    this.#isRescanned = true;
    this.#data = undefined;
  }

  /** Takes in what scripts and browsers have put into controls without an event. */
  reread(fields?: Field[]): void {
    const unwatched = unwatchedIn(this.element);
    if (unwatched.length !== this.unwatched.length || unwatched.some((each, index) => each !== this.unwatched[index]))
      this.refresh();
    this.flush();
    const posted = postedBy(this.element);
    const changed = (fields ?? this.allFields).filter((field: Field) => readField(this, field, posted));
    if (changed.length) this.commit();
    else if (fields) this.checker.check();
  }

  /** Follows a change through: to conditions, rows, outputs and errors, and then to the page. */
  commit(edited?: Field, silently?: boolean): void {
    const before = this.#entries;
    this.quietly(() => {
      // A count may add rows, which hold conditions of their own.
      let anew = false;
      for (let round = 0; !round || (this.#isRescanned && round < 9); round++) {
        const rescanned = this.#isRescanned;
        anew ||= rescanned;
        this.#isRescanned = false;
        this.#data = undefined;
        const isSwitched = applyConditions(this, rescanned);
        for (const extension of this.extensions) extension.update?.(rescanned || isSwitched);
      }
      this.#entries = entriesOf(this);
      showOutputs(this, anew);
      // A keystroke in a form that shows no error validates nothing.
      const isRefused = this.lists.some((list: Spot) => list.revealed && list.fault);
      if (anew || isRefused || this.errors.isShowing || edited?.revealed || this.checker.waiting.size)
        this.checker.check(anew);
    });
    const dataOf = this.snapshot();
    const isChanged = edited
      ? !edited.row?.pending && !edited.isNameless
      : !silently && !isSame(build(before), dataOf());
    if (!isChanged) return;
    for (const extension of this.extensions) extension.changed?.();
    const announce = (): void => {
      for (const listener of [...this.listeners]) this.guard(() => listener(dataOf()));
      this.emit("change", {
        path: edited?.path,
        value: edited?.entry.value,
        get data(): Data {
          return dataOf();
        },
      });
    };
    // Listeners run outside the form's own writes, so that what they change is seen.
    if (this.#depth) queueMicrotask(announce);
    else announce();
  }

  /** The data as it is now, built only when someone asks. */
  snapshot(): () => Data {
    const entries = this.#entries;
    let data: Data | undefined;
    return (): Data => {
      data ??= build(entries);
      return data;
    };
  }

  get data(): Data {
    this.#data ??= build(entriesOf(this));
    return this.#data;
  }

  /** With `visible`, a field that a condition hides has no value. */
  valueAt(keys: Keys, visible: boolean, dataOf: () => Data = () => this.data): unknown {
    const field = this.fields.get(toPointer(keys));
    if (field && visible) return field.element.hasAttribute(OFF) ? undefined : field.entry.value;
    return getAt(dataOf(), keys) ?? (field?.row?.pending ? undefined : field?.entry.value);
  }

  shapeAt(keys: Keys): Shape {
    return this.guard(() => this.schemas.shapeAt(keys)) ?? [];
  }

  typesAt(keys: Keys): string[] {
    return typesOf(this.shapeAt(keys));
  }

  /** Controls are reset after the event. From a script that is before the next microtask, from a button it is not. */
  afterReset(event: Event): void {
    this.#finishReset = (): void => {
      if (event.eventPhase) return void setTimeout(() => this.flush());
      this.#finishReset = undefined;
      this.quietly(() => startAfresh(this));
    };
    queueMicrotask(() => this.flush());
  }
}
