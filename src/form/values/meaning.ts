/** What a schema, or the type of a control, says about a text. */
import type { Data } from "./paths.js";
import { type Shape, typesOf } from "./shape.js";

export interface Meaning {
  /** `number`, `boolean` and so on. */
  types: string[];
  shape: Shape;
  dateKind?: "date" | "datetime" | "time";
}

const DATE_KINDS = new Map<unknown, Meaning["dateKind"]>([
  ["date", "date"],
  ["date-time", "datetime"],
  ["time", "time"],
]);

export function meaningFor(shape: Shape, controlType = ""): Meaning {
  const types = [...new Set(typesOf(shape))].filter((type: string) => type !== "null");
  if (!types.length && /^(number|range)$/.test(controlType)) types.push("number");
  const kinds = new Set(shape.flatMap((node: Data) => DATE_KINDS.get(node.format) ?? []));
  return { shape, types, dateKind: kinds.size === 1 ? [...kinds][0] : undefined };
}
