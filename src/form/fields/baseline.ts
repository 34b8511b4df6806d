/** What the fields held when they were last the server's, and whether they still do. */
import { REFUSED } from "../../core/behaviours/field/validity.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { isDirty } from "../markup/controls.js";
import { isCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import { textsOf } from "./reading.js";
import { differsFromStart, isUnseen } from "./spots.js";
import type { Field } from "./types.js";

/** A field, or all the fields of one component, which may replace its controls as it likes. */
export type Unit = [Field, ...Field[]];

interface Note {
  print?: string;
  /** The visitor or a script has written to it. Until then, what changes is its component settling in. */
  isTouched?: boolean;
  /** A save has outdated what the markup says. */
  isSaved?: boolean;
}

const HOST_VALUES = ["value", "default-value", "checked", "default-checked"];

const keyOf = (field: Field): object => field.host ?? field;

export function unitsOf(fields: Iterable<Field>): Unit[] {
  const units = new Map<object, Field[]>();
  for (const field of fields) units.set(keyOf(field), [...(units.get(keyOf(field)) ?? []), field]);
  return [...units.values()] as Unit[];
}

/** Work that no value shows: text that could not be read, or a file that is still on its way. */
const isUnfinished = ({ host, live }: Field): boolean =>
  !!host?.hasAttribute(REFUSED) ||
  live.some(({ files, validity }: Control) => (files && host ? validity.customError : validity?.badInput));

const stampsOf = ({ files }: Control): unknown => [...(files ?? [])].map((file) => [file.size, file.lastModified]);

const printOf = (unit: Unit): string =>
  JSON.stringify(unit.map((field: Field) => [textsOf(field), isUnfinished(field), field.live.flatMap(stampsOf)]));

/** Whether the markup says what the field held at first. */
function hasDefault({ host, live }: Field): boolean {
  const isOwn = (control: Control): boolean => isGenerated(control) || !!authored(control, "data-part");
  if (live.some((control: Control) => control.type === "hidden" || isCustom(control))) return false;
  if (!host) return true;
  return (
    !live.some((each) => each.files || isOwn(each)) &&
    HOST_VALUES.every((each) => authored(host, `data-${each}`) === null)
  );
}

const isGiven = ({ started, element }: Field): boolean => started !== undefined && !(element as Control).files;

export class Baseline {
  #notes = new WeakMap<object, Note>();

  #noteOf(key: object): Note {
    const note = this.#notes.get(key) ?? {};
    this.#notes.set(key, note);
    return note;
  }

  /** Takes a field, or the host of one. */
  touch(target: Field | Element): void {
    this.#noteOf("entry" in target ? keyOf(target) : target).isTouched = true;
  }

  /** Before the form itself writes to a field. The server's data is a new beginning. */
  beforeWrite(field: Field, isStarting: boolean): void {
    if (isStarting) return void this.#notes.delete(keyOf(field));
    this.#noteOf(keyOf(field)).print ??= printOf([field]);
    this.touch(field);
  }

  clear(): void {
    this.#notes = new WeakMap();
  }

  /** Takes note of a unit that is new. With `isSettled`, also of what its component has made of it since. */
  observe(unit: Unit, isSettled: boolean): void {
    const [field] = unit;
    if (hasDefault(field)) return;
    const note = this.#noteOf(keyOf(field));
    if (!note.print || (isSettled && !note.isTouched && !isUnseen(field))) note.print = printOf(unit);
  }

  isChanged(unit: Unit): boolean {
    const [first] = unit;
    const { print, isTouched, isSaved } = this.#notes.get(keyOf(first)) ?? {};
    // Nothing tells of a write to a hidden input.
    const differs = (): boolean => (!!isTouched || isUnseen(first)) && !!print && print !== printOf(unit);
    const isEdited = (field: Field): boolean => {
      if (isTouched && isUnfinished(field)) return true;
      if (isGiven(field)) return (!!isTouched || (!field.host && !isCustom(field.element))) && differsFromStart(field);
      return hasDefault(field) ? field.live.some(isDirty) : differs() || !!(field.element as Control).files?.length;
    };
    return isSaved ? differs() || (print !== printOf(unit) && unit.some(isEdited)) : unit.some(isEdited);
  }

  /** Remembers what some units hold now. The function that it returns makes that what they are compared with. */
  capture(units: Unit[]): (current: Unit[]) => void {
    const prints = new Map(units.map((unit: Unit) => [keyOf(unit[0]), printOf(unit)]));
    return (current: Unit[]): void => {
      const now = new Map(current.map((unit: Unit) => [keyOf(unit[0]), printOf(unit)]));
      for (const [key, print] of prints)
        this.#notes.set(key, { print, isSaved: true, isTouched: print !== now.get(key) });
    };
  }
}
