/** Sets the chooser of a `choice` part by the data, so that no value that a server or a script gave stays hidden. */
import { meetsCondition } from "../data/conditions.js";
import type { WriteOptions } from "../data/writer.js";
import { resolvePath } from "../fields/places.js";
import { isEntered } from "../fields/spots.js";
import type { Field, Part } from "../fields/types.js";
import { controlsIn, optionsOf } from "../markup/controls.js";
import { all, type Control } from "../markup/dom.js";
import { branchSchemas, chooserOf, FIELDS } from "../markup/drawn.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { type Data, getAt, isWithin, type Keys, toPointer } from "../values/paths.js";
import { expand, typesOf } from "../values/shape.js";

type Needs = Pick<Steps, "schemas" | "reader" | "model">;

const fieldsIn = ({ model }: Needs, element: HTMLElement): Field[] =>
  [...new Set(controlsIn(element).flatMap((control: Control) => model.fieldOf.get(control) ?? []))].filter(
    (field: Field) => !field.isNameless,
  );

/** Branches may differ only in the type of one property. */
function mayHold({ schemas }: Needs, part: Element, value: unknown): boolean {
  const types = typesOf(expand(schemas.main?.json, branchSchemas.get(part)?.nodes ?? []));
  return !types.length || types.includes(value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

/** The properties of the choice's object that a branch has a place for, each with whether the data has it. */
function propertiesIn(
  steps: Needs,
  branch: HTMLElement,
  keys: Keys,
  data: Data,
): Array<[key: unknown, isGiven: boolean]> {
  const keysOf = (part: HTMLElement): Keys => resolvePath(part.dataset.path ?? ".", steps.model.rowOf(part));
  const parts = all(branch, `${FIELDS},[data-part=array]`).filter((part: HTMLElement) =>
    mayHold(steps, part, getAt(data, keysOf(part))),
  );
  const places = [...fieldsIn(steps, branch).map((field: Field) => field.keys), ...parts.map(keysOf)];
  return places.map((place: Keys) => [place[keys.length], getAt(data, place.slice(0, keys.length + 1)) !== undefined]);
}

/** The option that has a place for most of the data, and of those the current one or else the smallest. */
function bestOption(steps: Needs, { element }: Part, select: Control, keys: Keys, data: Data): string {
  const branches = all(element, '[data-visible-when=":choice"]').filter(
    (each: HTMLElement) => each.parentElement?.closest("[data-part=choice]") === element,
  );
  const ranked = (optionsOf(select) ?? []).map(({ value }: HTMLOptionElement) => {
    const shown = branches.filter(({ dataset }) =>
      meetsCondition(value, dataset.equals ?? null, dataset.notEquals ?? null),
    );
    const properties = new Map(shown.flatMap((branch: HTMLElement) => propertiesIn(steps, branch, keys, data)));
    const given = [...properties.values()].filter(Boolean).length;
    return {
      value,
      given,
      isCurrent: Number(!!value && value === select.value),
      size: value ? properties.size : Infinity,
    };
  });
  return ranked.sort((a, b) => b.given - a.given || b.isCurrent - a.isCurrent || a.size - b.size)[0]?.value ?? "";
}

export default function choices(steps: Needs): Extension {
  const { model, reader } = steps;
  /** What the fields of each held before a script's write. */
  let before = new Map<Element, string>();
  const choiceParts = (): Part[] => model.parts.filter(({ name }: Part) => name === "choice");
  const valuesIn = ({ element }: Part): string =>
    JSON.stringify(fieldsIn(steps, element).map(({ entry }) => entry.value));

  function follow(part: Part, data: Data, path: string, { gentle, isStarting }: WriteOptions): void {
    const chooser = chooserOf(part.element);
    const field = chooser && model.fieldOf.get(chooser);
    const keys = resolvePath(part.element.dataset.path ?? ".", part.row);
    if (!chooser || !field || !isWithin(toPointer(keys), path)) return;
    const value = getAt(data, keys);
    const isBox = chooser.type === "checkbox";
    if (gentle && (value === undefined || isEntered(field))) return;
    // The data has the hidden fields too, so it is no news that it has a value here.
    const isUndrawn = !!part.element.querySelector(`${FIELDS}:empty`);
    if (!gentle && value != null && !isUndrawn && before.get(part.element) === valuesIn(part)) return;
    if (isBox) chooser.checked = value != null;
    else chooser.value = value == null ? "" : bestOption(steps, part, chooser, keys, data);
    reader.read(field);
    if (isStarting) field.started = field.entry.value ?? null;
  }

  return {
    prepareWrite(): boolean {
      before = new Map(choiceParts().map((part: Part) => [part.element, valuesIn(part)]));
      return false;
    },
    written(data: Data, path: string, options: WriteOptions): void {
      for (const part of choiceParts()) follow(part, data, path, options);
    },
  };
}
