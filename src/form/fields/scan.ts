/** Gathers the controls that a survey found into fields, by their paths. */
import { DESTROY, hostOf } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import type { Schemas } from "../markup/schemas.js";
import type { Found, Survey } from "../markup/survey.js";
import { type Keys, parseName, toPointer } from "../values/paths.js";
import { findChoosers } from "./choosers.js";
import { describe, itemsOf } from "./describe.js";
import type { Model } from "./model.js";
import { gatherNameless } from "./nameless.js";
import { closeGaps, resolvePath } from "./places.js";
import type { FieldReader } from "./reading.js";
import type { Field, Row, Spot } from "./types.js";

interface Located {
  control: Control;
  keys: Keys;
  path: string;
  order: number;
  row?: Row;
  /** All that its keys were worked out from. */
  basis: string;
}

interface Scanning {
  env: Pick<Environment, "options" | "guard">;
  model: Model;
  schemas: Pick<Schemas, "main" | "version" | "get" | "typesAt">;
  reader: Pick<FieldReader, "readAll">;
  /** The keys that a name stands for inside a row, if it belongs to one. */
  keysInRow?(name: string, row: Row): Keys | undefined;
}

const located = new WeakMap<Control, Located>();

function locate(
  { element: control, row, order }: Found<Row, Control>,
  { env, keysInRow }: Scanning,
): Located | undefined {
  const name = control.getAttribute("name") ?? "";
  const own = control.getAttribute("data-path") ?? (name && hostOf(control)?.getAttribute("data-path"));
  if (!(own || name) || (row && DESTROY.test(name))) return;
  const basis = `${name} ${own} ${row?.path} ${env.options.prefix}`;
  let found = located.get(control);
  if (found?.basis !== basis) {
    const keys = own ? resolvePath(own, row) : ((row && keysInRow?.(name, row)) ?? parseName(name, env.options.prefix));
    found = { control, keys, path: toPointer(keys), order, basis };
    located.set(control, found);
  }
  found.row = row;
  found.order = order;
  return found.keys.length && !found.keys.includes("__proto__") ? found : undefined;
}

function gather(model: Pick<Model, "fields" | "fieldOf">, found: Located[]): void {
  const fields = new Map<string, Field>();
  const taken = new Set<Field | undefined>([undefined]);
  for (const { control, keys, path, row, order } of found) {
    let field = fields.get(path);
    if (!field) {
      // A field keeps its identity, and so its errors, when its row is renumbered.
      const known = model.fieldOf.get(control);
      field = taken.has(known) || known?.isNameless ? ({ entry: { keys } } as Field) : (known as Field);
      taken.add(field);
      fields.set(path, Object.assign(field, { keys, path, row, order, controls: [] }));
    }
    field.controls.push(control);
    model.fieldOf.set(control, field);
  }
  model.fields = fields;
}

/** Brings the model up to date, with each field read. Returns the spots that have gone. */
export function scanFields({ controls, parts, conditions, unwatched }: Survey<Row>, scanning: Scanning): Spot[] {
  const { env, model, schemas, reader } = scanning;
  Object.assign(model, { parts, conditions, unwatched });
  for (const { element, name, order } of parts) {
    const list = name === "array" && model.listOf.get(element);
    if (list) list.order = order;
  }
  const placed: Located[] = [];
  const nameless: Array<Found<Row, Control>> = [];
  for (const found of controls) {
    const place = locate(found, scanning);
    if (place) placed.push(place);
    else if (found.element.type !== "hidden") nameless.push(found);
  }
  gather(model, closeGaps(placed, schemas));
  for (const field of model.fields.values()) {
    describe(field, schemas, env);
    field.items = itemsOf(field);
    if (field.row && field.path === field.row.path) field.row.isPlain = true;
  }
  model.allFields = [...model.fields.values(), ...gatherNameless(model, nameless)];
  model.choosers = findChoosers(model);
  reader.readAll(model.allFields);
  return model.index();
}
