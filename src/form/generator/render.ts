/** The fields of a schema as HTML text. */
import { printedSchemaOf, schemaIn } from "../values/documents.js";
import { describeProblem, generate } from "./generate.js";
import { NAME_STYLES, type NameStyle } from "./place.js";
import { toHtml } from "./tag.js";

export interface RenderOptions {
  /** Where the schema is in an OpenAPI document or a bundle, such as `#/components/schemas/Order`. */
  pointer?: string;
  /** The part of the data to draw, such as `/address`. */
  path?: string;
  /** The paths to leave out. `*` stands for any row. */
  skip?: string[];
  /** The form's `data-prefix`. */
  prefix?: string;
  /** `a[b][0]`, which is the default, `a.b.0` or `a.b[0]`. */
  names?: NameStyle;
  /** What the ids start with. Give each form on a page its own. The default is `field`. */
  idPrefix?: string;
}

/** Gives the markup that a `fields` part would draw. It throws when a part of the schema can have no field. */
export function renderFields(schema: unknown, options: RenderOptions = {}): string {
  const { pointer, path = "", names = "brackets", skip = [], prefix, idPrefix } = options;
  if (!NAME_STYLES.includes(names)) throw new TypeError(`names is "${names}"; expected ${NAME_STYLES.join(", ")}`);
  const stray = [path, ...skip].find((each: string) => each && each[0] !== "/");
  if (stray) throw new TypeError(`the path is "${stray}"; expected a JSON Pointer, such as /address`);
  const standard = (schema as { "~standard"?: object } | undefined)?.["~standard"];
  const document = (standard && printedSchemaOf(standard)) ?? schema;
  const request = {
    schema: schemaIn(document, pointer),
    pointer: path.replace(/^\/$/, ""),
    names,
    skip,
    prefix,
    idPrefix,
  };
  const { markup, problems } = generate(request);
  if (problems.length) throw new Error(problems.map(describeProblem).join("\n"));
  return toHtml(markup);
}
