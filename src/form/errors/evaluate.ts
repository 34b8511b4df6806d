/** Finds what is wrong with a form, and the field that each error belongs to. It touches no DOM. */
import { build, entriesOf } from "../data/entries.js";
import type { Model } from "../fields/model.js";
import { isUnseen, itemAt } from "../fields/spots.js";
import type { Fault, Field, Row, Spot } from "../fields/types.js";
import { DATE_INPUT } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import type { FormOptions } from "../markup/options.js";
import type { Schemas, Source } from "../markup/schemas.js";
import { isLongNumber, nearestNumber } from "../values/coerce.js";
import { containersOf, copyOf, type Data, entryFor, getAt, parentOf, parsePointer, putAt } from "../values/paths.js";
import { type Answers, andThen } from "./answers.js";
import { Repairs } from "./repairs.js";
import { runValidators, standardFaults } from "./validators.js";

/** A form, as far as finding its errors goes. */
export interface Subject {
  model: Model;
  schemas: Pick<Schemas, "main" | "get" | "shapeAt" | "typesAt" | "hasOpenTests">;
  options: Pick<FormOptions, "validators" | "transformOut">;
  answers: Answers;
  isFilledIn(spot: Spot): boolean;
  /** Whether errors that have no field are on show. */
  isSummarising: boolean;
}

export interface Findings {
  /** At most one for each spot, in the order of the page, and then those that have none. */
  faults: Fault[];
  /** Whether an engine or an answer is still to come. */
  isOpen: boolean;
}

function schemaFaults(
  { model, schemas, answers, isFilledIn }: Subject,
  { standard, check }: Source,
  data: Data,
  findings: Findings,
  pending?: Row,
): Fault[] {
  const filledGroups = (): Set<string> => containersOf(model.spots.filter(isFilledIn));
  const run = (
    filled: Data,
    repairs = new Repairs(model, schemas, filledGroups, filled),
  ): Fault[] | Promise<Fault[]> => {
    const found = standard
      ? andThen(standard.validate(filled), (result) => standardFaults(result, filled))
      : (check?.(filled) ?? []);
    return andThen(found, (faults: Fault[]) => (repairs.apply(faults) ? run(filled, repairs) : faults));
  };
  const { answer, isOpen } = answers.ask(
    pending ?? answers,
    standard ?? run,
    () => JSON.stringify(data),
    () => run(copyOf(data)),
  );
  findings.isOpen ||= !!isOpen;
  return answer ?? [];
}

/** The field or array at or around a path. `null` means that the path is in a hidden or disabled part of the form. */
function spotFor(
  model: Pick<Model, "spotAt" | "containers">,
  path: string,
  isChecked: (spot: Spot) => unknown,
  checked: () => Set<string>,
): Spot | null | undefined {
  for (let up = path; up; up = parentOf(up)) {
    const spot = model.spotAt.get(up);
    if (spot && !isChecked(spot)) return null;
    // An error in a row that belongs to no field of it would say nothing beside the array.
    if (spot) return up === path || spot.controls || parentOf(path) === up ? itemAt(spot, path) : undefined;
    if (model.containers.has(up) && !checked().has(up)) return null;
  }
}

/** What is `readOnly`, or has a `default` and no field, is the server's to fill. */
function isServers(schemas: Subject["schemas"], { path, keyword }: Fault, spot: Spot | undefined): boolean {
  const keys = parsePointer(path);
  const isReadOnly = (length: number): boolean =>
    schemas.shapeAt(keys.slice(0, length)).some((node: Data) => node.readOnly === true);
  // A Standard Schema's `readOnly` means that the result is frozen.
  if (spot && !isUnseen(spot)) return keyword === "required" && !schemas.main?.standard && isReadOnly(keys.length);
  const hasDefault = keyword === "required" && schemas.shapeAt(keys).some((node: Data) => "default" in node);
  return hasDefault || keys.some((_, depth: number) => isReadOnly(depth + 1));
}

