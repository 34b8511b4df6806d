/** Starting data that is a refused post, as Laravel's `old()` hands it back. */
import type { Model } from "../fields/model.js";
import type { Field } from "../fields/types.js";
import type { Control } from "../markup/dom.js";
import { type Data, getAt, isObject } from "../values/paths.js";

export const postsNothingWhenEmpty = ({ live, disabled }: Field): boolean =>
  !disabled && live.every(({ type }: Control) => type === "checkbox" || type === "select-multiple");

/** Whether data is a post of this very form. A page's other forms get the same `old()`. */
export function isPostOf({ fields }: Pick<Model, "fields">, data: Data): boolean {
  const own = [...fields.values()].filter(({ active }: Field) => active);
  const isGiven = ({ keys }: Field): boolean => getAt(data, keys) !== undefined;
  const isAlwaysPosted = ({ row, element }: Field): boolean =>
    !row &&
    !/^(checkbox|radio|select-multiple|file|password)$/.test((element as Control).type) &&
    !element.closest("[data-visible-when]");
  return Object.hasOwn(data, "_token") && own.some(isGiven) && own.filter(isAlwaysPosted).every(isGiven);
}

/** PHP prints a list as an object when its indexes were posted out of order. */
export function listIn(value: unknown): unknown {
  const keys = isObject(value) && !Array.isArray(value) ? Object.keys(value) : [];
  const isList = keys.length > 0 && keys.every((key: string, index: number) => key === `${index}`);
  return isList ? Object.values(value as Data) : value;
}
