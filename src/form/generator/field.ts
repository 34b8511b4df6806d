/** The markup of one field: a native control, in the host of its kind, with a label and a hint. */

import { fitIso, type InputType } from "../../core/text/dates/iso.js";
import { decimalOf } from "../../core/text/numbers/decimal.js";
import { isObject } from "../values/paths.js";
import { type Choice, type Facts, Undrawable } from "./facts.js";
import { inputSetup, listSetup, withOptions } from "./inputs.js";
import { kindFor, type Sort } from "./kinds.js";
import type { Job, Place } from "./place.js";
import { type Attributes, type Child, type Tag, tag } from "./tag.js";
import { choiceTexts, describedBy, hintOf, labelOf, worded } from "./words.js";

/** On a control that is required only while it shows. Without the script it always shows, and may stay blank. */
const REQUIRED_IF_SHOWN = "data-required-if-shown";

const WIDTHS = ["full", "three-quarters", "two-thirds", "half", "third", "quarter"];
const WITHOUT_HOST = /^(input|textarea|native-select)$/;
const LIMITS_TEXT = ["format", "pattern", "minLength"];
const YES_OR_NO: Choice[] = [{ value: true }, { value: false }];

/** What the pieces of one field share. */
interface Parts {
  kind: string;
  id: string;
  label: Child[];
  hint?: Tag;
  control: Attributes;
  host: Attributes;
  /** The starting values, as texts. */
  values: string[];
}

export const hostClass = (kind: string): string => `pw-${kind} ${kind}-js`;

export function widthOf({ hints: { width } }: Facts): Attributes {
  if (width === undefined || WIDTHS.includes(width)) return { "data-width": width };
  throw new Undrawable(`its x-partwise width is ${JSON.stringify(width)}; expected one of ${WIDTHS.join(", ")}`);
}

export const requirement = ({ presence }: Place): Attributes => ({
  required: presence === "always",
  [REQUIRED_IF_SHOWN]: presence === "shown",
});

const textOf = (value: unknown): string => (typeof value === "number" && decimalOf(value)) || `${value}`;

function labelled({ kind, id, label, hint, host }: Parts, control: Tag): Child[] {
  const pieces = [tag("label", { for: id }, label), control];
  Object.assign(control.attributes, describedBy(hint));
  if (!WITHOUT_HOST.test(kind)) return [tag("div", { class: hostClass(kind), ...host }, pieces), hint];
  control.attributes.class = "pw-input";
  return [...pieces, hint];
}

function typed(parts: Parts, facts: Facts): Child[] {
  const { kind, id, control } = parts;
  const [text] = parts.values;
  const hasLines = kind === "textarea" || kind === "character-count";
  if (hasLines) return labelled(parts, tag("textarea", { id, rows: 4, ...control, class: "pw-input" }, text));
  const isDated = text && /date|time/.test(`${control.type}`);
  const value = isDated ? fitIso(text, control.type as InputType).value : text;
  // An input takes only whole minutes, unless it is told otherwise.
  const step = control.step ?? (isDated && /:\d\d:/.test(value ?? "") && "any");
  const accept = facts.text("contentMediaType")?.replace("application/octet-stream", "");
  return labelled(
    parts,
    tag("input", { id, accept: control.type === "file" && (accept || false), ...control, step, value }),
  );
}

function listed(parts: Parts, choices: Choice[], texts: string[]): Child[] {
  const { id, control, values, kind } = parts;
  const options = choices.map(({ value }: Choice, index: number) =>
    worded("option", { value: textOf(value), selected: values.includes(textOf(value)) }, texts[index] as string),
  );
  const isDemanded = control.required || control[REQUIRED_IF_SHOWN];
  const hasBlank = !control.multiple && !(isDemanded && options.some(({ attributes }: Tag) => attributes.selected));
  const blank = hasBlank && tag("option", { value: "" });
  const size = kind === "listbox" && Math.min(Math.max(options.length, 2), 6);
  return labelled(parts, tag("select", { id, size, ...control }, blank, options));
}

function ticked({ kind, control, host, values }: Parts, choices: Choice[], texts: string[]): Tag[] {
  const isRadio = kind === "radio-group";
  return choices.map(({ value }: Choice, index: number) => {
    const state = { value: textOf(value), checked: values.includes(textOf(value)) };
    const input = tag("input", { type: isRadio ? "radio" : "checkbox", ...control, multiple: false, ...state });
    const attributes = isRadio ? {} : { class: hostClass("checkbox"), ...host };
    return tag("label", attributes, input, " ", worded("span", {}, texts[index] as string));
  });
}

