/** Reads items from a `<select>`. */
import type { AnyTypes, Host } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import type { Entry } from "./model.js";

export const selectOf = <T extends AnyTypes>(host: Host<T>): HTMLSelectElement | undefined =>
  host.first("hidden-select") as HTMLSelectElement | undefined;

/** The options that the author wrote and did not hide. `withData` adds each one's `data-*`. */
export function readNativeOptions(select: HTMLSelectElement | undefined, withData: boolean): Entry[] {
  const entries: Entry[] = [];
  if (!select || isGenerated(select)) return entries;
  for (const option of select.querySelectorAll("option")) {
    const group = option.parentNode === select ? null : option.closest("optgroup");
    // One that is hidden but chosen is still what the form posts.
    if (isGenerated(option) || ((option.hidden || group?.hidden) && !(option.selected && option.value))) continue;
    const entry: Entry = { value: option.value, label: option.label, disabled: option.disabled || !!group?.disabled };
    if (group?.label) entry.group = group.label;
    if (withData) entry.data = { ...option.dataset };
    entries.push(entry);
  }
  return entries;
}

const sameEntries = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length &&
  a.every(({ value, label, disabled, group, data }: Entry, index: number) => {
    const other = b[index] as Entry;
    const isAlike = value === other.value && label === other.label && disabled === other.disabled;
    return isAlike && group === other.group && JSON.stringify(data) === JSON.stringify(other.data);
  });

const readings = new WeakMap<object, Entry[]>();

/** Returns a host's last reading if this one is alike. What was built from it, also while idle, can then stay. */
export function stableEntries(host: object, entries: Entry[]): Entry[] {
  const last = readings.get(host);
  if (last && sameEntries(entries, last)) return last;
  readings.set(host, entries);
  return entries;
}

/** The text of the option that stands for no choice. */
export const blankLabelOf = (select: HTMLSelectElement | undefined): string | undefined =>
  select?.querySelector<HTMLOptionElement>('option[value=""]')?.label || undefined;
