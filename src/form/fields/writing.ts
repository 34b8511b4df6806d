/** Writes a value to a field. It assigns to the controls, which components follow, and so fires no event. */

import { startingTexts } from "../../core/behaviours/field/length.js";
import type { Page } from "../../core/contract.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { OFF } from "../../core/runtime/holds.js";
import { writePrintedList } from "../../core/text/lists/printed.js";
import { isCheckable, optionsOf, withoutCompanions } from "../markup/controls.js";
import { isCustom, showInCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import { coerce } from "../values/coerce.js";
import { entryFor, isSame } from "../values/paths.js";
import type { Baseline } from "./baseline.js";
import { type FieldReader, isFlag } from "./reading.js";
import type { StartingValues } from "./starting-values.js";
import type { Texts } from "./texts.js";
import type { Field } from "./types.js";

/** A hidden input has no default value of its own to be reset to. */
export const printedValues = new WeakMap<Control, string>();

/** Some components make an option or a control for each value, and have none yet for a new one. */
function writeThroughHost(page: Page, { host, element }: Field, values: string[]): boolean {
  const [kind, code] = (host && page.kindsOf(host)[0]) || [];
  const command = element.dataset.partwiseSetter ?? "set-value";
  // As a command, because the loader holds one for a host whose code has not arrived.
  const send = (): unknown => host?.dispatchEvent(new CustomEvent(`${kind}:${command}`, { detail: { value: values } }));
  // It listens only once its observer has seen a host of the kind, which a new row or a drawn field may be.
  if (kind && !code) queueMicrotask(send);
  else if (kind) send();
  return !!kind;
}

/** The same write may meet the condition of another field of this name. */
const isStandingBy = (field: Field, control: Control): boolean =>
  control.hasAttribute(OFF) && control.type !== "hidden" && !field.live.includes(control);

const targetsOf = (field: Field): Control[] =>
  field.isList || isCheckable(field.element as Control)
    ? withoutCompanions(field.controls)
    : [...field.live, ...field.controls.filter((control: Control) => isStandingBy(field, control))];

export class FieldWriter {
  constructor(
    private readonly env: Pick<Environment, "page" | "options" | "guard">,
    private readonly texts: Pick<Texts, "write">,
    private readonly reader: Pick<FieldReader, "read">,
    private readonly starting: StartingValues,
    private readonly baseline: Pick<Baseline, "beforeWrite">,
  ) {}

  /** Writes a value, and returns what the field holds once its component has taken that in. */
  write(field: Field, given: unknown, isStarting = false): unknown {
    if (isSame(field.entry.value, given)) return given;
    const transform = entryFor(this.env.options.transformIn, field.path);
    const value = transform && given != null ? this.env.guard(() => transform(given)) : given;
    const values: unknown[] = [value ?? []].flat();
    const controls = targetsOf(field);
    const first = controls[0] as Control;
    const isTicked = (): boolean => coerce(`${value}`, ["boolean"]) === true || `${value}` === first.value;
    const items = isFlag(field)
      ? [first.value].filter(isTicked)
      : values.map((each: unknown, index: number) => this.texts.write(field, controls[index] ?? first, each));
    const texts = field.delimiter && Array.isArray(value) ? [writePrintedList(items, field.delimiter)] : items;
    const isShown = this.show(field, texts, values.map(String), isStarting);
    if (isStarting) this.starting.note(field, { value, texts, controls, isShown });
    if (isShown) return field.entry.value;
    const awaited = texts.map((text: string) => coerce(text, field.types));
    return field.isList ? awaited : awaited[0];
  }

  /** Puts texts into the controls. Returns false when a component has taken them over, and will show them later. */
  show(field: Field, texts: string[], forHost: string[] = texts, isStarting = false): boolean {
    this.baseline.beforeWrite(field, isStarting);
    this.starting.forget(field);
    const keyOf = (text: string): string => `${coerce(text, field.types)}`;
    const wanted = new Set(texts.map(keyOf));
    const isWanted = ({ value }: { value: string }): boolean => wanted.has(keyOf(value));
    const controls = targetsOf(field);
    controls.forEach((control: Control, index: number) => {
      const options = optionsOf(control);
      if (isCustom(control)) showInCustom(control, texts);
      else if (isCheckable(control)) control.checked = isFlag(field) ? texts.length > 0 : isWanted(control);
      else if (options) {
        const isOneOfSeveral = field.items && !control.multiple;
        const chosen = options.filter((option: HTMLOptionElement) =>
          isOneOfSeveral ? keyOf(option.value) === keyOf(texts[index] ?? "") : isWanted(option),
        );
        control.value = chosen[0]?.value ?? "";
        if (control.multiple) for (const option of options) option.selected = chosen.includes(option);
      } else if (control.files) {
        if (!texts.length) control.value = "";
      } else {
        if (control.type === "hidden" && !printedValues.has(control)) printedValues.set(control, control.value);
        const text = texts[field.isList ? index : 0] ?? "";
        // A running component hears of the text at once, and must know whose it is.
        if (isStarting) startingTexts.set(control, text);
        control.value = text;
      }
    });
    const first = field.element as Control;
    const options = optionsOf(first);
    const makesOptions = first.multiple || isGenerated(first) || !!field.host?.matches("[data-json],[data-src]");
    const hasNoRoom = options
      ? makesOptions && options.filter(isWanted).length < texts.length
      : field.isList && !field.delimiter && !isCheckable(first) && !first.files && texts.length !== controls.length;
    const isHandedOver = hasNoRoom && writeThroughHost(this.env.page, field, forHost);
    field.serverFault = field.unfit = undefined;
    this.reader.read(field);
    return !isHandedOver;
  }
}
