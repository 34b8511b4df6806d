/** What shows data and messages: `value` parts and `data-t`. */
import { closest } from "../../core/runtime/dom.js";
import { OFF } from "../../core/runtime/holds.js";
import { optionTable, readOptions } from "../../core/runtime/options.js";
import { unfenced } from "../../core/runtime/ownership.js";
import type { Store } from "../data/store.js";
import { filesOf, type HeldFile, isFileField, wantsItems } from "../fields/files.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import type { Field, Part } from "../fields/types.js";
import { isCheckable, optionsOf } from "../markup/controls.js";
import { type Control, setContent, wordsOf } from "../markup/dom.js";
import type { Environment, Messages } from "../markup/environment.js";
import { formatNumber } from "../values/number-text.js";
import { isObject, toPointer } from "../values/paths.js";
import { showLinks } from "./file-links.js";

const VALUE_OPTIONS = optionTable({ links: "boolean" });
const TEXT_OPTIONS = optionTable({ t: "text", args: "json", path: "string" });

function labelsOf(control: Control): string[] {
  if (isCheckable(control)) return control.checked ? [wordsOf(control.labels?.[0]) || control.value] : [];
  return optionsOf(control)?.flatMap((option) => (option.selected && option.value ? option.label : [])) ?? [];
}

/** A value as a person reads it: by its label, where it has one. */
export function displayOf(messages: Messages, value: unknown, field?: Field): string {
  const isFlag = typeof value === "boolean" && (field?.element as Control | undefined)?.type === "checkbox";
  const labels = (!isFlag && value != null && field?.live.flatMap(labelsOf)) || [];
  if (labels.length) return labels.join(", ");
  if (field && isFileField(field) && wantsItems(field, messages.options.fileItems) && value != null)
    return filesOf(field)
      .map(({ value }: HeldFile) => value.file.name)
      .join(", ");
  if (typeof value === "boolean") return messages.formatMessage(value ? "form.yes" : "form.no");
  if (typeof value === "number") return formatNumber(value, messages.options.locale);
  if (Array.isArray(value) && !value.some(isObject)) return value.map((each) => displayOf(messages, each)).join(", ");
  return isObject(value) ? JSON.stringify(value, null, 2) : `${value ?? ""}`;
}

export class Outputs {
  /** Those that follow the data. */
  #outputs: Part[] = [];

  constructor(
    private readonly env: Messages & Pick<Environment, "element" | "report">,
    private readonly model: Pick<Model, "parts" | "fields" | "rowOf">,
    private readonly store: Pick<Store, "valueAt">,
  ) {}

  show(rescanned: boolean): void {
    if (rescanned) {
      // The translations of a page also fill the headings around its form.
      const texts = unfenced(closest(this.env.element, "[data-translations]") ?? this.env.element, "[data-t]").filter(
        (each) => (each.closest(".form-js") ?? this.env.element) === this.env.element,
      );
      for (const each of texts) this.#showText(each);
      this.#outputs = [
        ...this.model.parts.filter(({ name }: Part) => name === "value"),
        ...texts.filter((each) => each.hasAttribute("data-path")).map((element) => ({ element, name: "" })),
      ];
    }
    for (const part of this.#outputs) {
      if (part.name) this.#showValue(part);
      else this.#showText(part.element);
    }
  }

  #showValue({ element, row }: Part): void {
    const keys = resolvePath(element.getAttribute("data-path")?.trim() ?? ".", row);
    const field = this.model.fields.get(toPointer(keys));
    const { links } = readOptions(element, VALUE_OPTIONS, (problem: string) => this.env.report(problem, element));
    const files = links && field && isFileField(field) && !field.element.hasAttribute(OFF) ? filesOf(field) : [];
    if (files.length) return void showLinks(element, files);
    const text = displayOf(this.env, this.store.valueAt(keys, true), field);
    const shown = text || (element.getAttribute("data-placeholder") ?? "");
    if (element.textContent !== shown) element.textContent = shown;
  }

  #showText(element: HTMLElement): void {
    const report = (problem: string): void => this.env.report(problem, element);
    const { t, args, path } = readOptions(element, TEXT_OPTIONS, report) as {
      t?: string;
      args?: object;
      path?: string;
    };
    const row = this.model.rowOf(element);
    const keys = path === undefined ? undefined : resolvePath(path, row);
    const value = keys && this.store.valueAt(keys, true);
    const bound = keys && {
      value: displayOf(this.env, value, this.model.fields.get(toPointer(keys))),
      count: Array.isArray(value) ? value.length : Number(value ?? 0),
    };
    const itemNo = row && (row.keys.at(-1) as number) + 1;
    if (t) setContent(element, this.env.renderMessage(t, { itemNo, ...bound, ...args }));
  }
}
