/** Sets the chooser of a `choice` part by the data, so that no value that a server or a script gave stays hidden. */
import { UNMET } from "../../core/runtime/holds.js";
import { meetsCondition } from "../data/conditions.js";
import type { WriteOptions } from "../data/writer.js";
import { resolvePath } from "../fields/places.js";
import { differsFromStart } from "../fields/spots.js";
import type { Part } from "../fields/types.js";
import { controlsIn, isCheckable, isDirty, optionsOf } from "../markup/controls.js";
import { all, type Control } from "../markup/dom.js";
import { branchSchemas, chooserOf, FIELDS, switchOf } from "../markup/drawn.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { type Data, getAt, isWithin, toPointer } from "../values/paths.js";
import { expand, typesOf } from "../values/shape.js";

type Needs = Pick<Steps, "schemas" | "reader" | "model" | "store" | "extensions" | "cycle">;

/** Branches may differ only in the type of one property. */
function mayHold({ schemas }: Needs, part: Element, value: unknown): boolean {
  const types = typesOf(expand(schemas.main?.json, branchSchemas.get(part)?.nodes ?? []));
  return !types.length || types.includes(Array.isArray(value) ? "array" : typeof value);
}

/** What was put into a branch, beyond its defaults. */
function valuesIn(steps: Needs, branch: HTMLElement): string[] {
  const { model, store, extensions } = steps;
  const inControls = controlsIn(branch).flatMap((control: Control) => {
    const field = model.fieldOf.get(control);
    if (!field || field.isNameless) return [];
    const text = isCheckable(control) && !control.checked ? "" : control.value;
    const isGiven = field.started !== undefined && !differsFromStart(field);
    return isGiven || (text && isDirty(control)) ? text : [];
  });
  const undrawn = all(branch, `${FIELDS}:empty`).filter((part: HTMLElement) => {
    const keys = resolvePath(part.dataset.path ?? "", model.rowOf(part));
    const path = toPointer(keys);
    const isDrafted =
      model.unplaced.some((entry) => isWithin(toPointer(entry.keys), path)) ||
      extensions.all.some((each: Extension) => each.awaits?.(path));
    const value = store.valueAt(keys, false);
    return isDrafted || (value != null && mayHold(steps, part, value));
  });
  const lists = all(branch, "[data-part=array]").filter((each: Element) => model.listOf.get(each)?.given);
  return [...inControls, ...[...undrawn, ...lists].map(() => "")];
}

/** The option whose fields hold the most values, and of those the one with the fewest fields. */
function bestOption(select: Control, branches: Map<HTMLElement, string[]>): string {
  const ranked = (optionsOf(select) ?? []).map(({ value }: HTMLOptionElement) => {
    const shown = [...branches].filter(([{ dataset }]) =>
      meetsCondition(value, dataset.equals ?? null, dataset.notEquals ?? null),
    );
    return {
      value,
      filled: shown.flatMap(([, values]) => values).length,
      size: shown.flatMap(([each]) => controlsIn(each)).length,
    };
  });
  const isCurrent = ({ value }: { value: string }): number => Number(value === select.value);
  return ranked.sort((a, b) => b.filled - a.filled || isCurrent(b) - isCurrent(a) || a.size - b.size)[0]?.value ?? "";
}

export default function choices(steps: Needs): Extension {
  let lastSeen = new WeakMap<Element, string>();
  /** The groups that the last write has turned on or off. */
  const decided = new WeakSet<Element>();

  function set(chooser: Control, value: boolean | string): void {
    if (typeof value === "string") chooser.value = value;
    else chooser.checked = value;
    const field = steps.model.fieldOf.get(chooser);
    if (!field) return;
    steps.reader.read(field);
    // The fields that it reveals tell whether the data is the server's.
    if (value) field.started = value;
  }

  /** The visitor cannot edit a hidden branch, so a change there was written. Returns whether the chooser changed. */
  function follow({ element }: Part): boolean {
    const chooser = chooserOf(element);
    const own = all(element, '[data-visible-when=":choice"]').filter(
      (each) => each.parentElement?.closest("[data-part=choice]") === element,
    );
    const branches = new Map(own.map((branch: HTMLElement) => [branch, valuesIn(steps, branch)]));
    let isWritten = false;
    for (const [branch, values] of branches) {
      const seen = JSON.stringify(values);
      isWritten ||= values.length > 0 && branch.hasAttribute(UNMET) && lastSeen.get(branch) !== seen;
      lastSeen.set(branch, seen);
    }
    if (decided.delete(element) || !chooser || !isWritten) return false;
    set(chooser, chooser.type === "checkbox" || bestOption(chooser, branches));
    return true;
  }

  return {
    update(): void {
      if (steps.model.parts.filter((part: Part) => part.name === "choice" && follow(part)).length) steps.cycle.scan();
    },
    /** A group is there though none of its fields has a value, and it is gone when a script takes it away. */
    written(data: Data, path: string, { gentle, isStarting }: WriteOptions): void {
      for (const part of steps.model.parts) {
        const chooser = switchOf(part);
        const keys = chooser && resolvePath(part.element.dataset.path ?? "", part.row);
        if (!chooser || !keys || !isWithin(toPointer(keys), path)) continue;
        const value = getAt(data, keys);
        if (value == null ? gentle : !isStarting || isDirty(chooser)) continue;
        set(chooser, value != null);
        decided.add(part.element);
      }
    },
    reset(): void {
      lastSeen = new WeakMap();
    },
  };
}
