/** Works out what a field stands for, from its markup and the schema. */
import { isGenerated } from "../../core/runtime/generate.js";
import { hostOf, isCheckable } from "../markup/controls.js";
import { isCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import { branchSchemas, RIVAL } from "../markup/drawn.js";
import type { Environment } from "../markup/environment.js";
import type { Schemas } from "../markup/schemas.js";
import { isSecret } from "../markup/secrets.js";
import { meaningFor } from "../values/meaning.js";
import type { Data } from "../values/paths.js";
import { isTuple, type Shape, shapeAt, typesOf } from "../values/shape.js";
import type { Field } from "./types.js";

const typedControlsOf = ({ controls }: Field): Control[] =>
  controls.filter((each: Control) => !/hidden|checkbox|radio|file|multiple/.test(each.type) && !isCustom(each));

/** A `tags-input` around a text input posts its list as one text, and so does an input for several addresses. */
function delimiterOf({ controls, host, isList }: Field, control: Control): string | undefined {
  if (!isList || controls.length > 1 || control.localName !== "input") return;
  if (!host?.matches(".tags-input-js")) return control.type === "email" && control.multiple ? "," : undefined;
  const named = host.getAttribute("data-delimiter");
  return isGenerated(control) ? undefined : named === "space" ? " " : named || ",";
}

const isFreeText = (node: Data): boolean =>
  [node.type].flat().includes("string") && !node.format && !node.enum && !("const" in node);

export function describe(
  field: Field,
  schemas: Pick<Schemas, "main" | "version" | "get">,
  env: Pick<Environment, "guard">,
): void {
  const { controls, keys } = field;
  const control = controls.find(({ type }: Control) => type !== "hidden") ?? (controls[0] as Control);
  field.host = hostOf(control);
  field.wrapper = control.closest("[data-part=field]");
  field.schemaKey = control
    .closest("[data-schema]:not(.form-js,[data-part=array])")
    ?.getAttribute("data-schema")
    ?.trim();
  // A password may be on show in a text input later.
  field.isSecret ||= isSecret(control, field.host);
  const own = schemas.get(field.schemaKey)?.json;
  const basis = `${field.path} ${control.type} ${controls.length} ${!field.host} ${field.schemaKey} ${schemas.version}`;
  if (field.basis === basis) return;
  field.basis = basis;
  // The other branches of a union may give the same path another type.
  const branch = branchSchemas.get(control.closest(RIVAL) ?? control);
  const from = branch && { allOf: branch.nodes };
  const inMain = (inner: number[]): Shape =>
    shapeAt(schemas.main?.json, [...keys.slice(branch?.depth), ...inner], false, from);
  const shapeOf = (...inner: number[]): Shape => env.guard(() => [...inMain(inner), ...shapeAt(own, inner)]) ?? [];
  const shape = shapeOf();
  const types = typesOf(shape);
  const peers = controls.filter(({ type }: Control) => type === control.type);
  const repeats =
    peers.length > 1 && (isCheckable(control) ? control.type === "checkbox" : !control.closest("[data-visible-when]"));
  const isListed = /\[]$/.test(control.getAttribute("name") ?? "") && keys.length !== field.row?.keys.length;
  field.isList = types.length
    ? types.includes("array")
    : repeats || isListed || (control.multiple && control.type !== "email");
  Object.assign(field, meaningFor(field.isList ? shapeOf(0) : shape, control.type));
  if (field.dateKind && !field.host && shape.some(isFreeText)) {
    // Where another branch of the schema takes any text, "May 5" need not be a date.
    const certain = [...shapeAt(schemas.main?.json, keys, true), ...shapeAt(own, [], true)];
    field.dateKind = meaningFor(certain).dateKind;
  }
  field.delimiter = delimiterOf(field, control);
  field.isSecret ||= shape.some((node: Data) => node.format === "password" || node.format === "card-number");
  const typed = typedControlsOf(field);
  const hasPlaces = typed.length > 1 && shape.some(isTuple);
  field.places = hasPlaces
    ? new Map(typed.map((each, index) => [each, meaningFor(shapeOf(index), each.type)]))
    : undefined;
  const isNamed = control.hasAttribute("data-path") || keys.length === field.row?.keys.length;
  field.ignored = control.type === "hidden" && !field.host && !shape.length && !isNamed;
}

const itemOf = new WeakMap<Control, Field>();

export function itemsOf(field: Field): Field[] | undefined {
  const { isList, host, row, order, wrapper } = field;
  const typed = isList && !host ? typedControlsOf(field) : [];
  if (typed.length < 2) return;
  return typed.map((control: Control, index: number) => {
    const item = itemOf.get(control) ?? ({ entry: {} } as Field);
    const own = control.closest<HTMLElement>("[data-part=field]");
    const { types, shape, dateKind } = field.places?.get(control) ?? field;
    itemOf.set(control, item);
    return Object.assign(item, {
      controls: [control],
      types,
      shape,
      dateKind,
      row,
      order,
      wrapper: index && own === wrapper ? null : own,
    });
  });
}
