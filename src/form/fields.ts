/** Reads a field's value from its controls, and writes one to them. */

import type { Instance } from "../core/contract.js";
import { isGenerated } from "../core/runtime/generate.js";
import { OFF } from "../core/runtime/holds.js";
import { HOSTS } from "../core/runtime/parts.js";
import { coerce, formatNumber } from "./coerce.js";
import { nativeFault } from "./constraints.js";
import { isCheckable, optionsOf } from "./dom.js";
import type { Form } from "./form.js";
import { entryFor, isObject, isSame, toPointer } from "./paths.js";
import type { Control, Field, Spot } from "./types.js";

/** The locale in which a number was read, so that a change of language does not change its meaning. */
const readAs = new WeakMap<Control, [text: string, locale: string | undefined]>();
/** A hidden input has no default value of its own to be reset to. */
export const printedValues = new WeakMap<Control, string>();

/** Whether a person reads and types the control's text. */
const isTyped = (control: Control): boolean => /^(text|tel|search)/.test(control.type) && control.ariaHidden !== "true";

/** Without the hidden inputs that servers print before a checkbox or a multiple select. */
function withoutCompanions(controls: Control[]): Control[] {
  const shown = controls.filter(({ type }: Control) => type !== "hidden");
  return shown.length ? shown : controls;
}

function readText(form: Form, control: Control, types: string[]): unknown {
  const text = control.value;
  if (!types.includes("number") || !isTyped(control)) return coerce(text, types, null);
  const earlier = readAs.get(control);
  const locale = earlier?.[0] === text ? earlier[1] : form.options.locale;
  const value = coerce(text, types, locale);
  if (typeof value === "number") readAs.set(control, [text, locale]);
  // Servers print 3.5 in every language.
  return typeof value === "string" && text === control.defaultValue ? coerce(text, types, null) : value;
}

const isFlag = ({ isList, types, live }: Field): boolean =>
  live[0]?.type === "checkbox" && !isList && (!types.length || types.includes("boolean"));

/** A file upload posts the files that the server already has as ids, in hidden inputs. */
const uploadedIds = ({ controls, types }: Field): unknown[] =>
  controls.filter(({ dataset }: Control) => dataset.part === "id-input").map(({ value }) => coerce(value, types, null));

function valueIn(form: Form, field: Field): unknown {
  const { live, types } = field;
  if (isFlag(field)) return live.some((control: Control) => control.checked);
  const values = live
    .flatMap((control: Control): unknown[] => {
      if (control.files) return [...uploadedIds(field), ...[...control.files].map((file: File) => file.name)];
      if (control instanceof HTMLSelectElement)
        return [...control.selectedOptions].map(({ value }) => coerce(value, types, null));
      return isCheckable(control) && !control.checked ? [] : [readText(form, control, types)];
    })
    .filter((value: unknown) => value !== undefined);
  if (field.isList) return values.length ? values : undefined;
  const companion = field.controls.find((control: Control) => control.type === "hidden" && !live.includes(control));
  return (
    values.at(-1) ?? (companion && live[0]?.type === "checkbox" ? coerce(companion.value, types, null) : undefined)
  );
}

/** Brings a field up to date with its controls. Returns whether its value changed. */
export function readField(form: Form, field: Field): boolean {
  const before = field.entry.value;
  const shown = withoutCompanions(field.controls);
  const enabled = shown.filter((control: Control) => !control.matches(":disabled"));
  const resting = enabled.length ? enabled : shown.filter((control: Control) => control.hasAttribute(OFF));
  field.live = resting.length ? resting : shown;
  field.element = field.live[0] as Control;
  field.disabled = !resting.length;
  field.active = enabled.length > 0 && !field.ignored;
  field.revealed &&= field.active;
  let value = valueIn(form, field);
  const isUnreadable = `${field.types}` === "number" && [value].flat().some((each) => typeof each === "string");
  const transform = entryFor(form.options.transformOut, field.path);
  if (transform) value = form.guard(() => transform(value));
  const isChanged = !isSame(before, value);
  if (isChanged || field.entry.keys !== field.keys) field.entry = { keys: field.keys, value };
  field.fault = nativeFault(field);
  if (isUnreadable && !transform) field.fault ??= { path: field.path, keyword: "type", params: { type: "number" } };
  let index = 0;
  for (const item of field.items ?? []) {
    // A blank input has no place in the list.
    item.keys = [...field.keys, item.controls[0]?.value.trim() ? index++ : "-"];
    item.path = toPointer(item.keys);
    readField(form, item);
    // Each input answers for its own constraints.
    field.fault = undefined;
  }
  return isChanged;
}

