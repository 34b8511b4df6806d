/** Picks an engine, and loads it. */
import { createCheck } from "./explain.js";
import type { Normalised } from "./normalise.js";
import type { Check, EngineName } from "./types.js";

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

export async function checkWith(document: Normalised, engine: EngineName = "ajv"): Promise<Check> {
  if (engine !== "ajv" && engine !== "interpreter") {
    throw new TypeError(`the engine is "${engine}"; expected ajv or interpreter`);
  }
  const loaded = await (engine === "ajv" && canEvaluate() ? import("./ajv.js") : import("./interpreter.js"));
  return createCheck(document, loaded.default);
}
