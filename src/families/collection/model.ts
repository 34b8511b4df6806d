/** The items of a flat list, wherever they came from, and the part of them that a filter lets through. */

import { GridCollection, ListCollection } from "@zag-js/collection";
import { toValues } from "../../core/runtime/options.js";
import { fold, type Sensitivity } from "./fold.js";

export interface Entry {
  /** Unique in its list, and never empty. */
  value: string;
  label: string;
  disabled?: boolean;
  group?: string;
  href?: string;
  /** Chosen from the start. */
  selected?: boolean;
  /** The value as it was written, where that is empty or was taken by an earlier entry. */
  means?: string;
  /** The JSON node or the option's `data-*`, for templates and listeners. */
  data?: Record<string, unknown>;
}

/** A limit on the number of choices. */
export interface Limit {
  allows(values: string[]): boolean;
  /** The same for a choice that the visitor has just made. They are told of a refusal. */
  admits(values: string[]): boolean;
  text(): string;
  /** Why the standing choice must not be sent, or an empty string. */
  problem(): string;
}

export class List {
  /** Entries from JSON or a server. They take the place of those in the markup. */
  supplied?: Entry[];
  /** Whether a value that no entry has can be chosen. */
  acceptsAny = false;
  /** Whether a server does the filtering. */
  isRemote = false;
  /** Whether the server has said that more entries follow. */
  hasMore = false;
  multiple = false;
  limit?: Limit;
  /** The part that has the field's name and focus. */
  visible = "content";
  sensitivity?: Sensitivity;
  /** Makes an item's element, where a kind has its own way. */
  build?: (entry: Entry) => HTMLElement;
  /** Entries that stay known while they are not listed, as an earlier search's do. */
  readonly remembered = new Map<string, Entry>();
  /** The value of a text input that the author wrote. */
  printed?: string[];
  all: Entry[] = [];
  shown: Entry[] = [];
  query = "";
  /** Whether it has ever had entries. Until then, none means that they have yet to arrive. */
  #hasArrived = false;
  #source?: Entry[];
  #positions = new Map<string, number>();
  #folded?: { sensitivity?: Sensitivity; labels: string[] };
  #collection?: ListCollection<Entry>;
  #version = 0;

  setEntries(entries: Entry[]): void {
    if (entries === this.#source) return;
    const positions = new Map<string, number>();
    this.all = entries.map((entry: Entry, index: number) => {
      const isUsable = entry.value && !positions.has(entry.value);
      const unique = isUsable ? entry : { ...entry, value: `${entry.value}~~${index}`, means: entry.value };
      positions.set(unique.value, index);
      return unique;
    });
    this.#source = entries;
    this.#hasArrived ||= entries.length > 0;
    this.#positions = positions;
    this.#folded = undefined;
    this.filter(this.query);
  }

  /** Worked out once, and best before the first keystroke. */
  foldedLabels(): string[] {
    const { sensitivity } = this;
    if (!this.#folded || this.#folded.sensitivity !== sensitivity) {
      this.#folded = { sensitivity, labels: this.all.map(({ label }: Entry) => fold(label, sensitivity)) };
    }
    return this.#folded.labels;
  }

  filter(query: string): void {
    const before = this.shown;
    this.query = query.trim();
    this.shown = this.all;
    if (this.query && !this.isRemote) {
      const [wanted, labels] = [fold(this.query, this.sensitivity), this.foldedLabels()];
      this.shown = this.all.filter((entry, index) => labels[index]?.includes(wanted) && entry.means === undefined);
    }
    if (this.shown === before) return;
    this.#version++;
    if (this.#collection) this.#collection.items = this.shown;
  }

  /** The entry whose whole label a text is. */
  named(text: string): Entry | undefined {
    const [wanted, labels] = [fold(text, this.sensitivity), this.foldedLabels()];
    const matches = this.all.filter((entry: Entry, index: number) => labels[index] === wanted && !entry.disabled);
    return matches.find(({ label }: Entry) => label === text) ?? matches[0];
  }

  listed(value: string): Entry | undefined {
    return this.all[this.#positions.get(value) ?? -1];
  }

  find(value: string): Entry | undefined {
    const known = this.listed(value) ?? this.remembered.get(value);
    return known ?? (this.acceptsAny ? { value, label: value } : undefined);
  }

  takes(value: string): boolean {
    return !!value && (!this.#hasArrived || !!this.find(value));
  }

  /** A value's place among the shown entries, or -1. */
  indexOf(value: string | null): number {
    const position = this.#positions.get(value as string) ?? -1;
    return position < 0 || this.shown === this.all ? position : this.shown.indexOf(this.all[position] as Entry);
  }

  meaning(value: string): string {
    return this.listed(value)?.means ?? value;
  }

  /**
   * What the state becomes when something proposes these values. Unknown ones are dropped, unless the entries have yet
   * to arrive. Adding the twin of a chosen value takes that value out, as a second click on it would.
   */
  accept(proposed: unknown, current: string[] = []): string[] {
    const given = toValues(proposed);
    const values = new Set(given.map((value: string) => this.meaning(value)));
    if (this.multiple && given.length === current.length + 1 && values.size === current.length) {
      values.delete(this.meaning(given.at(-1) as string));
    }
    const accepted = [...values].filter((value: string) => this.takes(value));
    return this.multiple ? accepted : accepted.slice(0, 1);
  }

  /** For typeahead: the next shown entry that starts with a text. A longer text may stay on the current one. */
  #startingWith(text: string, current: string | null): Entry | undefined {
    const [wanted, labels] = [fold(text, this.sensitivity), this.foldedLabels()];
    const from = Math.max(0, this.indexOf(current) + (text.length > 1 ? 0 : 1));
    const matches = ({ value, disabled }: Entry): boolean =>
      !disabled && !!labels[this.#positions.get(value) as number]?.startsWith(wanted);
    return this.shown.slice(from).find(matches) ?? this.shown.find(matches);
  }

  /** Zag's view of the shown entries. Zag's own look-ups would walk the whole list on every change of state. */
  collection(columnCount = 1): ListCollection<Entry> {
    const made =
      columnCount > 1
        ? new GridCollection<Entry>({ items: [], columnCount })
        : new ListCollection<Entry>({ items: [] });
    this.#collection = made;
    Object.assign(made, {
      items: this.shown,
      indexOf: (value: string | null) => this.indexOf(value),
      find: (value?: string | null) => (value && this.find(value)) || null,
      getValues: (entries: Entry[] = this.shown) =>
        entries.flatMap(({ value, disabled, means }: Entry) => (disabled || means !== undefined ? [] : [value])),
      getByText: (text: string, current: string | null) => this.#startingWith(text, current),
      toString: () => `${this.#version}`,
    });
    return made;
  }
}

const lists = new WeakMap<object, List>();

/** The list that the behaviours of one run of a host share. */
export function listOf({ signal }: { signal: AbortSignal }): List {
  if (!lists.has(signal)) lists.set(signal, new List());
  return lists.get(signal) as List;
}