/** Where a spot's error shows: for a list of inputs, at the one that the path names, or else at the first. */
export function itemAt(spot: Spot, path: string): Spot {
  const items = (spot as Field).items?.filter((item: Field) => item.active);
  return items?.find((item: Field) => item.path === path) ?? items?.[0] ?? spot;
}

/** The field of a control, and the item that it is in a list of inputs. */
export function fieldsOf(form: Form, control: unknown): Field[] {
  const field = form.fieldOf.get(control as Control);
  return field ? [field, ...(field.items ?? []).filter((item: Field) => item.element === control)] : [];
}

function textOf(form: Form, control: Control, value: unknown): string {
  if (typeof value === "number" && isTyped(control)) return formatNumber(value, form.options.locale);
  return value == null || isObject(value) ? "" : `${value}`;
}

const instancesOf = ({ page }: Form, host: Element | null | undefined): Array<Instance | undefined> =>
  host ? page.kindsOf(host).map(([name]) => page.instanceOf(host, name)) : [];

/** Some components make an option or a control for each value, and have none yet for a new one. */
function writeThroughHost(form: Form, { host }: Field, values: unknown[]): void {
  const kind = host && form.page.kindsOf(host)[0]?.[0];
  // As a command, because the loader holds one for a host whose code has not arrived.
  if (kind) host.dispatchEvent(new CustomEvent(`${kind}:set-value`, { detail: { value: values.map(String) } }));
}

/** It assigns to the controls, which components follow, and like any script's assignment fires no event. */
export function writeField(form: Form, field: Field, given: unknown): void {
  if (isSame(field.entry.value, given)) return;
  const transform = entryFor(form.options.transformIn, field.path);
  const value = transform && given != null ? form.guard(() => transform(given)) : given;
  const values = [value ?? []].flat();
  const wanted = new Set(
    values.map((each: unknown) => `${typeof each === "string" ? coerce(each, field.types, null) : each}`),
  );
  const isWanted = (text: string): boolean => wanted.has(`${coerce(text, field.types, null)}`);
  const controls =
    field.isList || isCheckable(field.element as Control) ? withoutCompanions(field.controls) : field.live;
  controls.forEach((control: Control, index: number) => {
    const options = optionsOf(control);
    if (isFlag(field)) control.checked = coerce(`${value}`, ["boolean"], null) === true || value === control.value;
    else if (isCheckable(control)) control.checked = isWanted(control.value);
    else if (options) {
      const chosen = options.filter((option: HTMLOptionElement) => isWanted(option.value));
      control.value = chosen[0]?.value ?? "";
      if (control.multiple) for (const option of options) option.selected = chosen.includes(option);
    } else if (control.files) {
      if (!values.length) control.value = "";
    } else {
      if (control.type === "hidden" && !printedValues.has(control)) printedValues.set(control, control.value);
      readAs.delete(control);
      control.value = textOf(form, control, field.isList ? values[index] : value);
    }
  });
  const first = field.element as Control;
  const options = optionsOf(first);
  const hasNoRoom = options
    ? (first.multiple || isGenerated(first)) && options.filter((each) => isWanted(each.value)).length < values.length
    : field.isList && !isCheckable(first) && !first.files && values.length !== controls.length;
  if (hasNoRoom) writeThroughHost(form, field, values);
  // A checkbox that rests follows no assignment, but reads its input as it starts.
  const boxes = controls.filter(({ type }: Control) => type === "checkbox");
  queueMicrotask(() => {
    for (const box of boxes) for (const instance of instancesOf(form, box.closest(HOSTS))) instance?.wake();
  });
  field.serverFault = undefined;
  readField(form, field);
}
