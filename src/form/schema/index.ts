/** `partwise/schema`: the form's validator, for the browser and for Node. */
import type { CustomRules } from "./custom.js";
import { checkWith } from "./engines.js";
import { normalise } from "./normalise.js";
import type { Check, EngineName } from "./types.js";

export type { NameStyle } from "../generator/place.js";
export { type RenderOptions, renderFields } from "../generator/render.js";
export type { Check, EngineName, Issue } from "./types.js";

export interface CompileOptions extends CustomRules {
  /** The default is Ajv, or the interpreter where a policy refuses `eval`. */
  engine?: EngineName;
}

/** Gives the function that lists the issues in some data. It rejects when the schema is broken. */
export async function compile(schema: unknown, { engine, ...rules }: CompileOptions = {}): Promise<Check> {
  return checkWith(normalise(schema, rules), engine);
}
