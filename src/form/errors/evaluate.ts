/** Finds what is wrong with a form, and the field that each error belongs to. It touches no DOM. */
import { build, entriesOf } from "../data/entries.js";
import { isUnseen, itemAt } from "../fields/spots.js";
import type { Fault, Field, Row, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import { DATE_INPUT } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import type { Source } from "../markup/schemas.js";
import { isLongNumber, nearestNumber } from "../values/coerce.js";
import { containersOf, copyOf, type Data, entryFor, getAt, parentOf, parsePointer, putAt } from "../values/paths.js";
import { Repairs } from "./repairs.js";
import { andThen, ask, runValidators, standardFaults } from "./validators.js";

interface Findings {
  /** At most one for each spot, in the order of the page, and then those that have none. */
  faults: Fault[];
  /** Whether an engine or an answer is still to come. */
  isOpen: boolean;
}

function schemaFaults(
  form: Form,
  { standard, check }: Source,
  data: Data,
  findings: Findings,
  subject: object,
): Fault[] {
  const run = (filled: Data, repairs = new Repairs(form, filled)): Fault[] | Promise<Fault[]> => {
    const found = standard
      ? andThen(standard.validate(filled), (result) => standardFaults(result, filled))
      : (check?.(filled) ?? []);
    return andThen(found, (faults: Fault[]) => (repairs.apply(faults) ? run(filled, repairs) : faults));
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

/** What is `readOnly`, or has a `default` and no field, is the server's to fill. */
function isServers(form: Form, { path, keyword }: Fault, spot: Spot | undefined): boolean {
  const keys = parsePointer(path);
  const isReadOnly = (length: number): boolean =>
    form.shapeAt(keys.slice(0, length)).some((node: Data) => node.readOnly === true);
  // A Standard Schema's `readOnly` means that the result is frozen.
  if (spot && !isUnseen(spot)) return keyword === "required" && !form.schemas.main?.standard && isReadOnly(keys.length);
  const hasDefault = keyword === "required" && form.shapeAt(keys).some((node: Data) => "default" in node);
  return hasDefault || keys.some((_, depth: number) => isReadOnly(depth + 1));
}

/** Whether nothing that the visitor could enter in a control would mend a fault. */
function isBeyondControl(form: Form, { keyword, params }: Fault, field: Field): boolean {
  const { type } = field.element as Control;
  // Such an input checks itself, and cannot hold the time, the day or the offset that another format asks for.
  const isOtherFormat = DATE_INPUT.test(type) && !!field.dateKind && !(type === "date" && field.dateKind === "date");
  if (/format$|^pattern$/.test(keyword)) return isOtherFormat || (/time/.test(type) && /time/.test(`${params.format}`));
  // The server parses the text of a JSON field.
  const wantsObject = keyword === "type" && [params.type].flat().includes("object");
  return wantsObject && field.entry.value !== undefined && !entryFor(form.options.transformOut, field.path);
}

function fitToField(form: Form, fault: Fault, field: Field): Fault | undefined {
  const { path, keyword } = fault;
  if (isBeyondControl(form, fault, field)) return;
  const isMissing = field.entry.value === undefined && /^(type|enum|const)$/.test(keyword);
  return isMissing ? { path, keyword: "required", params: {} } : fault;
}

/** The first issue that a field's own schema has with its value. */
function ownFault(form: Form, { check }: Source, field: Field): Fault | undefined {
  const { entry, types, path } = field;
  const rounded = (each: unknown): unknown =>
    `${types}` === "number" && isLongNumber(each) ? nearestNumber(each) : each;
  const value = Array.isArray(entry.value) ? entry.value.map(rounded) : rounded(entry.value);
  const [issue] = (value !== undefined && check?.(value)) || [];
  return issue && fitToField(form, { ...issue, path: path + issue.path }, field);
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
    const fault = spot?.controls ? fitToField(form, found, spot as Field) : found;
    if (!fault || spot === null || (spot as Field | undefined)?.isBarred || bySpot.has(spot ?? found.path)) continue;
    if (!isServers(form, fault, spot)) bySpot.set(spot ?? found.path, fault);
  }
  const validate = (spot: Spot, isDue: boolean): Fault | undefined => {
    const result = form.options.validators && !(spot as Field).isNameless && runValidators(form, spot, data, isDue);
    findings.isOpen ||= result === true;
    return (result !== true && result) || undefined;
  };
  for (const spot of form.spots) {
    if (!isChecked(spot)) continue;
    const { schemaKey, isBarred } = spot as Field;
    const own = schemaKey && !isBarred ? form.schemas.get(schemaKey) : undefined;
    findings.isOpen ||= !!own?.loading;
    const fault =
      spot.fault ??
      bySpot.get(spot) ??
      (own && ownFault(form, own, spot as Field)) ??
      validate(spot, isEager || !!spot.revealed);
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
