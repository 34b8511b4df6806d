/** What `get(form)` hands out. */
import type { Arguments } from "../../core/messages/format.js";
import { build, entriesOf } from "../data/entries.js";
import { mergeInto } from "../data/merge.js";
import { type VisibleOptions, visibleData } from "../data/visible.js";
import { isInScope } from "../errors/checker.js";
import type { Fault } from "../fields/types.js";
import type { Issue } from "../schema/types.js";
import { type Data, fits, parseName, prune, toPointer } from "../values/paths.js";
import { labelOf, messageFor } from "./labels.js";
import { displayOf } from "./outputs.js";
import type { Steps } from "./steps.js";

export interface FormError extends Issue {
  message: string;
}

/** What a filter is told about a value. */
export interface FilterEntry {
  path: string;
  value: unknown;
  data: Data;
  displayValue?: string;
  label?: string;
  element?: HTMLElement;
  /** The attributes of the control. */
  props?: Record<string, string>;
  error?: FormError;
}

export type FilterTest = (entry: FilterEntry) => unknown;

export interface FormApi {
  readonly data: Data;
  readonly errors: FormError[];
  /** Whether it holds changes that have not been saved. */
  readonly dirty: boolean;
  getValue(path: string): unknown;
  // biome-ignore lint/suspicious/noExplicitAny: the data's shape comes from markup that the compiler cannot see.
  update(path: string, value: ((old: any, path: string) => unknown) | NonNullable<unknown> | null | undefined): void;
  remove(path: string): void;
  set(data: Data): void;
  /** Writes what `data` mentions, at any depth, and leaves the rest. */
  merge(data: Data): void;
  /** Takes what the form holds now as saved. */
  markClean(): void;
  filterData(filter: FilterTest | Record<string, boolean | FilterTest>, data?: Data): Data;
  reduceToVisibleFields(data?: Data, options?: VisibleOptions): Data;
  /** Shows the errors, of the whole form or of the fields in an element, and tells whether there were none. */
  validate(within?: Element | null, options?: { focus?: boolean }): Promise<boolean>;
  setErrors(errors: unknown): void;
  subscribe(listener: (data: Data) => void): () => void;
  formatMessage(key: string, args?: Arguments): string;
  renderMessage(key: string, args?: Arguments): DocumentFragment;
}

type Needs = Pick<
  Steps,
  | "env"
  | "watcher"
  | "model"
  | "store"
  | "dataWriter"
  | "errors"
  | "checker"
  | "errorView"
  | "unsaved"
  | "listeners"
  | "cycle"
>;

export function createApi(steps: Needs): FormApi {
  const { env, watcher, model, store, dataWriter, errors, checker, errorView, unsaved, listeners, cycle } = steps;
  const describe = (fault: Fault): FormError => {
    const { path, keyword, params } = fault;
    return { path, keyword, params, message: messageFor(env, fault).textContent as string };
  };

  function change(path: string, value: unknown): void {
    cycle.reread();
    watcher.quietly(() => dataWriter.writeAt(toPointer(parseName(path)), value));
    cycle.commit();
  }

  const api: FormApi = {
    get data(): Data {
      cycle.reread();
      return store.snapshot()();
    },
    get errors(): FormError[] {
      cycle.reread();
      checker.check();
      const { fromServer, found } = errors;
      return [...fromServer, ...found.filter(({ spot }: Fault) => !spot?.serverFault && !spot?.row?.pending)].map(
        describe,
      );
    },
    get dirty(): boolean {
      cycle.reread();
      unsaved.check();
      return unsaved.isDirty;
    },
    getValue(path: string): unknown {
      cycle.reread();
      return store.valueAt(parseName(path), false, store.snapshot());
    },
    update: (path, value) => change(path, typeof value === "function" ? value(api.getValue(path), path) : value),
    remove: (path: string) => change(path, undefined),
    set: (data: Data) => change("", data),
    merge(data: Data): void {
      cycle.reread();
      change("", mergeInto(build(entriesOf(model)), data));
    },
    markClean(): void {
      cycle.reread();
      unsaved.markClean();
    },
    filterData(filter, data = api.data): Data {
      const errorAt = new Map(api.errors.map((error: FormError) => [error.path, error]));
      const entryOf = (path: string, value: unknown): FilterEntry => {
        const field = model.fields.get(path);
        const entry = { path, value, data, error: errorAt.get(path) };
        if (!field) return entry;
        const { element } = field;
        const props = Object.fromEntries(
          [...element.attributes].map(({ name, value }: Attr) => [name, value || "true"]),
        );
        return { ...entry, element, props, label: labelOf(field), displayValue: displayOf(env, value, field) };
      };
      const isKept = (path: string, value: unknown): boolean => {
        const tests =
          typeof filter === "function"
            ? [model.fields.has(path) ? filter : true]
            : Object.entries(filter).flatMap(([pattern, test]) => (fits(path, pattern) ? test : []));
        return tests.every((test) => (typeof test === "function" ? test(entryOf(path, value)) : test) !== false);
      };
      return prune(data, isKept) as Data;
    },
    reduceToVisibleFields(data = api.data, options = {}): Data {
      cycle.reread();
      return visibleData(model, data, options);
    },
    async validate(within, { focus = false } = {}): Promise<boolean> {
      const scope = within && within !== env.element ? within : undefined;
      const isWhole = !scope;
      cycle.reread();
      await new Promise<void>((resolve) => checker.validate(scope, resolve) && resolve());
      const faults = errors.found.filter(({ spot }: Fault) => (spot ? isInScope(spot, scope) : isWhole));
      if (!faults.length) return true;
      const isOutOfReach = await new Promise<boolean>((resolve) =>
        watcher.quietly(() => errorView.present(faults, isWhole, focus, resolve)),
      );
      // A step or a row has no summary to say such an error in, so it waits for the submit.
      return isOutOfReach && !isWhole;
    },
    setErrors(given: unknown): void {
      cycle.flush();
      errorView.showFromServer(given, false);
    },
    subscribe(listener: (data: Data) => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    formatMessage: (key, args) => env.formatMessage(key, args),
    renderMessage: (key, args) => env.renderMessage(key, args),
  };
  return api;
}
