/** Checks that the paths in a form's conditions, parts and validators lead to a field. */

import { listed, nearest } from "../../core/debug/spelling.js";
import { writtenOn } from "../../core/debug/subject.js";
import { parseList } from "../../core/runtime/options.js";
import { resolvePath } from "../fields/places.js";
import type { Part } from "../fields/types.js";
import { all } from "../markup/dom.js";
import { hasFields } from "../markup/drawn.js";
import type { Steps } from "../page/steps.js";
import { fits, getAt, isWithin, type Keys, toPointer } from "../values/paths.js";

const CONDITION = ["data-visible-when", "data-equals", "data-not-equals", "data-satisfies"];
const CONDITION_SYNONYMS = /^data-(visible|show|shown)-(if|when)$/;

/** A list may have no rows yet, and a schema may draw the field later. */
function leadsSomewhere({ env, model, schemas, store }: Steps, keys: Keys): boolean {
  const path = toPointer(keys);
  if (model.containers.has(path) || [...model.spotAt.keys()].some((each: string) => fits(each, path))) return true;
  if (model.lists.some((list) => isWithin(path, list.path) && !list.rows.length)) return true;
  return getAt(store.data, keys) !== undefined || (hasFields(env.element) && schemas.shapeAt(keys).length > 0);
}

function mendFor({ model }: Steps, path: string): string {
  const paths = [...model.spotAt.keys()];
  const meant = nearest(
    path.slice(1),
    paths.map((each: string) => each.slice(1)),
  );
  return meant ? `did you mean "/${meant}"?` : `expected ${listed(paths) || "the path of a field"}`;
}

/** Returns the path, if it leads to something. */
function checkPath(steps: Steps, { element, row }: Part, attribute: string): string | undefined {
  const text = element.getAttribute(attribute)?.trim();
  if (!text || text[0] === ":" || row?.pending) return;
  const keys = resolvePath(text, row);
  const path = toPointer(keys);
  if (leadsSomewhere(steps, keys)) return path;
  steps.env.report(`${attribute} is "${text}", which no field has; ${mendFor(steps, path)}`, element);
}

/** Only a value that is close to one on offer is reported, since options may come later. */
function checkWantedValues({ env, model }: Steps, element: Element, path: string): void {
  const offered = (model.fields.get(path)?.controls ?? [])
    .flatMap((control) => (control.type === "radio" ? control : all<HTMLInputElement>(control, "option")))
    .map(({ value }) => value);
  for (const attribute of ["data-equals", "data-not-equals"]) {
    for (const wanted of parseList(element.getAttribute(attribute)?.trim() ?? "") ?? []) {
      const meant = !/^(true|false)$/i.test(wanted) && nearest(wanted, offered);
      if (meant) env.report(`${attribute} has "${wanted}", which ${path} never is; did you mean "${meant}"?`, element);
    }
  }
}

function checkConditionNames({ env }: Steps): void {
  for (const element of all(env.element, "*")) {
    for (const attribute of writtenOn(element)) {
      if (!attribute.startsWith("data-") || CONDITION.includes(attribute)) continue;
      const isSynonym = CONDITION_SYNONYMS.test(attribute) && element.hasAttribute("data-equals");
      const meant = isSynonym ? CONDITION[0] : nearest(attribute, CONDITION);
      if (meant) env.report(`${attribute} is no option; did you mean ${meant}?`, element);
    }
  }
}

export function checkPaths(steps: Steps): void {
  const { env, model } = steps;
  checkConditionNames(steps);
  for (const condition of model.conditions) {
    const path = checkPath(steps, condition, "data-visible-when");
    if (path) checkWantedValues(steps, condition.element, path);
  }
  for (const part of model.parts) if (part.name === "error") checkPath(steps, part, "data-path");
  for (const option of ["validators", "transformIn", "transformOut"] as const) {
    for (const path of Object.keys(env.options[option] ?? {})) {
      const keys = resolvePath(path);
      if ((path && path[0] !== "/") || !leadsSomewhere(steps, keys)) {
        const mend = leadsSomewhere(steps, keys)
          ? `did you mean "${toPointer(keys)}"?`
          : mendFor(steps, toPointer(keys));
        env.report(`in the ${option} that configure was given, "${path}" is the path of no field; ${mend}`);
      }
    }
  }
}
