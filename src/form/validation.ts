/** Finds what is wrong with a form, and the field that each error belongs to. It touches no DOM. */
import { build, entriesOf } from "./data.js";
import { itemAt } from "./fields.js";
import type { Form } from "./form.js";
import { copyOf, type Data, getAt, parentOf, parsePointer, putAt } from "./paths.js";
import { containersOf } from "./scan.js";
import type { Control, Fault, Field, Row, Source, Spot } from "./types.js";
import { andThen, ask, runValidators, standardFaults } from "./validators.js";

interface Findings {
  /** At most one for each spot, in the order of the page, and then those that have none. */
  faults: Fault[];
  /** Whether an engine or an answer is still to come. */
  isOpen: boolean;
}

/**
 * A missing object gets an empty one, so that its errors land on its fields. A hidden input that a Standard Schema
 * misses gets its value, since nothing else tells that the schema mentions it.
 */
function fillGaps(form: Form, data: Data, faults: Fault[]): boolean {
  let isFilled = false;
  for (const { path } of faults) {
    const field = form.fields.get(path);
    const isGap = field
      ? field.ignored && field.entry.value !== undefined
      : path && form.containers.has(path) && !form.spotAt.has(path);
    const keys = isGap && parsePointer(path);
    if (!keys || getAt(data, keys) !== undefined) continue;
    putAt(data, keys, field ? field.entry.value : form.typesAt(keys).includes("array") ? [] : {});
    if (field && form.schemas.main?.standard) field.ignored = false;
    if (field) field.active = !field.disabled;
    isFilled ||= getAt(data, keys) !== undefined;
  }
  return isFilled;
}

function schemaFaults(
  form: Form,
  { standard, check }: Source,
  data: Data,
  findings: Findings,
  subject: object,
): Fault[] {
  const run = (filled: Data): Fault[] | Promise<Fault[]> => {
    const found = standard
      ? andThen(standard.validate(filled), (result) => standardFaults(result, filled))
      : (check?.(filled) ?? []);
    return andThen(found, (faults: Fault[]) => (fillGaps(form, filled, faults) ? run(filled) : faults));
  };
  const { answer, isOpen } = ask(
    form,
    subject,
    standard ?? run,
    () => JSON.stringify(data),
    () => run(copyOf(data)),
  );
  findings.isOpen ||= !!isOpen;
  return answer ?? [];
}

/** The field or array at or around a path. `null` means that the path is in a hidden or disabled part of the form. */
function spotFor(
  form: Form,
  path: string,
  isChecked: (spot: Spot) => unknown,
  checked: () => Set<string>,
): Spot | null | undefined {
  for (let up = path; up; up = parentOf(up)) {
    const spot = form.spotAt.get(up);
    if (spot && !isChecked(spot)) return null;
    // An error in a row that belongs to no field of it would say nothing beside the array.
    if (spot) return up === path || spot.controls || parentOf(path) === up ? itemAt(spot, path) : undefined;
    if (form.containers.has(up) && !checked().has(up)) return null;
  }
}

function fitToField(fault: Fault, field: Field): Fault | undefined {
  const { type } = field.element as Control;
  // These controls cannot hold the seconds and the offset that the formats ask for, and check themselves.
  if (fault.keyword === "format" && /time/.test(type) && /time/.test(`${fault.params.format}`)) return;
  const isMissing = field.entry.value === undefined && fault.keyword === "type";
  return isMissing ? { path: fault.path, keyword: "required", params: {} } : fault;
}

/** With `pending`, the row in that push container counts as if it had joined. */
export function evaluate(form: Form, isEager: boolean, pending?: Row): Findings {
  const findings: Findings = { faults: [], isOpen: false };
  const isChecked = (spot: Spot): unknown => spot.active && (!spot.row?.pending || spot.row.pending === pending);
  const data = build(entriesOf(form, isChecked));
  if (pending && getAt(data, pending.keys) === undefined) putAt(data, pending.keys, pending.isPlain ? null : {});
  const bySpot = new Map<Spot | string, Fault>();
  let containers: Set<string> | undefined;
  const checked = (): Set<string> => {
    containers ??= containersOf(form.spots.filter(isChecked));
    return containers;
  };
  const { main } = form.schemas;
  findings.isOpen = !!main?.loading || form.isLoading;
  if (form.given.failure) findings.faults.push(form.given.failure);
  for (const found of main ? schemaFaults(form, main, data, findings, pending ?? form) : []) {
    const spot = spotFor(form, found.path, isChecked, checked);
    const fault = spot?.controls ? fitToField(found, spot as Field) : found;
    if (fault && spot !== null && !(spot as Field | undefined)?.isBarred && !bySpot.has(spot ?? found.path))
      bySpot.set(spot ?? found.path, fault);
  }
  const validate = (spot: Spot, isDue: boolean): Fault | undefined => {
    const result = form.options.validators && !(spot as Field).isNameless && runValidators(form, spot, data, isDue);
    findings.isOpen ||= result === true;
    return (result !== true && result) || undefined;
  };
  for (const spot of form.spots) {
    if (!isChecked(spot)) continue;
    const { schemaKey, entry, isBarred } = spot as Field;
    const own = schemaKey && !isBarred ? form.schemas.get(schemaKey) : undefined;
    findings.isOpen ||= !!own?.loading;
    const [issue] = (own && entry.value !== undefined && own.check?.(entry.value)) || [];
    const ownFault = issue && fitToField({ ...issue, path: spot.path + issue.path }, spot as Field);
    const fault = spot.fault ?? bySpot.get(spot) ?? ownFault ?? validate(spot, isEager || !!spot.revealed);
    if (fault) findings.faults.push({ ...fault, spot: itemAt(spot, fault.path) });
  }
  for (const [where, fault] of bySpot) if (typeof where === "string") findings.faults.push(fault);
  // A validator for an object, or for the whole form, has no field to show it.
  for (const path of Object.keys(form.options.validators ?? {})) {
    if (form.spotAt.has(path) || !checked().has(path) || bySpot.has(path)) continue;
    const fault = validate({ path, keys: parsePointer(path) } as Spot, isEager || form.errors.isSummarising);
    if (fault) findings.faults.push(fault);
  }
  return findings;
}
