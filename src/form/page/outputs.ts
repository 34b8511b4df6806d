/** What shows data and messages: `value` parts and `data-t`. */
import { closest } from "../../core/runtime/dom.js";
import { optionTable, readOptions } from "../../core/runtime/options.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { resolvePath } from "../fields/places.js";
import { rowOf } from "../fields/scan.js";
import type { Field, Part } from "../fields/types.js";
import type { Form } from "../form.js";
import { isCheckable, optionsOf } from "../markup/controls.js";
import { type Control, setContent, wordsOf } from "../markup/dom.js";
import { formatNumber } from "../values/number-text.js";
import { isObject, toPointer } from "../values/paths.js";

const TEXT_OPTIONS = optionTable({ t: "text", args: "json", path: "string" });

function labelsOf(control: Control): string[] {
  if (isCheckable(control)) return control.checked ? [wordsOf(control.labels?.[0]) || control.value] : [];
  return optionsOf(control)?.flatMap((option) => (option.selected && option.value ? option.label : [])) ?? [];
}

/** A value as a person reads it: by its label, where it has one. */
export function displayOf(form: Form, value: unknown, field?: Field): string {
  const isFlag = typeof value === "boolean" && (field?.element as Control | undefined)?.type === "checkbox";
  const labels = (!isFlag && value != null && field?.live.flatMap(labelsOf)) || [];
  if (labels.length) return labels.join(", ");
  if (typeof value === "boolean") return form.formatMessage(value ? "form.yes" : "form.no");
  if (typeof value === "number") return formatNumber(value, form.options.locale);
  if (Array.isArray(value) && !value.some(isObject)) return value.map((each) => displayOf(form, each)).join(", ");
  return isObject(value) ? JSON.stringify(value, null, 2) : `${value ?? ""}`;
}

function showValue(form: Form, { element, row }: Part): void {
  const keys = resolvePath(element.getAttribute("data-path")?.trim() ?? ".", row);
  const text = displayOf(form, form.valueAt(keys, true), form.fields.get(toPointer(keys)));
  const shown = text || (element.getAttribute("data-placeholder") ?? "");
  if (element.textContent !== shown) element.textContent = shown;
}

function showText(form: Form, element: HTMLElement): void {
  const report = (problem: string): void => form.report(problem, element);
  const { t, args, path } = readOptions(element, TEXT_OPTIONS, report) as { t?: string; args?: object; path?: string };
  const row = rowOf(form, element);
  const keys = path === undefined ? undefined : resolvePath(path, row);
  const value = keys && form.valueAt(keys, true);
  const bound = keys && {
    value: displayOf(form, value, form.fields.get(toPointer(keys))),
    count: Array.isArray(value) ? value.length : Number(value ?? 0),
  };
  const itemNo = row && (row.keys.at(-1) as number) + 1;
  if (t) setContent(element, form.renderMessage(t, { itemNo, ...bound, ...args }));
}

export function showOutputs(form: Form, rescanned: boolean): void {
  if (rescanned) {
    // The translations of a page also fill the headings around its form.
    const texts = unfenced(closest(form.element, "[data-translations]") ?? form.element, "[data-t]").filter(
      (each) => (each.closest(".form-js") ?? form.element) === form.element,
    );
    for (const each of texts) showText(form, each);
    form.outputs = [
      ...form.parts.filter(({ name }: Part) => name === "value"),
      ...texts.filter((each) => each.hasAttribute("data-path")).map((element) => ({ element, name: "" })),
    ];
  }
  for (const part of form.outputs) {
    if (part.name) showValue(form, part);
    else showText(form, part.element);
  }
}
