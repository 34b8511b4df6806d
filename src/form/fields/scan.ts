/** Finds a form's parts and controls, and gathers the controls into fields. */
import { closest, contains, isTag } from "../../core/runtime/dom.js";
import { belongsTo, isFenced } from "../../core/runtime/ownership.js";
import type { Form } from "../form.js";
import { DESTROY, hostOf, isControl } from "../markup/controls.js";
import { isCustom, postedBy } from "../markup/custom.js";
import { declaration } from "../markup/declaration.js";
import { CONTROLS, type Control, setAttribute } from "../markup/dom.js";
import { containersOf, type Keys, parseName, toPointer } from "../values/paths.js";
import { describe, itemsOf } from "./describe.js";
import { gatherNameless, type Nameless } from "./nameless.js";
import { closeGaps, resolvePath } from "./places.js";
import { readField } from "./reading.js";
import type { Field, Row } from "./types.js";

const SELECTOR = `${CONTROLS},[name],[data-part],[data-visible-when]`;

export function rowOf(form: Form, element: Element): Row | undefined {
  if (!form.lists.length) return;
  for (let up: Element | null = element; up && up !== form.element; up = up.parentElement) {
    const row = form.rowElements.get(up);
    if (row) return row;
  }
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

function locate(form: Form, control: Control, row: Row | undefined, order: number): Found | undefined {
  const name = control.getAttribute("name") ?? "";
  const own = control.getAttribute("data-path") ?? (name && hostOf(control)?.getAttribute("data-path"));
  if (!(own || name) || (row && DESTROY.test(name))) return;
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

function gather(form: Form, found: Found[]): void {
  const fields = new Map<string, Field>();
  const taken = new Set<Field | undefined>([undefined]);
  for (const { control, keys, path, row, order } of found) {
    let field = fields.get(path);
    if (!field) {
      // A field keeps its identity, and so its errors, when its row is renumbered.
      const known = form.fieldOf.get(control);
      field = taken.has(known) || known?.isNameless ? ({ entry: { keys } } as Field) : (known as Field);
      taken.add(field);
      fields.set(path, Object.assign(field, { keys, path, row, order, controls: [] }));
    }
    field.controls.push(control);
    form.fieldOf.set(control, field);
  }
  form.fields = fields;
}

/** A control named "elements" hides the form's own member. */
const listedIn = (element: Element): HTMLElement[] =>
  isTag(element, "form") ? ([...Reflect.get(HTMLFormElement.prototype, "elements", element)] as HTMLElement[]) : [];

/** The controls that no observer of the form's markup sees come and go: those outside it, and custom elements. */
export const unwatchedIn = (element: Element): HTMLElement[] =>
  listedIn(element).filter((each) => isCustom(each) || (each.hasAttribute("form") && !contains(element, each)));

function candidatesIn(form: Form): HTMLElement[] {
  const inside = [...form.element.querySelectorAll<HTMLElement>(SELECTOR)];
  form.unwatched = unwatchedIn(form.element);
  if (!form.unwatched.length) return inside;
  const isBefore = (a: Node, b: Node): number => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  return [...new Set([...inside, ...form.unwatched])].sort((a, b) => (isBefore(a, b) ? -1 : 1));
}

/** A custom element joins its form when it is defined. */
const awaited = new WeakSet<Element>();

function awaitDefinition(form: Form, element: Element): void {
  if (awaited.has(element)) return;
  awaited.add(element);
  void customElements.whenDefined(element.localName).then(() => form.refresh());
}

export function scan(form: Form): void {
  const { element, page } = form;
  const found: Found[] = [];
  const nameless: Nameless[] = [];
  const hasInnerForm = !!element.querySelector(".form-js");
  form.parts = [];
  form.conditions = [];
  let order = 0;
  for (const each of candidatesIn(form)) {
    const row = rowOf(form, each);
    order++;
    if (row?.gone || (hasInnerForm && (closest(each.parentElement, ".form-js") ?? element) !== element)) continue;
    const name = each.getAttribute("data-part") ?? "";
    if (each.hasAttribute("data-visible-when") && !isFenced(each)) form.conditions.push({ element: each, name, row });
    if (each.localName.includes("-") && !each.matches(":defined")) awaitDefinition(form, each);
    if (isControl(each)) {
      const control = each as Control;
      const isListed = isCustom(each) ? form.unwatched.includes(each) : control.form === element;
      const isOwn = isListed || row?.pending || !isTag(element, "form");
      if (!isOwn || /^(submit|button|reset|image)$/.test(control.type)) continue;
      const place = locate(form, control, row, order);
      if (place) found.push(place);
      else if (control.type !== "hidden") nameless.push({ control, row, order });
    } else if (Object.hasOwn(declaration.parts, name)) {
      if (
        name === "item"
          ? row?.element !== each
          : name === "array"
            ? isFenced(each)
            : !belongsTo(element, page, each, name)
      )
        continue;
      if (!each.hasAttribute("data-scope")) setAttribute(each, "data-scope", "form");
      form.parts.push({ element: each, name, row });
      const list = name === "array" && form.listOf.get(each);
      if (list) list.order = order;
    }
  }
  gather(
    form,
    closeGaps(found, (keys) => form.typesAt(keys)),
  );
  for (const field of form.fields.values()) {
    describe(form, field);
    field.items = itemsOf(field);
    if (field.row && field.path === field.row.path) field.row.isPlain = true;
  }
  form.allFields = [...form.fields.values(), ...gatherNameless(form, nameless)];
  const posted = postedBy(element);
  for (const field of form.allFields) readField(form, field, posted);
  const lists = form.lists.filter((list) => !list.isMirror);
  const spots = new Set([...form.allFields.flatMap((field) => [field, ...(field.items ?? [])]), ...form.lists]);
  for (const spot of form.spots) if (!spots.has(spot as Field)) form.errors.clear(spot);
  form.spots = [...spots].sort((a, b) => a.order - b.order);
  form.spotAt = new Map([...form.lists, ...lists, ...form.fields.values()].map((spot) => [spot.path, spot]));
  form.containers = containersOf([...form.fields.values(), ...lists]);
}
