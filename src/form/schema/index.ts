/** `partwise/schema`: the form's validator, for the browser and for Node. */
import { createCheck } from "./explain.js";
import { normalise } from "./normalise.js";
import type { Check, EngineName } from "./types.js";

export type { Check, EngineName, Issue } from "./types.js";

export interface CompileOptions {
  /** The default is Ajv, or the interpreter where a policy refuses `eval`. */
  engine?: EngineName;
}

let mayEvaluate: boolean | undefined;

/** Asks once, since a policy reports each refusal, and before Ajv is fetched in vain. */
function canEvaluate(): boolean {
  try {
    mayEvaluate ??= new Function("return true")() as boolean;
  } catch {
    mayEvaluate = false;
  }
  return mayEvaluate;
}

/** Gives the function that lists the issues in some data. It rejects when the schema is broken. */
export async function compile(schema: unknown, { engine = "ajv" }: CompileOptions = {}): Promise<Check> {
  if (engine !== "ajv" && engine !== "interpreter") {
    throw new TypeError(`the engine is "${engine}"; expected ajv or interpreter`);
  }
  const document = normalise(schema);
  const loaded = await (engine === "ajv" && canEvaluate() ? import("./ajv.js") : import("./interpreter.js"));
  return createCheck(document, loaded.default);
}
