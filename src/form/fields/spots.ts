/** Questions that the later steps ask about a field or an array. */
import { isDirty, optionsOf } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import { type Data, isBlank, isObject, isSame } from "../values/paths.js";
import type { Field, List, Spot } from "./types.js";

/** A hidden input has no place on the page for an error, unless a component stands for it. */
export const isUnseen = ({ element, host }: Spot): boolean => (element as Control).type === "hidden" && !host;

/** Whether a field holds something that neither the markup nor the starting data put there. */
export const isEntered = ({ controls, entry, started }: Field): boolean =>
  controls.some(isDirty) && !isSame(entry.value ?? null, started);

/** For a field that the starting data wrote. A schema that comes late may turn "5" into 5. */
export function differsFromStart({ started, entry }: Field): boolean {
  const value = entry.value ?? null;
  return isObject(value) ? !isSame(value, started) : `${value}` !== `${started}`;
}

const canBeBlank = (control: Control): boolean =>
  optionsOf(control)?.some(({ value }: HTMLOptionElement) => !value || control.multiple) ??
  !/^(range|color|hidden)$/.test(control.type);

/** A control that always has a value, or that holds the schema's default, says nothing until the visitor changes it. */
export function isFilledIn(spot: Spot): boolean {
  if (!spot.active) return false;
  if (!spot.controls) return (spot as List).rows.length > 0;
  const field = spot as Field;
  const isChosen = field.live.some(canBeBlank) || (!!field.host && field.live[0]?.type === "hidden");
  const isDefault = field.shape.some((node: Data) => isSame(node.default, field.entry.value));
  return !isBlank(field.entry.value) && ((isChosen && !isDefault) || isEntered(field));
}

/** Where a spot's error shows: for a list of inputs, at the one that the path names, or else at the first. */
export function itemAt(spot: Spot, path: string): Spot {
  const items = (spot as Field).items?.filter((item: Field) => item.active);
  return items?.find((item: Field) => item.path === path) ?? items?.[0] ?? spot;
}

/** Takes a spot back to before the visitor touched it. */
export function conceal(spot: Spot): void {
  spot.revealed = spot.isLeft = false;
}
