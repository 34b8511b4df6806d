/** Reads items that are given as `{ id: label }`. */
import { keysAsWritten } from "./parse.js";

/** An object with no other keys is one record, or a server's message. */
const NO_IDS = /^(id|value|name|label|text|title|type|error|message|detail|status|code|success|count|total|next)$/;

/** The pairs of such a map, in the order of the JSON that it came from. Other data stays as it is. */
export function mapToPairs(data: unknown, json: string): unknown {
  if (!data || typeof data !== "object" || Array.isArray(data)) return data;
  const pairs = Object.entries(data);
  const hasLabels = pairs.every(([, label]) => typeof label === "string" || typeof label === "number");
  if (!hasLabels || (pairs.length && pairs.every(([key]) => NO_IDS.test(key)))) return data;
  const places = new Map(keysAsWritten(json).map((key: string, place: number) => [key, place]));
  return pairs.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}
