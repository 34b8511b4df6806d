/** Tells a screen reader of the fields that the schema requires whatever else is entered. */
import { unfenced } from "../../core/runtime/ownership.js";
import type { Field } from "../fields/types.js";
import { setAttribute } from "../markup/dom.js";
import { type Data, isIndex, type Keys, toPointer } from "../values/paths.js";
import { allowsNull, type Shape, shapeAt } from "../values/shape.js";

/** The others always have a value, or cannot take the attribute. */
const CAN_BE_BLANK =
  "select,textarea,input:not([type=hidden i],[type=checkbox i],[type=radio i],[type=range i],[type=color i],[type=file i])";

const marked = new WeakSet<Element>();

/** Without a schema, it takes its marks away. */
export function markRequired(fields: Field[], schema?: unknown): void {
  const shapes = new Map<string, Shape>();
  function certainShape(keys: Keys): Shape {
    const path = toPointer(keys);
    if (!shapes.has(path)) shapes.set(path, shapeAt(schema, keys, true));
    return shapes.get(path) as Shape;
  }
  function isRequired(keys: Keys): boolean {
    const [key, parent] = [keys.at(-1) as string, keys.slice(0, -1)];
    const isListed = certainShape(parent).some(
      ({ required }: Data) => Array.isArray(required) && required.includes(key),
    );
    if (!isListed || allowsNull(certainShape(keys)) || certainShape(keys).some(({ readOnly }: Data) => readOnly))
      return false;
    // A row is there because it was added, and any other group may be left blank unless it is required too.
    return !parent.length || isIndex(parent.at(-1) as string) || isRequired(parent);
  }
  for (const { controls, keys, isList } of fields) {
    const isDue = !!schema && !isList && isRequired(keys);
    for (const control of controls) {
      const isOpen = marked.has(control) || !control.hasAttribute("aria-required");
      if (isDue && isOpen && control.matches(CAN_BE_BLANK)) marked.add(control);
      else if (!marked.delete(control)) continue;
      setAttribute(control, "aria-required", marked.has(control) ? "true" : null);
    }
  }
}

/** Without the script a conditional field always shows, so it is required only while the form runs. */
export function requireIfShown(form: Element, isRunning: boolean): void {
  for (const control of unfenced(form, "[data-required-if-shown]")) setAttribute(control, "required", isRunning);
}
