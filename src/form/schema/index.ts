/** `partwise/schema`: the form's validator, for the browser and for Node. */
import { checkWith } from "./engines.js";
import { normalise } from "./normalise.js";
import type { Check, EngineName } from "./types.js";

export type { Check, EngineName, Issue } from "./types.js";

export interface CompileOptions {
  /** The default is Ajv, or the interpreter where a policy refuses `eval`. */
  engine?: EngineName;
}

/** Gives the function that lists the issues in some data. It rejects when the schema is broken. */
export async function compile(schema: unknown, { engine }: CompileOptions = {}): Promise<Check> {
  return checkWith(normalise(schema), engine);
}
