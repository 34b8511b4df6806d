/** Finds the properties of a schema that no field holds. A form may well leave out some that are optional. */
import { nearest } from "../../core/debug/spelling.js";
import { hasFields } from "../markup/drawn.js";
import type { Steps } from "../page/steps.js";
import { type Data, getAt, parentOf, parsePointer, toPointer } from "../values/paths.js";
import { allowsNull, type Shape, shapeAt } from "../values/shape.js";
import { KEYWORDS } from "./names.js";

const namesIn = (shape: Shape): string[] => shape.flatMap((node: Data) => Object.keys(Object(node.properties)));

/** Whether a form asks for a required property that it has no field for. */
const isAskedFor = (shape: Shape): boolean =>
  !allowsNull(shape) && !shape.some((node: Data) => node.readOnly || "default" in node);

export function checkProperties({ env, schemas, model, store }: Steps): void {
  const root = schemas.main?.json;
  if (!root) return;
  const paths = [...model.spotAt.keys(), ...model.containers].filter(Boolean);
  const keysAt = (container: string): string[] =>
    paths.filter((path: string) => parentOf(path) === container).map((path) => parsePointer(path).at(-1) as string);

  // The rows of a list share a schema, so the first speaks for all.
  for (const container of [...model.containers].filter((path: string) => !/\/[1-9]\d*(\/|$)/.test(path))) {
    const keys = parsePointer(container);
    const shape = schemas.shapeAt(keys);
    const properties = namesIn(shape);
    const written = keysAt(container);
    const unknown = written.filter((key: string) => !properties.includes(key));
    const required = shapeAt(root, keys, true).flatMap((node: Data) =>
      Array.isArray(node.required) ? node.required : [],
    );
    const misplaced = unknown.find(
      (key) => !KEYWORDS.includes(key) && shape.some((node) => getAt(node, [key, "type"])),
    );
    if (misplaced) env.report(`in its schema, "${misplaced}" stands among the keywords; move it into "properties"`);
    const lacking = [...new Set<string>([...properties, ...required])].filter((key: string) => !written.includes(key));
    const prefix = container
      ? undefined
      : unknown.find((key) => keysAt(`/${key}`).some((own) => lacking.includes(own)));
    if (prefix && unknown.length === written.length) {
      env.report(`its fields' names start with "${prefix}", but its schema's do not; add data-prefix="${prefix}"`);
      return;
    }
    for (const key of lacking) {
      const own = [...keys, key];
      const subject = `the schema's property ${toPointer(own)}`;
      const meant = nearest(key, unknown);
      const listedAs = nearest(key, properties);
      const holdsForm =
        required.includes(key) && isAskedFor(schemas.shapeAt(own)) && getAt(store.data, own) === undefined;
      if (listedAs) env.report(`its schema requires "${key}", which is no property; did you mean "${listedAs}"?`);
      else if (meant) env.report(`${subject} has no field, and the field "${meant}" has no property; spell them alike`);
      else if (holdsForm && !hasFields(env.element))
        env.report(`${subject} is required, but has no field; add one, or give the property a default`);
    }
  }
}