/** The hidden input posts `false` for a box that is not ticked. */
function flag({ kind, label, hint, control, host, values }: Parts): Child[] {
  const box = { type: "checkbox", ...control, ...describedBy(hint), value: "true", checked: values[0] === "true" };
  return [
    tag("input", { type: "hidden", name: control.name, "data-path": control["data-path"], value: "false" }),
    tag("label", { class: hostClass(kind), ...host }, tag("input", box), " ", label),
    hint,
  ];
}

/** What a blank stands for, where leaving it out would be refused or would keep a saved value. */
function emptyValueOf(place: Place, facts: Facts, isList: boolean): string | false {
  const mayBeEmpty = isList && !facts.limit("minItems") && !place.isTrigger;
  if (facts.isNullable) return "null";
  if (mayBeEmpty) return "[]";
  const isFree =
    !isList && `${facts.types}` === "string" && !facts.choices && !LIMITS_TEXT.some((key) => facts.get(key));
  // Left out, it would be missed, or get its default back.
  if (facts.listsBlank ? place.isRequired : isFree && !place.isRequired && facts.get("default")) return '""';
  // A field that was cleared is sent as "", where the schema takes that.
  return !place.isRequired && (!isFree || facts.unions.length > 0 || !!place.isTrigger) && "undefined";
}

/** `item` is the schema of one value in a list. `choices` stand in for those of the schema. */
export function drawField(job: Job, place: Place, facts: Facts, sort: Sort, item: Facts = facts): Tag {
  const choices = item.choices ?? (sort === "flag" ? YES_OR_NO : []);
  const kind = kindFor(sort, place, facts, choices.length);
  const isList = item !== facts;
  const start = kind === "hidden" && choices.length === 1 ? choices[0]?.value : place.value;
  const values = [start ?? []].flat().flatMap((each: unknown) => (each === null || isObject(each) ? [] : textOf(each)));
  const name = isList && job.names === "brackets" ? `${place.name}[]` : place.name;
  const named = { name, "data-path": place.isOddlyNamed && place.path };
  if (kind === "hidden") return tag("input", { type: "hidden", ...named, value: values[0] });

  const isFlag = sort === "flag" && /checkbox|switch/.test(kind);
  const emptyValue = !isFlag && sort !== "files" && emptyValueOf(place, facts, isList);
  const mustTick = choices.length === 1 && choices[0]?.value === true;
  const isDemanded = isFlag ? mustTick && place.isRequired : place.isRequired && !emptyValue && kind !== "checkbox";
  const setup = withOptions(sort === "text" ? inputSetup(kind, facts) : listSetup(kind, facts), facts);
  const control: Attributes = {
    type: sort === "files" && "file",
    ...named,
    multiple: isList,
    ...setup.control,
    ...(isDemanded && setup.control.type !== "range" && setup.control.type !== "color" && requirement(place)),
    readonly: facts.get("readOnly") === true,
  };
  if (!control.type) delete control.type;
  const hint = hintOf(place, facts);
  const parts = {
    kind,
    id: place.id,
    label: [...labelOf(place, facts), setup.note],
    hint,
    control,
    host: setup.host,
    values,
  };
  const wrapper = { "data-part": "field", ...widthOf(facts), "data-empty-value": emptyValue };

  if (isFlag) return tag("div", wrapper, flag(parts));
  if (sort === "text" || sort === "files") return tag("div", wrapper, typed(parts, item));
  const tags = values.map((value: string): Choice => ({ value }));
  if (sort === "texts") return tag("div", wrapper, listed(parts, tags, values));
  const texts = choiceTexts(choices, facts.hints.labels ?? item.hints.labels);
  if (kind !== "radio-group" && kind !== "checkbox") return tag("div", wrapper, listed(parts, choices, texts));
  const group = kind === "checkbox" ? { class: "pw-choices" } : { class: hostClass(kind), ...setup.host };
  const legend = tag("legend", {}, parts.label);
  return tag(
    "div",
    wrapper,
    tag("fieldset", { ...group, ...describedBy(hint) }, legend, ticked(parts, choices, texts)),
    hint,
  );
}
