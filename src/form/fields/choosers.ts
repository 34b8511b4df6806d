/** The controls of `choice` parts. They post nothing themselves, but say what is posted. */
import { chooserOf } from "../markup/drawn.js";
import { toPointer } from "../values/paths.js";
import type { Model } from "./model.js";
import { resolvePath } from "./places.js";
import type { Field, Part } from "./types.js";

/** Gives each a path that no data has, by which a draft knows it. */
export function findChoosers({ parts, fieldOf }: Pick<Model, "parts" | "fieldOf">): Field[] {
  const counts = new Map<string, number>();
  return parts.flatMap(({ element, name, row }: Part) => {
    const chooser = name === "choice" ? chooserOf(element) : undefined;
    const field = chooser && fieldOf.get(chooser);
    if (!field?.isNameless) return [];
    const path = toPointer(resolvePath(element.dataset.path ?? ".", row));
    counts.set(path, (counts.get(path) ?? 0) + 1);
    field.choicePath = `${path}/~choice${counts.get(path)}`;
    return field;
  });
}
