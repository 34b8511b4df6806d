/** What one field sends as JSON: its value in the data, and what the browser would post beside that. */
import { isTokenField } from "../../core/requests/csrf.js";
import { differsFromStart } from "../fields/spots.js";
import type { Field, Spot } from "../fields/types.js";
import { isCheckable, optionsOf } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import { coerce } from "../values/coerce.js";
import type { Data } from "../values/paths.js";

/** These go as headers, where a server that refuses unknown keys does not see them. */
const isHeader = ({ element }: Spot): boolean => {
  const name = element.getAttribute("name") ?? "";
  return name === "_method" || isTokenField(name);
};

export const isPosted = (spot: Spot): boolean =>
  !spot.row?.pending &&
  !isHeader(spot) &&
  !!(spot.active || ((spot as Field).ignored && !spot.element.matches(":disabled")));

/** A missing key would tell the server to keep the value that the visitor has removed. */
function emptyOf({ isList, types, wrapper }: Field): unknown {
  if (wrapper?.getAttribute("data-empty-value")?.trim() === "undefined") return;
  if (isList) return [];
  return `${types}` === "string" ? "" : null;
}

/** A component posts a date or a number in the server's format, which stands unless a schema gives another. */
function postsOwnFormat({ host, live, isList, shape, types, entry }: Field): boolean {
  const isTyped = types.includes("number") || shape.some(({ format }: Data) => format);
  return !!host && live.length === 1 && live[0]?.type === "text" && !isList && !isTyped && entry.value !== undefined;
}

function hasDefault(control: Control): boolean {
  if (isCheckable(control)) return control.defaultChecked;
  return optionsOf(control)?.some(({ defaultSelected, value }) => defaultSelected && value) ?? !!control.defaultValue;
}

/** Whether the server printed a value, which the visitor or a draft may have removed before the form looked. */
export function isPrinted({ controls, host }: Field): boolean {
  const hasSavedFiles = controls.some(({ files }: Control) => files) && host?.hasAttribute("data-json");
  return !!(hasSavedFiles || host?.matches("[data-value],[data-default-value]")) || controls.some(hasDefault);
}

/** The hidden inputs of a field's name, as beside a disabled select or a list of boxes. */
function hiddenValuesOf({ controls, live, types }: Field): unknown[] {
  const isBeside = (each: Control): boolean =>
    each.type === "hidden" && !live.includes(each) && !each.matches(":disabled,[data-part]") && !!each.value;
  return controls.filter(isBeside).map(({ value }: Control) => coerce(value, types));
}

/** A drawn field's control was not the author's choice, so what it cannot show, such as an offset, must not be lost. */
function isAsGiven(field: Field): boolean {
  const { started, given, unfit, element, isList, types } = field;
  if (started === undefined || unfit || (element as Control).files || !element.closest(".pw-fields")) return false;
  // Starting data that is a refused post holds only texts.
  const isTyped = (each: unknown): boolean => types.includes(typeof each);
  return !differsFromStart(field) && (isList ? Array.isArray(given) && given.every(isTyped) : isTyped(given));
}

/** With `wasFilled`, the server may have a value for it. Nothing means that its key is left out. */
export function jsonValueOf(field: Field, wasFilled: boolean, isTransformed: boolean): unknown {
  if (field.row?.pending) return;
  const hidden = hiddenValuesOf(field);
  if (!isPosted(field)) return field.isList && hidden.length ? hidden : hidden.at(-1);
  if (isAsGiven(field) && !isTransformed) return field.given;
  const own = postsOwnFormat(field) && !isTransformed ? field.live[0]?.value : field.entry.value;
  if (field.isList && hidden.length) return [...hidden, ...[own ?? []].flat()];
  if (own !== undefined) return own;
  return hidden.at(-1) ?? (wasFilled ? emptyOf(field) : undefined);
}
