/** With `data-debug`: checks a form's schema, and that the schema and the markup speak of the same fields. */
import type { Steps } from "../page/steps.js";
import { checkKeywords } from "./keywords.js";
import { checkPaths } from "./paths.js";
import { checkProperties } from "./properties.js";

const POLL_MS = 50;

export default async function inspect(steps: Steps): Promise<void> {
  const { env, schemas, extensions, cycle } = steps;
  // Until then, fields may be still to be drawn.
  while (!env.signal.aborted && (schemas.main?.isFetching || extensions.isLoading))
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  if (env.signal.aborted) return;
  cycle.flush();
  const sources = [schemas.main, ...steps.model.allFields.map(({ schemaKey }) => schemaKey && schemas.get(schemaKey))];
  // What a library prints of a Standard Schema is not its author's to mend.
  for (const source of new Set(sources)) if (source && !source.standard) checkKeywords(source.json, env);
  env.guard(() => {
    checkProperties(steps);
    checkPaths(steps);
  });
}
