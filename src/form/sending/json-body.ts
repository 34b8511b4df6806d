/** What `data-submit="json"` sends: the data of the fields that the form would post, and what it posts beside them. */
import { isTokenField } from "../../core/requests/csrf.js";
import { build, entriesOf } from "../data/entries.js";
import type { Model } from "../fields/model.js";
import type { Entry, Field, List, Row, Spot } from "../fields/types.js";
import { DESTROY, isCheckable, optionsOf } from "../markup/controls.js";
import { all, type Control } from "../markup/dom.js";
import type { FormOptions } from "../markup/options.js";
import { type Data, entryFor, getAt, type Keys, parseName, putAt } from "../values/paths.js";

/** These go as headers, where a server that refuses unknown keys does not see them. */
const isHeader = ({ element }: Spot): boolean => {
  const name = element.getAttribute("name") ?? "";
  return name === "_method" || isTokenField(name);
};

const isPosted = (spot: Spot): boolean =>
  !spot.row?.pending &&
  !isHeader(spot) &&
  !!(spot.active || ((spot as Field).ignored && !spot.element.matches(":disabled")));

/** A missing key would tell the server to keep the value that the visitor has removed. */
function emptyOf({ isList, types }: Field): unknown {
  if (isList) return [];
  return `${types}` === "string" ? "" : null;
}

/** A component posts a date or a number in the server's format, which stands unless a schema gives another. */
function postsOwnFormat({ host, live, isList, shape, types, entry }: Field): boolean {
  const isTyped = types.includes("number") || shape.some(({ format }: Data) => format);
  return !!host && live.length === 1 && live[0]?.type === "text" && !isList && !isTyped && entry.value !== undefined;
}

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

/** Puts the data under the prefix, apart from the keys whose names lack it. */
function wrap(model: Model, data: Data, prefix: string): Data {
  const nameOf = ({ element }: Field): string => element.getAttribute("name") ?? "";
  const isInside = (field: Field): boolean =>
    [`${prefix}[`, `${prefix}.`].some((each) => nameOf(field).startsWith(each));
  const fields = [...model.fields.values()].filter(nameOf);
  const inside = new Set(fields.filter(isInside).map(({ keys }: Field) => keys[0]));
  if (!inside.size) return data;
  const outside = new Set(fields.map(({ keys }: Field) => keys[0]).filter((key) => !inside.has(key)));
  const body: Data = {};
  for (const [key, value] of Object.entries(data))
    putAt(body, outside.has(key) ? [key] : [...parseName(prefix), key], value);
  return body;
}

function hasDefault(control: Control): boolean {
  if (isCheckable(control)) return control.defaultChecked;
  return optionsOf(control)?.some(({ defaultSelected, value }) => defaultSelected && value) ?? !!control.defaultValue;
}

/** Whether the server printed a value, which the visitor or a draft may have removed before the form looked. */
function isPrinted({ controls, host }: Field): boolean {
  const hasSavedFiles = controls.some(({ files }: Control) => files) && host?.hasAttribute("data-json");
  return !!(hasSavedFiles || host?.matches("[data-value],[data-default-value]")) || controls.some(hasDefault);
}

export class JsonBody {
  /** The fields that the server may have a value for. */
  readonly #filled = new WeakSet<Field>();

  constructor(private readonly model: Model) {}

  /** Called when the markup is new, and when a post leaves. */
  noteValues(): void {
    for (const field of this.model.fields.values()) {
      if (field.entry.value !== undefined || field.started != null || isPrinted(field)) this.#filled.add(field);
    }
  }

  build({ prefix, transformOut }: FormOptions, submitter: Control | null): Data {
    const { model } = this;
    const fields = [...model.fields.values()].filter(isPosted);
    const emptied = fields.filter((field: Field) => field.entry.value === undefined && this.#filled.has(field));
    const formatted = fields.filter((field: Field) => postsOwnFormat(field) && !entryFor(transformOut, field.path));
    const data = build([
      ...entriesOf(model, isPosted),
      ...emptied.map((field: Field) => ({ keys: field.keys, value: emptyOf(field) })),
      ...formatted.map(({ keys, live }: Field) => ({ keys, value: live[0]?.value })),
      ...model.lists.flatMap(markedRowsOf),
    ]);
    const body = prefix ? wrap(model, data, prefix) : data;
    const keys: Keys = parseName(submitter?.name ?? "");
    if (keys.length && getAt(body, keys) === undefined) putAt(body, keys, submitter?.value);
    return body;
  }
}
