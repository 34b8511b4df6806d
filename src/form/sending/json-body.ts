/** What `data-submit="json"` sends: the data of the fields that the form would post, and what it posts beside them. */
import { isHiddenByCondition } from "../../core/runtime/holds.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { build, entriesOf } from "../data/entries.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import type { Entry, Field, List, Row, Spot } from "../fields/types.js";
import { DESTROY } from "../markup/controls.js";
import { all, type Control } from "../markup/dom.js";
import { switchOf } from "../markup/drawn.js";
import type { FormOptions } from "../markup/options.js";
import { parseEmptyValue } from "../values/empty-value.js";
import { type Data, entryFor, getAt, isIndex, type Keys, parseName, putAt } from "../values/paths.js";
import { isPosted, isPrinted, jsonValueOf } from "./json-values.js";

const nameOf = (control: Element): string => control.getAttribute("name") ?? "";

const hasPrefix = (control: Element, prefix: string): boolean =>
  [`${prefix}[`, `${prefix}.`].some((each: string) => nameOf(control).startsWith(each));

/** A row that is marked for deletion has left the data, but the server must learn which one it is. */
function markedRowOf({ element }: Row): Data {
  const inputs = all<Control>(element, "input[name]").filter((each) => each.closest("[data-part=item]") === element);
  const pairs = inputs.flatMap(({ name, type, value }: Control) => {
    const key = parseName(name)
      .at(-1)
      ?.replace(/.*-\d+-/, "") as string;
    if (DESTROY.test(name)) return [[key, true]];
    return type === "hidden" && value ? [[key, value]] : [];
  });
  return Object.fromEntries(pairs);
}

/** The marked rows come last, so that an index in the server's errors is one of the data. */
function markedRowsOf(list: List): Entry[] {
  const marked = isPosted(list) ? list.items.filter((row: Row) => row.gone) : [];
  return marked.map((row, index) => ({ keys: [...list.keys, list.rows.length + index], value: markedRowOf(row) }));
}

/** A group that is on is sent even when it is blank. Of one that is off nothing is, not even its data that has no field. */
function settleGroups(model: Model, form: HTMLElement, data: Data): void {
  for (const group of unfenced(
    form,
    "fieldset[data-path]:is([data-part=choice],[data-empty-value]:not([data-part]))",
  )) {
    const row = model.rowOf(group);
    if (row?.pending || row?.gone || isHiddenByCondition(group)) continue;
    const box = switchOf(group);
    const keys = resolvePath(group.dataset.path as string, row);
    const isThere = getAt(data, keys) !== undefined;
    const value = box?.checked ? {} : parseEmptyValue(group.dataset.emptyValue);
    if (isThere ? box?.checked === false : value !== undefined) putAt(data, keys, value);
  }
}

/** Puts the data under the prefix, apart from the keys whose names lack it. */
function wrap(model: Model, data: Data, prefix: string): Data {
  const fields = [...model.fields.values()].filter(({ element }: Field) => nameOf(element));
  const inside = new Set(fields.filter(({ element }) => hasPrefix(element, prefix)).map(({ keys }: Field) => keys[0]));
  if (!inside.size) return data;
  const outside = new Set(fields.map(({ keys }: Field) => keys[0]).filter((key) => !inside.has(key)));
  const body: Data = {};
  for (const [key, value] of Object.entries(data))
    putAt(body, outside.has(key) ? [key] : [...parseName(prefix), key], value);
  return body;
}

/** The data closes the gaps in `qty[17]` and `qty[42]`. Where no schema says that they are a list, they are ids. */
function keysByName(fields: Field[], prefix?: string): Map<Field, Keys> {
  const loose = fields.filter(({ row, shape, keys }: Field) => !row && !shape.length && keys.some(isIndex));
  const named = loose.map((field: Field): [Field, Keys] => [field, parseName(nameOf(field.element), prefix)]);
  const hasGap = ([{ keys }, given]: [Field, Keys]): boolean =>
    given.length === keys.length && keys.some((key, depth) => typeof key === "number" && `${key}` !== given[depth]);
  const keyed = new Set(named.filter(hasGap).map(([{ keys }]) => keys[0]));
  return new Map(named.filter(([{ keys }]) => keyed.has(keys[0])));
}

/** A name that the data cannot tell from the one with the prefix. */
export function clashIn({ fields }: Pick<Model, "fields">, prefix: string | undefined): string | undefined {
  if (!prefix) return;
  const clashing = [...fields.values()].flatMap(({ controls }: Field) =>
    controls.some((each: Control) => hasPrefix(each, prefix))
      ? controls.filter((each) => !hasPrefix(each, prefix))
      : [],
  );
  return clashing.map(nameOf).find(Boolean);
}

export class JsonBody {
  /** The fields that the server may have a value for. */
  readonly #filled = new WeakSet<Field>();

  constructor(
    private readonly model: Model,
    private readonly form: HTMLElement,
  ) {}

  /** Called when the markup is new, and when a post leaves. */
  noteValues(): void {
    for (const field of this.model.fields.values()) {
      if (field.entry.value !== undefined || field.started != null || isPrinted(field)) this.#filled.add(field);
    }
  }

  build({ prefix, transformOut }: FormOptions, submitter: Control | null): Data {
    const { model } = this;
    const fields = [...model.fields.values()];
    const keyed = keysByName(fields, prefix);
    const data = build([
      ...entriesOf(model, (spot: Spot) => !spot.controls && isPosted(spot)),
      ...fields.map((field: Field) => ({
        keys: keyed.get(field) ?? field.keys,
        value: jsonValueOf(field, this.#filled.has(field), !!entryFor(transformOut, field.path)),
      })),
      ...model.lists.flatMap(markedRowsOf),
    ]);
    settleGroups(model, this.form, data);
    const body = prefix ? wrap(model, data, prefix) : data;
    const keys: Keys = parseName(submitter?.name ?? "");
    if (keys.length && getAt(body, keys) === undefined) putAt(body, keys, submitter?.value);
    return body;
  }
}
