/** Gets a JSON Schema out of what holds one: an OpenAPI document, a bundle, or a Standard Schema. */
import { type Data, getAt, isObject, parsePointer } from "./paths.js";

interface Printable {
  jsonSchema?: { input(options: object): unknown };
}

const documents = new WeakMap<object, unknown>();

/** The document that a schema was taken out of, or else the schema. */
export const documentOf = (schema: unknown): unknown => (isObject(schema) && documents.get(schema)) || schema;

/** The schemas at some pointers into that document. */
export const schemasAt = (schema: unknown, pointers: string[]): unknown[] =>
  pointers.map((pointer: string) => getAt(documentOf(schema), parsePointer(pointer)));

function choicesIn(document: unknown): string {
  const folder = ["/components/schemas", "/$defs", "/definitions"].find((each) => getAt(document, parsePointer(each)));
  const names = folder ? Object.keys(getAt(document, parsePointer(folder)) as Data) : [];
  return names.length
    ? `, such as ${names
        .slice(0, 8)
        .map((name: string) => `#${folder}/${name}`)
        .join(", ")}`
    : "";
}

/** The schema at a URL's fragment. Its references still lead into the whole document. */
export function schemaIn(document: unknown, fragment = ""): unknown {
  if (!isObject(document) || Array.isArray(document)) throw new Error("the JSON is no schema; expected an object");
  const pointer = decodeURIComponent(fragment.replace(/^#/, ""));
  if (!pointer && !document.openapi && !document.swagger) return document;
  if (pointer[0] !== "/" || !isObject(getAt(document, parsePointer(pointer)))) {
    const found = pointer ? `nothing is at #${pointer}` : "it is a whole OpenAPI document";
    throw new Error(`${found}; expected a pointer to a schema${choicesIn(document)}`);
  }
  const $id = (typeof document.$id === "string" && document.$id.split("#")[0]) || "document";
  const inner = { ...document, $id };
  const schema = {
    $schema: document.$schema,
    $ref: `${$id}#${encodeURI(pointer).replaceAll("#", "%23")}`,
    $defs: { inner },
  };
  documents.set(schema, inner);
  return schema;
}

/** What a library such as Zod prints for a Standard Schema, if it can. */
export function printedSchemaOf(standard: Printable): unknown {
  try {
    return standard.jsonSchema?.input({ target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } });
  } catch {
    return undefined;
  }
}
