/** Makes a flat list a field. */
import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Behaviour, Hooks, Host } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { type Entry, listOf } from "./model.js";
import { selectOf } from "./native-options.js";
import { posting, type Refusal } from "./posting.js";
import type { ListApi, ListHost, ListTypes } from "./types.js";

/** A generated select lists every item up to this many, and past it only the chosen ones. */
const MOST_OFFERED = 500;

/** The chosen entries. A value whose entry has yet to arrive has none. */
export const chosenEntries = (host: ListHost, values: string[] = host.api.value): Entry[] =>
  values.flatMap((value: string) => listOf(host).find(value) ?? []);

/** Drops a chosen value whose item has gone. A native drop-down then has its own idea of what is chosen. */
function pruning(host: ListHost): Hooks<ListTypes> {
  return {
    refreshed(): void {
      const list = listOf(host);
      const select = selectOf(host) as HTMLSelectElement;
      const { value } = host.api;
      if (isEqual(list.accept(value), value)) return;
      host.api.setValue(select.multiple || isGenerated(select) ? value : [select.value]);
    },
  };
}

/** For a list whose choice can be typed. */
export interface Typing<T extends AnyTypes> {
  refusal: Refusal<T>;
  /** What is posted in place of the choice, while the input holds other text than its label. */
  typedValues(host: Host<T>): string[] | undefined;
}

export function listPosting<T extends AnyTypes>(visible: string, given?: Typing<T>): Behaviour<T>[] {
  const typing = given as Typing<ListTypes> | undefined;
  const behaviours = posting<ListTypes, string[]>({
    visible,
    serves: typing ? "a <select> or a text input" : "a <select>",
    refusal: {
      problem: (host: ListHost, index: number) =>
        typing?.refusal.problem?.(host, index) || (listOf(host).limit?.problem() ?? ""),
      isChanging: (host: ListHost) => !!typing?.refusal.isChanging?.(host) && !listOf(host).limit?.problem(),
    },
    get: (api: ListApi, host: ListHost) => typing?.typedValues(host) ?? api.value,
    isChanging: (host: ListHost) => !!typing?.typedValues(host) && !!typing.refusal.isChanging?.(host),
    set: (api: ListApi, value: string[]) => api.setValue(value),
    toValues(value: string[], host: ListHost): string[] {
      const list = listOf(host);
      return value.filter((each: string) => list.takes(each));
    },
    toState: (values: string[]) => values,
    labelOf: (value: string, host: ListHost) => listOf(host).find(value)?.label,
    offered(host: ListHost): string[] {
      const { all, printed, isRemote } = listOf(host);
      const values = isRemote || all.length > MOST_OFFERED ? [] : all.map(({ value, means }: Entry) => means ?? value);
      // A text input posts its name even when it is empty.
      return printed ? ["", ...values] : values;
    },
    printed(host: ListHost): string[] {
      const { all, printed, isRemote } = listOf(host);
      return printed ?? (isRemote ? [] : all.flatMap(({ value, selected }: Entry) => (selected ? [value] : [])));
    },
  });
  function noteVisible(host: ListHost): Hooks<ListTypes> {
    listOf(host).visible = visible;
    return {};
  }
  return [...behaviours, noteVisible, pruning] as unknown as Behaviour<T>[];
}
