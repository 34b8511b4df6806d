/** Controls that post nothing, and say which fields the visitor wants: one branch of a union, or an optional group. */
import { isObject } from "../values/paths.js";
import type { Branch } from "./branches.js";
import { hostClass, requirement } from "./field.js";
import type { Place } from "./place.js";
import { type Attributes, type Child, type Tag, tag } from "./tag.js";
import { describedBy, plainWords, sortText, worded } from "./words.js";

/** A branch without a title goes by its properties. */
const nameOf = ({ facts }: Branch, index: number): string =>
  sortText(facts) ?? ([...facts.properties.keys()].slice(0, 3).map(plainWords).join(", ") || `${index + 1}`);

/** `serial` counts the unions of one object. */
export function drawChooser(place: Place, branches: Branch[], fields: Tag[], serial: number): Tag {
  const id = `${place.id}--choice${serial}`;
  const keys = isObject(place.value) ? Object.keys(place.value) : [];
  const chosen = keys.length ? branches.findIndex(({ facts }) => keys.every((key) => facts.properties.has(key))) : -1;
  const options = branches.map((branch: Branch, index: number) =>
    worded("option", { value: index + 1, selected: index === chosen }, nameOf(branch, index)),
  );
  const select = tag(
    "select",
    { id, ...requirement({ ...place, presence: "shown" }) },
    tag("option", { value: "" }),
    options,
  );
  const label = tag("label", { for: id, "data-t": "form.chooser" }, "Type");
  const chooser = tag("div", { "data-part": "field" }, tag("div", { class: hostClass("select") }, label, select));
  return tag("div", { "data-part": "choice", class: "pw-branch", "data-path": place.path || "/" }, chooser, fields);
}

/** A group with a box in its legend. Its fields show and count while that is ticked. */
export function drawOptional(
  place: Place,
  attributes: Attributes,
  label: Child[],
  hint: Tag | undefined,
  fields: Tag[],
): Tag {
  const box = tag("input", { type: "checkbox", ...describedBy(hint), checked: isObject(place.value) });
  return tag(
    "fieldset",
    { "data-part": "choice", class: "pw-group", "data-path": place.path, ...attributes },
    tag("legend", {}, tag("label", { class: hostClass("checkbox") }, box, " ", label)),
    hint,
    tag("div", { class: "pw-branch", "data-visible-when": ":choice" }, fields),
  );
}
