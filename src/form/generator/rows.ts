/** An array, as rows with a template. */
import type { Facts } from "./facts.js";
import { type Job, nameFor, type Place } from "./place.js";
import { isRecursive } from "./recursion.js";
import { type Attributes, type Child, type Tag, tag } from "./tag.js";
import { labelOf, labelText } from "./words.js";

/** More blank rows than this would bury the rest of the form. The visitor adds the others. */
const MOST_BLANK_ROWS = 10;

const button = (part: string, key: string, text: string): Tag =>
  tag("button", { type: "button", class: "pw-button", "data-part": part }, tag("span", { "data-t": key }, text));

/** Without an `index` it is the row of the template. */
function drawRow(job: Job, list: Place, title: string, item: Facts, index?: number): Tag | undefined {
  const [position, number] = index === undefined ? ["{index}", "{itemNo}"] : [`${index}`, `${index + 1}`];
  const place: Place = {
    ...list,
    key: title,
    number,
    name: nameFor(list.name, position, job.names, true),
    id: `${list.id}-${position}`,
    path: ".",
    pointer: `${list.pointer}/*`,
    isRequired: true,
    presence: list.presence === "always" ? "always" : "shown",
    value: index === undefined || !Array.isArray(list.value) ? undefined : list.value[index],
    taken: new Set(),
    canWait: true,
  };
  const isGroup = `${item.types}` === "object";
  const fields = isGroup
    ? job.drawMembers({ ...place, value: place.value ?? item.get("default") }, item)
    : job.draw(place, item.nodes);
  if (!fields.length) return;
  const buttons = [
    tag("button", { type: "button", "data-part": "drag-trigger" }),
    button("remove-trigger", "form.removeRow", `Remove row ${number}`),
  ];
  const legend = isGroup && tag("legend", {}, labelOf(place, item));
  return tag(
    isGroup ? "fieldset" : "div",
    { "data-part": "item" },
    legend,
    fields,
    tag("div", { class: "pw-row-actions" }, buttons),
  );
}

/** `heading` is its legend and hint. */
export function drawRows(
  job: Job,
  place: Place,
  facts: Facts,
  item: Facts,
  attributes: Attributes,
  heading: Child[],
): Tag[] {
  const title = labelText(place, facts);
  const template = drawRow(job, place, title, item);
  if (!template) return [];
  // Rows that are there from the start would never end in a recursive schema, and be a demand in an optional list.
  const least =
    isRecursive(job, place, item) || attributes["data-empty-value"]
      ? 0
      : Math.min(facts.limit("minItems") ?? 0, MOST_BLANK_ROWS);
  const length = Array.isArray(place.value) ? place.value.length : least;
  return [
    tag(
      "fieldset",
      { "data-part": "array", "data-path": place.path, ...attributes },
      heading,
      Array.from({ length }, (_, index: number) => drawRow(job, place, title, item, index)),
      tag("template", { "data-part": "item-template" }, template),
      button("add-trigger", "form.addRow", "Add row"),
    ),
  ];
}
