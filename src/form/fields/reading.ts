/** Reads a field's value from its controls. */
import { isTag } from "../../core/runtime/dom.js";
import { OFF } from "../../core/runtime/holds.js";
import { readPrintedList } from "../../core/text/lists/printed.js";
import { hostOf, isCheckable, withoutCompanions } from "../markup/controls.js";
import { customTexts, isCustom, type Posted, postedBy } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import { coerce, isLongNumber } from "../values/coerce.js";
import { parseEmptyValue } from "../values/empty-value.js";
import { entryFor, isSame, toPointer } from "../values/paths.js";
import type { TextReading } from "../values/text.js";
import { nativeFault } from "./constraints.js";
import { filesIn, filesOf, type HeldFile, isFileField, wantsItems } from "./files.js";
import { meaningOf, type Texts } from "./texts.js";
import type { Fault, Field } from "./types.js";

export const isFlag = ({ isList, types, live }: Field): boolean =>
  live[0]?.type === "checkbox" && !isList && (!types.length || types.includes("boolean"));

function textsIn(field: Field, control: Control): string[] {
  if (isCustom(control)) return control === field.live.find(isCustom) ? (field.posted ?? []) : [];
  if (isTag(control, "select")) return [...control.selectedOptions].map(({ value }) => value);
  if (!control.files) return isCheckable(control) && !control.checked ? [] : [control.value];
  // A file upload posts the files that the server already has as ids, in hidden inputs.
  const hasIds = field.controls.some(({ dataset }: Control) => dataset.part === "id-input");
  if (!hasIds) return [...control.files].map(({ name }: File) => name);
  return filesIn(control).map(({ value }: HeldFile) => value.id ?? value.file.name);
}

/** What the controls hold, before it is read. */
export const textsOf = (field: Field): string[] => field.live.flatMap((control: Control) => textsIn(field, control));

function combine(field: Field, readings: TextReading[]): unknown {
  const { live, types } = field;
  if (isFlag(field)) return live.some((control: Control) => control.checked);
  const all = readings.map(({ value }: TextReading) => value);
  const values = all.filter((value: unknown) => value !== undefined);
  if (field.isList && !values.length) return;
  // In a tuple, a blank keeps its place.
  if (field.places)
    return all.slice(0, all.findLastIndex((each) => each !== undefined) + 1).map((each) => each ?? null);
  if (field.isList) return values;
  const [first] = live as [Control];
  if (isCustom(first) && `${types}` === "boolean") return !!values.length && values.at(-1) !== false;
  const companion = field.controls.find((control: Control) => control.type === "hidden" && !live.includes(control));
  return values.at(-1) ?? (companion && first.type === "checkbox" ? coerce(companion.value, types) : undefined);
}

/** The browser ignores `readonly` on a select or a checkbox, but a component around one obeys it. */
const isReadOnly = (control: Control, { host }: Field): boolean =>
  (control.hasAttribute("readonly") && !control.willValidate) || (!!host && control.hasAttribute("data-readonly"));

/** Fields of one name may stand under different conditions. The error belongs beside the one that shows. */
function follow(field: Field, control: Control): void {
  const conditionOf = (each: Element | undefined): unknown => each?.closest("[data-visible-when]");
  if (field.controls.length > 1 && !field.isNameless && (field.wrapper || field.host)) {
    if (field.element && conditionOf(field.element) !== conditionOf(control)) field.revealed = false;
    if (conditionOf(field.wrapper ?? field.host ?? undefined) !== conditionOf(control))
      Object.assign(field, { host: hostOf(control), wrapper: control.closest("[data-part=field]") });
  }
  field.element = control;
}

function faultOf(field: Field, issue: TextReading["issue"]): Fault | undefined {
  const { path, unfit } = field;
  if (unfit) return { path, keyword: "unfit", params: { value: unfit[0] } };
  return field.isBarred ? undefined : (nativeFault(field) ?? (issue && { path, ...issue }));
}

export class FieldReader {
  constructor(
    private readonly env: Pick<Environment, "element" | "options" | "guard">,
    private readonly texts: Pick<Texts, "read" | "formatWaitingDate">,
  ) {}

  /** Returns whether any value changed. */
  readAll(fields: Field[]): boolean {
    const posted = postedBy(this.env.element);
    return fields.filter((field: Field) => this.read(field, posted)).length > 0;
  }

  /** Brings a field up to date with its controls. Returns whether its value changed. */
  read(field: Field, posted: Posted = postedBy(this.env.element)): boolean {
    const before = field.entry.value;
    const shown = withoutCompanions(field.controls);
    const enabled = shown.filter((control: Control) => !control.matches(":disabled"));
    const resting = enabled.length ? enabled : shown.filter((control: Control) => control.hasAttribute(OFF));
    field.live = resting.length ? resting : shown;
    follow(field, field.live[0] as Control);
    field.disabled = !resting.length;
    field.active = enabled.length > 0 && !field.ignored;
    field.isBarred = field.live.every((control: Control) => isReadOnly(control, field));
    field.revealed &&= field.active;
    field.posted = field.live.some(isCustom) ? customTexts(field.live.find(isCustom) as Control, posted) : undefined;
    if ((field.element as Control).type === "hidden") field.firstTexts ??= textsOf(field);
    const isRespelt = field.live.filter((control: Control) => this.texts.formatWaitingDate(field, control)).length > 0;
    const readings = this.#readingsOf(field);
    const isItems = isFileField(field) && wantsItems(field, this.env.options.fileItems);
    const items = isItems ? filesOf(field).map(({ value }: HeldFile) => value) : [];
    let value = items.length ? items : combine(field, readings);
    if (value === undefined) value = parseEmptyValue(field.wrapper?.dataset.emptyValue);
    const transform = !field.isNameless && entryFor(this.env.options.transformOut, field.path);
    if (transform) value = this.env.guard(() => transform(value));
    const isChanged = !isSame(before, value);
    // The same date in the server's format is no edit.
    if (isRespelt && isSame(field.started, before)) field.started = value;
    if (isChanged || field.entry.keys !== field.keys) field.entry = { keys: field.keys, value };
    if (field.unfit && !isSame(field.unfit[1], value)) field.unfit = undefined;
    field.fault = faultOf(field, transform ? undefined : readings.find(({ issue }: TextReading) => issue)?.issue);
    let index = 0;
    for (const item of field.items ?? []) {
      // A blank input has no place in the list.
      item.keys = [...field.keys, field.places || item.controls[0]?.value.trim() ? index++ : "-"];
      item.path = toPointer(item.keys);
      this.read(item, posted);
      // Each input answers for its own constraints.
      if (!field.unfit) field.fault = undefined;
    }
    return isChanged;
  }

  #readingsOf(field: Field): TextReading[] {
    return field.live.flatMap((control: Control) => {
      const isNumber = `${meaningOf(field, control).types}` === "number" && !control.files;
      const texts = field.delimiter ? readPrintedList(control.value, field.delimiter) : textsIn(field, control);
      return texts.map((text: string) => {
        const reading = this.texts.read(field, control, text);
        const isUnread =
          isNumber && !reading.issue && typeof reading.value === "string" && !isLongNumber(reading.value);
        return isUnread ? { ...reading, issue: { keyword: "type", params: { type: "number" } } } : reading;
      });
    });
  }
}
