/** The part of the data that the visitor can see. */
import type { Model } from "../fields/model.js";
import type { Field, Spot } from "../fields/types.js";
import { containersOf, type Data, fits, isWithin, prune } from "../values/paths.js";

export interface VisibleOptions {
  keepPaths?: string[];
  removePaths?: string[];
}

export function visibleData(
  model: Pick<Model, "spots" | "spotAt">,
  data: Data,
  { keepPaths = [], removePaths = [] }: VisibleOptions,
): Data {
  const visible = model.spots.filter((spot: Spot) => spot.active && !(spot as Field).isNameless);
  const paths = new Set([...containersOf(visible), ...visible.map(({ path }: Spot) => path)]);
  const isKept = (path: string): boolean =>
    paths.has(path) ||
    !!model.spotAt.get(path.replace(/\/\d+$/, ""))?.active ||
    keepPaths.some((kept: string) => fits(path, kept) || isWithin(path, kept) || isWithin(kept, path));
  return prune(data, (path: string) => isKept(path) && !removePaths.some((each) => fits(path, each))) as Data;
}
