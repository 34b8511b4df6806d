/** The data of a form, built from its fields only when someone asks. */
import { OFF } from "../../core/runtime/holds.js";
import type { Model } from "../fields/model.js";
import type { Entry } from "../fields/types.js";
import { type Data, getAt, type Keys, toPointer } from "../values/paths.js";
import { build, entriesOf } from "./entries.js";

export class Store {
  #committed: Entry[] = [];
  #data?: Data;

  constructor(private readonly model: Pick<Model, "extras" | "lists" | "fields">) {}

  /** Built once, and again after `invalidate`. */
  get data(): Data {
    this.#data ??= build(entriesOf(this.model));
    return this.#data;
  }

  invalidate(): void {
    this.#data = undefined;
  }

  commit(): void {
    this.#committed = entriesOf(this.model);
  }

  /** Gives a copy of the data as of the last `commit`, whatever changes later. */
  snapshot(): () => Data {
    const entries = this.#committed;
    let data: Data | undefined;
    return (): Data => {
      data ??= build(entries);
      return data;
    };
  }

  /** With `visible`, a field that a condition hides has no value. */
  valueAt(keys: Keys, visible: boolean, dataOf: () => Data = () => this.data): unknown {
    const field = this.model.fields.get(toPointer(keys));
    if (field && visible) return field.element.hasAttribute(OFF) ? undefined : field.entry.value;
    return getAt(dataOf(), keys) ?? (field?.row?.pending ? undefined : field?.entry.value);
  }
}