/** Whether nothing that the visitor could enter in a control would mend a fault. */
function isBeyondControl(options: Subject["options"], { keyword, params }: Fault, field: Field): boolean {
  const { type } = field.element as Control;
  // Such an input checks itself, and cannot hold the time, the day or the offset that another format asks for.
  const isOtherFormat = DATE_INPUT.test(type) && !!field.dateKind && !(type === "date" && field.dateKind === "date");
  if (/format$|^pattern$/.test(keyword)) return isOtherFormat || (/time/.test(type) && /time/.test(`${params.format}`));
  // The server parses the text of a JSON field.
  const wantsObject = keyword === "type" && [params.type].flat().includes("object");
  return wantsObject && field.entry.value !== undefined && !entryFor(options.transformOut, field.path);
}

function fitToField(options: Subject["options"], fault: Fault, field: Field): Fault | undefined {
  const { path, keyword } = fault;
  if (isBeyondControl(options, fault, field)) return;
  const isMissing = field.entry.value === undefined && /^(type|enum|const)$/.test(keyword);
  return isMissing ? { path, keyword: "required", params: {} } : fault;
}

/** The first issue that a field's own schema has with its value. */
function ownFault(options: Subject["options"], { check }: Source, field: Field): Fault | undefined {
  const { entry, types, path } = field;
  const rounded = (each: unknown): unknown =>
    `${types}` === "number" && isLongNumber(each) ? nearestNumber(each) : each;
  const value = Array.isArray(entry.value) ? entry.value.map(rounded) : rounded(entry.value);
  const [issue] = (value !== undefined && check?.(value)) || [];
  return issue && fitToField(options, { ...issue, path: path + issue.path }, field);
}

/** With `pending`, the row in that push container counts as if it had joined. */
export function evaluate(subject: Subject, isEager: boolean, pending?: Row): Findings {
  const { model, schemas, options, answers, isSummarising } = subject;
  const findings: Findings = { faults: [], isOpen: false };
  const isChecked = (spot: Spot): unknown => spot.active && (!spot.row?.pending || spot.row.pending === pending);
  const data = build(entriesOf(model, isChecked));
  if (pending && getAt(data, pending.keys) === undefined) putAt(data, pending.keys, pending.isPlain ? null : {});
  const bySpot = new Map<Spot | string, Fault>();
  let containers: Set<string> | undefined;
  const checked = (): Set<string> => {
    containers ??= containersOf(model.spots.filter(isChecked));
    return containers;
  };
  const { main } = schemas;
  findings.isOpen = !!main?.loading || schemas.hasOpenTests;
  for (const found of main ? schemaFaults(subject, main, data, findings, pending) : []) {
    const spot = spotFor(model, found.path, isChecked, checked);
    const fault = spot?.controls ? fitToField(options, found, spot as Field) : found;
    if (!fault || spot === null || (spot as Field | undefined)?.isBarred || bySpot.has(spot ?? found.path)) continue;
    if (!isServers(schemas, fault, spot)) bySpot.set(spot ?? found.path, fault);
  }
  const validate = (spot: Spot, isDue: boolean): Fault | undefined => {
    const result =
      options.validators &&
      !(spot as Field).isNameless &&
      runValidators(options.validators, answers, spot, data, isDue);
    findings.isOpen ||= result === true;
    return (result !== true && result) || undefined;
  };
  for (const spot of model.spots) {
    if (!isChecked(spot)) continue;
    const { schemaKey, isBarred } = spot as Field;
    const own = schemaKey && !isBarred ? schemas.get(schemaKey) : undefined;
    findings.isOpen ||= !!own?.loading;
    const fault =
      spot.fault ??
      bySpot.get(spot) ??
      (own && ownFault(options, own, spot as Field)) ??
      validate(spot, isEager || !!spot.revealed);
    if (fault) findings.faults.push({ ...fault, spot: itemAt(spot, fault.path) });
  }
  for (const [where, fault] of bySpot) if (typeof where === "string") findings.faults.push(fault);
  // A validator for an object, or for the whole form, has no field to show it.
  for (const path of Object.keys(options.validators ?? {})) {
    if (model.spotAt.has(path) || !checked().has(path) || bySpot.has(path)) continue;
    const fault = validate({ path, keys: parsePointer(path) } as Spot, isEager || isSummarising);
    if (fault) findings.faults.push(fault);
  }
  return findings;
}
