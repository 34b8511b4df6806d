/** Finds the field that a server means. It knows a field by the name that was posted, or by its model's word for it. */
import { containersOf, isIndex, type Keys, parentOf, parseName, parsePointer, toPointer } from "../values/paths.js";
import type { Model } from "./model.js";
import { itemAt } from "./spots.js";
import type { Fault, Field, List, Row, Spot } from "./types.js";

export type Places = Pick<Model, "fields" | "allFields" | "spotAt" | "lists">;

/** Where the frameworks put the errors of a form or a row as a whole. */
const GENERAL = /^(base|__all__|__root__|non_field_errors|non_form_errors|_form|_errors|message|detail|error)$/;

/** The selects of Rails' `date_select`, and the inputs of Django's date and multi-part widgets. */
const PART = /(\(\d+[if]\)|_(day|month|year|[01]))$/;

/** Whether a key in the form is the one that a server calls `word`. */
function isCalled(key: string, word: string): boolean {
  const [ours, theirs] = [key.toLowerCase(), word.toLowerCase()];
  if (ours === theirs || `${ours}_id` === theirs) return true;
  // `category_ids` stands for `categories`.
  const many = /^(.+?)y?_ids$/.exec(ours)?.[1];
  if (many) return theirs.startsWith(many) && /^(y|i?e?s)?$/.test(theirs.slice(many.length));
  return ours.replace(/_(attributes|id)$/, "") === theirs || ours.replace(PART, "") === theirs;
}

/** The other fields that hold a piece of the same value. */
export function piecesBeside({ fields }: Pick<Model, "fields">, field: Field): Field[] {
  const whole = field.path.replace(PART, "");
  if (whole === field.path) return [];
  return [...fields.values()].filter(({ path }: Field) => PART.test(path) && path.replace(PART, "") === whole);
}

/** A list's rows in the order of the post and of the data, and with the deleted ones by the index in their names. */
interface SentRows {
  posted: Row[];
  inData: Row[];
  byIndex: Map<unknown, Row>;
}

/** It notes names and rows as they are at its making, so that it holds for an answer that comes after they changed. */
export class Addresses {
  readonly #byName = new Map<string, Spot>();
  readonly #rows = new Map<Spot | undefined, SentRows>();

