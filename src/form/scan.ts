/** Finds a form's parts and controls, and gathers the controls into fields. */
import { closest } from "../core/runtime/dom.js";
import { belongsTo, HOSTS } from "../core/runtime/parts.js";
import { declaration } from "./declaration.js";
import { CONTROLS, isCheckable, setAttribute } from "./dom.js";
import { readField } from "./fields.js";
import type { Form } from "./form.js";
import { isIndex, type Keys, parentOf, parseName, parsePointer, toPointer } from "./paths.js";
import { shapeAt, typesOf } from "./shape.js";
import type { Control, Field, Row } from "./types.js";

/** Rails' and Django's controls that mark a row for deletion. */
export const DESTROY = /(_destroy|\bDELETE)]?$/;

const SELECTOR = `${CONTROLS},[data-part],[data-visible-when]`;

export function rowOf(form: Form, element: Element): Row | undefined {
  if (!form.lists.length) return;
  for (let up: Element | null = element; up && up !== form.element; up = up.parentElement) {
    const row = form.rowElements.get(up);
    if (row) return row;
  }
}

/** A path as an attribute gives it. In a row, `./x` starts at the row, and so does the row's own path with any index. */
export function resolvePath(text: string, row?: Row): Keys {
  const base = row?.keys ?? [];
  if (text.startsWith("../")) return resolvePath(text.replace(/^\.\.\/(?=\.\.)|^\./, ""), row?.list.row);
  if (text[0] !== "/") return [...base, ...(text[0] === "." ? parsePointer(text.slice(1)) : parseName(text))];
  const keys = parsePointer(text);
  const isOwn =
    keys.length >= base.length && base.every((key, depth) => typeof key === "number" || key === keys[depth]);
  return isOwn ? [...base, ...keys.slice(base.length)] : resolvePath(text, row?.list.row);
}

interface Found {
  control: Control;
  keys: Keys;
  path: string;
  order: number;
  row?: Row;
  /** All that its keys were worked out from. */
  basis: string;
}

const located = new WeakMap<Control, Found>();

const COMPONENT = `${HOSTS}:not(.form-js)`;
/** A host that rests or waits for its code has marked nothing yet, so its control is known by its place. */
const UNMARKED_PART = `[data-partwise-made],:is(${COMPONENT},${COMPONENT}>:is(label,[data-part=root]))>:not([type=hidden])`;

function hostOf(control: Control): HTMLElement | null {
  const scope = control.getAttribute("data-scope");
  return (scope ? scope !== "form" : control.matches(UNMARKED_PART)) ? control.closest(COMPONENT) : null;
}

function locate(form: Form, control: Control, row: Row | undefined, order: number): Found | undefined {
  const { name } = control;
  const own = control.getAttribute("data-path") ?? (name && hostOf(control)?.getAttribute("data-path"));
  if (!(own || name) || /^(submit|button|reset|image)$/.test(control.type) || (row && DESTROY.test(name))) return;
  const basis = `${name} ${own} ${row?.path} ${form.options.prefix}`;
  let found = located.get(control);
  if (found?.basis !== basis) {
    const keys = own
      ? resolvePath(own, row)
      : ((row && form.rows?.keysOf(name, row)) ?? parseName(name, form.options.prefix));
    found = { control, keys, path: toPointer(keys), order, basis };
    located.set(control, found);
  }
  found.row = row;
  found.order = order;
  return found.keys.length && !found.keys.includes("__proto__") ? found : undefined;
}

/** Outside rows, an index only gives order, unless the schema says that it is the key of an object. */
function closeGaps(form: Form, all: Found[]): Found[] {
  const isLoose = (key: string | number, depth: number): boolean =>
    depth > 0 && typeof key === "string" && isIndex(key);
  const siblings = new Map<string, Set<string>>();
  for (const { keys } of all) {
    keys.forEach((key, depth) => {
      const parent = isLoose(key, depth) && toPointer(keys.slice(0, depth));
      if (parent) siblings.set(parent, (siblings.get(parent) ?? new Set<string>()).add(key as string));
    });
  }
  if (!siblings.size) return all;
  const positions = new Map<string, number>();
  for (const [parent, keys] of siblings) {
    if (form.typesAt(parsePointer(parent)).includes("object")) continue;
    const sorted = [...keys].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    for (const [position, key] of sorted.entries()) positions.set(`${parent}/${key}`, position);
  }
  return all.map((found: Found) => {
    const keys = found.keys.map((key, depth) => positions.get(toPointer(found.keys.slice(0, depth + 1))) ?? key);
    return { ...found, keys, path: toPointer(keys) };
  });
}

