/** What `get(form)` hands out. */
import type { Arguments } from "../../core/messages/format.js";
import { writeAt } from "../data/writer.js";
import type { Fault, Field, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import type { Issue } from "../schema/types.js";
import { containersOf, type Data, fits, isWithin, parseName, prune, toPointer } from "../values/paths.js";
import { labelOf, messageFor } from "./labels.js";
import { displayOf } from "./outputs.js";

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
  getValue(path: string): unknown;
  update(path: string, value: unknown): void;
  remove(path: string): void;
  set(data: Data): void;
  filterData(filter: FilterTest | Record<string, boolean | FilterTest>, data?: Data): Data;
  reduceToVisibleFields(data?: Data, options?: { keepPaths?: string[]; removePaths?: string[] }): Data;
  /** Shows the errors, of the whole form or of the fields in an element, and tells whether there were none. */
  validate(within?: Element | null, options?: { focus?: boolean }): Promise<boolean>;
  setErrors(errors: unknown): void;
  subscribe(listener: (data: Data) => void): () => void;
  formatMessage(key: string, args?: Arguments): string;
  renderMessage(key: string, args?: Arguments): DocumentFragment;
}

export function createApi(form: Form): FormApi {
  const describe = (fault: Fault): FormError => {
    const { path, keyword, params } = fault;
    return { path, keyword, params, message: messageFor(form, fault).textContent as string };
  };

  function change(path: string, value: unknown): void {
    form.reread();
    form.quietly(() => writeAt(form, toPointer(parseName(path)), value));
    form.commit();
  }

  const api: FormApi = {
    get data(): Data {
      form.reread();
      return form.snapshot()();
    },
    get errors(): FormError[] {
      form.reread();
      form.checker.check();
      const { fromServer, found } = form.errors;
      return [...fromServer, ...found.filter(({ spot }: Fault) => !spot?.serverFault && !spot?.row?.pending)].map(
        describe,
      );
    },
    getValue(path: string): unknown {
      form.reread();
      return form.valueAt(parseName(path), false, form.snapshot());
    },
    update: (path, value) => change(path, typeof value === "function" ? value(api.getValue(path), path) : value),
    remove: (path: string) => change(path, undefined),
    set: (data: Data) => change("", data),
    filterData(filter, data = api.data): Data {
      const errors = new Map(api.errors.map((error: FormError) => [error.path, error]));
      const entryOf = (path: string, value: unknown): FilterEntry => {
        const field = form.fields.get(path);
        const entry = { path, value, data, error: errors.get(path) };
        if (!field) return entry;
        const { element } = field;
        const props = Object.fromEntries(
          [...element.attributes].map(({ name, value }: Attr) => [name, value || "true"]),
        );
        return { ...entry, element, props, label: labelOf(field), displayValue: displayOf(form, value, field) };
      };
      const isKept = (path: string, value: unknown): boolean => {
        const tests =
          typeof filter === "function"
            ? [form.fields.has(path) ? filter : true]
            : Object.entries(filter).flatMap(([pattern, test]) => (fits(path, pattern) ? test : []));
        return tests.every((test) => (typeof test === "function" ? test(entryOf(path, value)) : test) !== false);
      };
      return prune(data, isKept) as Data;
    },
    reduceToVisibleFields(data = api.data, { keepPaths = [], removePaths = [] } = {}): Data {
      form.reread();
      const visible = form.spots.filter((spot: Spot) => spot.active && !(spot as Field).isNameless);
      const paths = new Set([...containersOf(visible), ...visible.map(({ path }: Spot) => path)]);
      const isKept = (path: string): boolean =>
        paths.has(path) ||
        !!form.spotAt.get(path.replace(/\/\d+$/, ""))?.active ||
        keepPaths.some((kept: string) => fits(path, kept) || isWithin(path, kept) || isWithin(kept, path));
      return prune(data, (path: string) => isKept(path) && !removePaths.some((each) => fits(path, each))) as Data;
    },
    async validate(within, { focus = false } = {}): Promise<boolean> {
      const scope = within ?? form.element;
      await new Promise<void>((resolve) => form.checker.validate(scope, resolve) && resolve());
      const isWhole = scope === form.element;
      const faults = form.errors.found.filter(({ spot }: Fault) => (spot ? form.checker.isIn(spot, scope) : isWhole));
      if (!faults.length) return true;
      const isOutOfReach = await new Promise<boolean>((resolve) =>
        form.quietly(() => form.errors.present(faults, isWhole, focus, resolve)),
      );
      // A step or a row has no summary to say such an error in, so it waits for the submit.
      return isOutOfReach && !isWhole;
    },
    setErrors(errors: unknown): void {
      form.flush();
      form.errors.showFromServer(errors, false);
    },
    subscribe(listener: (data: Data) => void): () => void {
      form.listeners.add(listener);
      return () => void form.listeners.delete(listener);
    },
    formatMessage: (key, args) => form.formatMessage(key, args),
    renderMessage: (key, args) => form.renderMessage(key, args),
  };
  return api;
}
