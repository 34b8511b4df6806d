/** Decides what a value becomes: a field, a group or rows. */
import { type Data, getAt, isObject, isWithin } from "../values/paths.js";
import { isTuple } from "../values/shape.js";
import { drawOptional } from "./choosers.js";
import { Facts, Undrawable } from "./facts.js";
import { drawField, widthOf } from "./field.js";
import { withOptions } from "./inputs.js";
import { isFile, type Sort } from "./kinds.js";
import { type Job, type Place, stepInto } from "./place.js";
import { isRecursive } from "./recursion.js";
import { drawRows } from "./rows.js";
import { type Tag, tag } from "./tag.js";
import { describedBy, hintOf, labelOf } from "./words.js";

const isContainer = (type: string): boolean => type === "object" || type === "array";

function sortOf(facts: Facts): Sort {
  if (isFile(facts)) return "files";
  return `${facts.types}` === "boolean" ? "flag" : facts.choices ? "choice" : "text";
}

/** The sort of the one field that can hold a whole list, if there is one. */
function listSortOf(list: Facts, item: Facts): Sort | undefined {
  if (list.hints.kind === "rows" || item.types.some(isContainer)) return;
  if (isFile(item)) return "files";
  if (item.choices) return "choices";
  const isTags = list.get("uniqueItems") === true && `${item.types}` === "string" && !item.get("format");
  return isTags || list.hints.kind ? "texts" : undefined;
}

/**
 * Draws a group, with a box that turns it on where it is optional and cannot simply stay blank.
 * `demands` says that something in it is required, and `content` draws what is in it.
 */
function drawGroup(place: Place, facts: Facts, demands: boolean, content: (inner: Place) => Tag[]): Tag[] {
  const mayBeAbsent = !place.isRequired || facts.isNullable;
  // The box would hide only our half of a group for which the author has written fields.
  const isShared = [...place.taken].some((path: string) => isWithin(path, place.path));
  const hasBox = mayBeAbsent && demands && !isShared;
  const presence = hasBox ? "shown" : mayBeAbsent ? "optional" : place.presence;
  const fields = content({ ...place, presence, canWait: place.canWait || hasBox });
  if (!fields.length) return [];
  const [label, hint, width] = [labelOf(place, facts), hintOf(place, facts), widthOf(facts)];
  if (hasBox)
    return [drawOptional(place, { ...width, "data-empty-value": facts.isNullable && "null" }, label, hint, fields)];
  // A server would miss a required object whose fields are all blank.
  const blank = !demands && presence !== "optional" && { "data-path": place.path, "data-empty-value": "{}" };
  return [
    tag(
      "fieldset",
      { class: "pw-group", ...blank, ...width, ...describedBy(hint) },
      tag("legend", {}, label),
      hint,
      fields,
    ),
  ];
}

function drawObject(job: Job, place: Place, facts: Facts): Tag[] {
  const { properties, unions } = facts;
  const demands =
    isRecursive(job, place, facts) ||
    facts.isNullable ||
    unions.length > 0 ||
    [...properties.keys()].some((key) => facts.requires(key));
  return drawGroup(place, facts, demands, (inner: Place) => job.drawMembers(inner, facts));
}

function drawTuple(job: Job, place: Place, facts: Facts): Tag[] {
  const { prefixItems, items } = facts.shape.find(isTuple) as Data;
  const nodes = (prefixItems ?? items) as unknown[];
  const least = facts.limit("minItems") ?? nodes.length;
  const drawAt = (outer: Place, node: unknown, index: number): Tag[] => {
    const inner = { ...stepInto(job, outer, `${index}`, true), key: `${index + 1}`, isRequired: index < least };
    return job.draw({ ...inner, value: getAt(place.value, [index]) }, [node]);
  };
  return drawGroup(place, facts, true, (inner: Place) => nodes.flatMap((node, index) => drawAt(inner, node, index)));
}

function drawArray(job: Job, place: Place, facts: Facts): Tag[] {
  if (facts.shape.some(isTuple)) return drawTuple(job, place, facts);
  const nodes = facts.shape.map((node: Data) => node.items).filter(isObject);
  if (!nodes.length && facts.unions.length) throw new Undrawable("it is one of several sorts of list; expected one");
  const item = new Facts(job.root, nodes);
  const sort = listSortOf(facts, item);
  if (sort) return [drawField(job, place, facts, sort, item)];
  const options = withOptions({ control: {}, host: {} }, facts).host;
  // An empty list would be refused where `minItems` is set.
  const emptyValue = facts.isNullable ? "null" : !place.isRequired && !!facts.limit("minItems") && "undefined";
  const hint = hintOf(place, facts);
  const attributes = { "data-empty-value": emptyValue, ...options, ...widthOf(facts), ...describedBy(hint) };
  return drawRows(job, place, facts, item, attributes, [tag("legend", {}, labelOf(place, facts)), hint]);
}

export function drawValue(job: Job, given: Place, facts: Facts): Tag[] {
  const { types, hints } = facts;
  if (hints.kind === "none" || facts.get("type") === "null") return [];
  const isSimple = !types.some(isContainer);
  if (facts.get("readOnly") === true && !hints.kind) {
    // The server knows a saved row by its id, and a branch must take its own along.
    const isKept = isSimple && (given.path[0] === "." || given.presence === "shown");
    return isKept
      ? [tag("input", { type: "hidden", name: given.name, "data-path": given.isOddlyNamed && given.path })]
      : [];
  }
  if (!isSimple && types.length > 1) throw new Undrawable(`it may be ${types.join(" or ")}; expected one of them`);
  const fallback = isSimple || !job.isGiven(given.pointer) ? facts.get("default") : undefined;
  const place = { ...given, value: given.value === undefined ? fallback : given.value };
  if (isSimple) return [drawField(job, place, facts, sortOf(facts))];
  return types[0] === "object" ? drawObject(job, place, facts) : drawArray(job, place, facts);
}