function describe(form: Form, field: Field): void {
  const { controls, keys } = field;
  const control = controls.find(({ type }: Control) => type !== "hidden") ?? (controls[0] as Control);
  field.host = hostOf(control);
  field.wrapper = control.closest("[data-part=field]");
  field.schemaKey = control
    .closest("[data-schema]:not(.form-js,[data-part=array])")
    ?.getAttribute("data-schema")
    ?.trim();
  const own = form.schemas.get(field.schemaKey)?.json;
  const basis = `${field.path} ${control.type} ${controls.length} ${!field.host} ${field.schemaKey} ${form.schemas.version}`;
  if (field.basis === basis) return;
  field.basis = basis;
  const shape = form.guard(() => [...shapeAt(form.schemas.main?.json, keys), ...shapeAt(own, [])]) ?? [];
  const types = typesOf(shape);
  const peers = controls.filter(({ type }: Control) => type === control.type);
  const repeats =
    peers.length > 1 && (isCheckable(control) ? control.type === "checkbox" : !control.closest("[data-visible-when]"));
  const isListed = /\[]$/.test(control.name) && keys.length !== field.row?.keys.length;
  field.isList = types.length
    ? types.includes("array")
    : repeats || isListed || (control.multiple && control.type !== "email");
  const itemTypes = field.isList ? [...form.typesAt([...keys, 0]), ...typesOf(shapeAt(own, [0]))] : types;
  field.types = [...new Set(itemTypes)].filter((type: string) => type !== "null");
  if (!field.types.length && /^(number|range)$/.test(control.type)) field.types = ["number"];
  const isNamed = control.hasAttribute("data-path") || keys.length === field.row?.keys.length;
  field.ignored = control.type === "hidden" && !field.host && !shape.length && !isNamed;
}

const itemOf = new WeakMap<Control, Field>();

function itemsOf({ controls, isList, host, types, row, order, wrapper }: Field): Field[] | undefined {
  const typed = controls.filter((each: Control) => !/hidden|checkbox|radio|file|multiple/.test(each.type));
  if (!isList || host || typed.length < 2) return;
  return typed.map((control: Control, index: number) => {
    const item = itemOf.get(control) ?? ({ entry: {} } as Field);
    const own = control.closest<HTMLElement>("[data-part=field]");
    itemOf.set(control, item);
    return Object.assign(item, {
      controls: [control],
      types,
      row,
      order,
      wrapper: index && own === wrapper ? null : own,
    });
  });
}

function gather(form: Form, found: Found[]): void {
  const fields = new Map<string, Field>();
  const taken = new Set<Field | undefined>([undefined]);
  for (const { control, keys, path, row, order } of found) {
    let field = fields.get(path);
    if (!field) {
      // A field keeps its identity, and so its errors, when its row is renumbered.
      const known = form.fieldOf.get(control);
      field = taken.has(known) ? ({ entry: { keys } } as Field) : (known as Field);
      taken.add(field);
      fields.set(path, Object.assign(field, { keys, path, row, order, controls: [] }));
    }
    field.controls.push(control);
    form.fieldOf.set(control, field);
  }
  form.fields = fields;
}

export function scan(form: Form): void {
  const { element, page } = form;
  const found: Found[] = [];
  const elements = new Set<HTMLElement>(element.querySelectorAll(SELECTOR));
  // A control named "elements" hides the form's own member.
  const listed = element instanceof HTMLFormElement ? Reflect.get(HTMLFormElement.prototype, "elements", element) : [];
  if ((element.getRootNode() as Document).querySelector("[form]"))
    for (const each of listed) elements.add(each as HTMLElement);
  const hasInnerForm = !!element.querySelector(".form-js");
  form.parts = [];
  form.conditions = [];
  let order = 0;
  for (const each of elements) {
    const row = rowOf(form, each);
    order++;
    if (row?.gone || (hasInnerForm && (closest(each.parentElement, ".form-js") ?? element) !== element)) continue;
    const name = each.getAttribute("data-part") ?? "";
    if (each.hasAttribute("data-visible-when")) form.conditions.push({ element: each, name, row });
    if (each.matches(CONTROLS)) {
      const control = each as Control;
      const isOwn = control.form === element || row?.pending || !(element instanceof HTMLFormElement);
      const place = isOwn && locate(form, control, row, order);
      if (place) found.push(place);
    } else if (Object.hasOwn(declaration.parts, name)) {
      if (name === "item" ? row?.element !== each : name !== "array" && !belongsTo(element, page, each, name)) continue;
      if (!each.hasAttribute("data-scope")) setAttribute(each, "data-scope", "form");
      form.parts.push({ element: each, name, row });
      const list = name === "array" && form.listOf.get(each);
      if (list) list.order = order;
    }
  }
  gather(form, closeGaps(form, found));
  for (const field of form.fields.values()) {
    describe(form, field);
    field.items = itemsOf(field);
    readField(form, field);
    if (field.row && field.path === field.row.path) field.row.isPlain = true;
  }
  const lists = form.lists.filter((list) => !list.isMirror);
  const spots = new Set([
    ...[...form.fields.values()].flatMap((field) => [field, ...(field.items ?? [])]),
    ...form.lists,
  ]);
  for (const spot of form.spots) if (!spots.has(spot as Field)) form.errors.clear(spot);
  form.spots = [...spots].sort((a, b) => a.order - b.order);
  form.spotAt = new Map([...form.lists, ...lists, ...form.fields.values()].map((spot) => [spot.path, spot]));
  form.containers = containersOf([...form.fields.values(), ...lists]);
}

/** The paths of the objects and arrays that hold some spots. */
export function containersOf(spots: Array<{ path: string }>): Set<string> {
  const containers = new Set([""]);
  for (const { path } of spots)
    for (let up = parentOf(path); !containers.has(up); up = parentOf(up)) containers.add(up);
  return containers;
}
