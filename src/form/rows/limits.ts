/** How many rows an array may have. */
import { MAX_ROWS } from "../data/entries.js";
import type { Fault, List } from "../fields/types.js";
import type { Steps } from "../page/steps.js";
import { shapeAt } from "../values/shape.js";

/** Nested arrays multiply, so the form as a whole has a limit too. */
const MAX_ROWS_IN_FORM = 10_000;

export function roomIn(lists: List[], list: List): number {
  const others = lists.reduce((sum: number, each: List) => sum + (each === list ? 0 : each.rows.length), 0);
  return Math.min(MAX_ROWS, Math.max(MAX_ROWS_IN_FORM - others, list.rows.length));
}

export function maxItemsOf({ env, schemas }: Pick<Steps, "env" | "schemas">, list: List): number {
  const limits = env.guard(() => shapeAt(schemas.main?.json, list.keys, true).map((node) => node.maxItems)) ?? [];
  return Math.min(MAX_ROWS, ...[list.options.maxItems, ...limits].filter((limit) => typeof limit === "number"));
}

export function lengthFault({ path, rows: { length }, options, room }: List): Fault | undefined {
  const { required, minItems = 0, maxItems = MAX_ROWS } = options;
  const fault = (keyword: string, limit: number): Fault => ({ path, keyword, params: { limit } });
  if (room !== undefined) return fault("maxItems", room);
  if (required && !length) return fault("required", Math.max(minItems, 1));
  if (length < minItems) return fault("minItems", minItems);
  if (length > maxItems) return fault("maxItems", maxItems);
}