  /** `sent` says whether the server got the form's names or its data, if that is known. */
  constructor(
    private readonly model: Places,
    private readonly prefix?: string,
    readonly sent?: "names" | "data",
  ) {
    for (const field of model.fields.values()) {
      // JSON keeps the indexes that neither rows nor a schema explain.
      if (sent === "data" && (field.row || field.shape.length)) continue;
      for (const control of field.controls) {
        const name = toPointer(parseName(control.getAttribute("name") ?? "", prefix));
        if (name && !this.#byName.has(name)) this.#byName.set(name, field);
      }
    }
    const indexOf = (row: Row): string | undefined => row.element.dataset.index;
    for (const list of model.lists) {
      const inData = [...list.rows];
      const posted = [...inData].sort((a: Row, b: Row) => Number(indexOf(a)) - Number(indexOf(b)) || 0);
      this.#rows.set(list, { posted, inData, byIndex: new Map(list.items.map((row: Row) => [indexOf(row), row])) });
    }
  }

  /** A number among the keys is a place in a list. With `isInData`, they lead into the data and are no name. */
  find(given: Keys, isInData = false): Pick<Fault, "path" | "spot" | "list"> {
    const isByName = !isInData && this.sent !== "data";
    const named = isByName || this.sent === "data" ? this.#byName.get(toPointer(given)) : undefined;
    const hasPlaces = given.some((key) => typeof key === "number");
    if (named && (!hasPlaces || this.sent === "data")) return this.#at(named, named.path);
    const keys = this.#fromTop(given);
    let path = "";
    let list: List | undefined;
    for (const [depth, key] of keys.entries()) {
      const spot = this.model.spotAt.get(path);
      if (spot?.controls) return this.#inField(spot as Field, keys.slice(depth), isByName);
      const rows = this.#rows.get(spot);
      const next = rows ? this.#rowAt(rows, key, isByName)?.path : this.#childOf(path, `${key}`);
      if (rows) list = spot as List;
      if (next) path = next;
      else if (!rows && this.#isBranch(path, `${key}`)) continue;
      else if (rows && !isIndex(key)) return this.#inAnyRow(spot as List, keys.slice(depth));
      else {
        const rest = keys.slice(depth).filter((each) => !GENERAL.test(`${each}`));
        return { path: path + toPointer(rest), list };
      }
    }
    return { list, ...this.#at(this.model.spotAt.get(path), path) };
  }

  /** Pydantic puts the tag of a union's branch into the path, as in `pet`, `cat`, `name`. */
  #isBranch(path: string, key: string): boolean {
    return [...this.model.fields.values()].some(
      (field: Field) =>
        parentOf(field.path) === path &&
        `${field.entry.value}` === key &&
        field.shape.some((node) => "const" in node || node.enum),
    );
  }

  /** A wrapper by the prefix's name is left out, and a bare list is about the form's only array. */
  #fromTop(keys: Keys): Keys {
    const [first] = keys;
    if (first === this.prefix && !this.#childOf("", `${first}`)) return keys.slice(1);
    const [only, other] = this.model.lists.filter((list: List) => !list.row && !list.isMirror);
    if (typeof first !== "number") return keys;
    return only && !other && !this.#childOf("", `${keys[1]}`) ? [...only.keys, ...keys] : keys.slice(1);
  }

  #at(spot: Spot | undefined, path: string): Pick<Fault, "path" | "spot"> {
    const isThere = spot?.active && this.model.spotAt.get(spot.path) === spot;
    return { path, spot: isThere ? itemAt(this.#shownFor(spot), path) : undefined };
  }

  /** An upload makes the inputs for its ids anew with each change, so their errors go to its own input. */
  #shownFor(spot: Spot): Spot {
    const isHidden = ({ element }: Spot): boolean => (element as HTMLInputElement).type === "hidden";
    const isOwnInput = (other: Field): boolean => other.host === spot.host && !isHidden(other);
    return (spot.host && isHidden(spot) && this.model.allFields.find(isOwnInput)) || spot;
  }

  #rowAt(rows: SentRows, key: string | number, isByName: boolean): Row | undefined {
    // Django's list of errors leaves out the rows that are marked for deletion.
    const row = !isByName
      ? rows.inData[Number(key)]
      : (typeof key === "string" && rows.byIndex.get(key)) || rows.posted[Number(key)];
    return row?.list.rows.includes(row) ? row : undefined;
  }

  /** A post has the blank inputs of a list too, and the data does not. */
  #inField(field: Field, [key]: Keys, isByName: boolean): Pick<Fault, "path" | "spot"> {
    const item = isByName && this.sent && typeof key === "string" ? field.items?.[Number(key)] : undefined;
    return item?.active ? { path: item.path, spot: item } : this.#at(field, field.path + toPointer([key ?? ""]));
  }

  /** Without `index_errors`, Rails does not say which row it means. */
  #inAnyRow(list: List, rest: Keys): Pick<Fault, "path" | "spot" | "list"> {
    if (GENERAL.test(`${rest[0]}`)) return this.#at(list, list.path);
    const [only, other] = list.rows;
    return only && !other ? this.find([...only.keys, ...rest], true) : { path: list.path + toPointer(rest), list };
  }

  #childOf(path: string, word: string): string | undefined {
    const exact = path + toPointer([word]);
    const { spotAt } = this.model;
    if (spotAt.has(exact)) return exact;
    const paths = [...spotAt.keys(), ...containersOf([...spotAt.values()])].filter(
      (each) => each && parentOf(each) === path,
    );
    return paths.includes(exact)
      ? exact
      : paths.find((each: string) => isCalled(parsePointer(each).at(-1) as string, word));
  }
}
