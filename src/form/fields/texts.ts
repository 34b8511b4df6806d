/** Between the text in a control and the value in the data. */
import { editedTexts, isUntouched } from "../../core/behaviours/field/length.js";
import { inherited } from "../../core/runtime/options.js";
import { fitIso, type InputType } from "../../core/text/dates/iso.js";
import { usableLocale } from "../../core/text/intl.js";
import { decimalOf } from "../../core/text/numbers/decimal.js";
import { DATE_INPUT } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import type { Schemas } from "../markup/schemas.js";
import { coerce, mayBeNumber } from "../values/coerce.js";
import type { Meaning } from "../values/meaning.js";
import { readNumberText, writeNumberText } from "../values/number-text.js";
import { entryFor, isObject } from "../values/paths.js";
import {
  type Dates,
  looksLikeIso,
  readDateText,
  readString,
  type TextContext,
  type TextReading,
} from "../values/text.js";
import type { Field } from "./types.js";

/** What a text was read as, so that a change of language does not change its meaning. */
const readAs = new WeakMap<Control, [basis: string, reading: TextReading]>();
/** Dates that were written as ISO text, because the server's format was not known yet. */
const unformatted = new WeakMap<Control, string>();

const holdsText = ({ type }: Control): boolean => /^(text|tel|search)/.test(type);

export const meaningOf = (field: Field, control: Control): Meaning => field.places?.get(control) ?? field;

/** Whether a control's text is a number or a date in a format that is not the data's. */
function sortOf(field: Field, control: Control): "number" | "date" | undefined {
  const { types, dateKind } = meaningOf(field, control);
  const isHostedBy = (kind: string): boolean => !!field.host?.classList.contains(`${kind}-js`);
  if (isHostedBy("date-picker")) {
    const [first] = field.controls as [Control];
    return (dateKind || !types.length) && holdsText(first) ? "date" : undefined;
  }
  if (!holdsText(control) || field.delimiter) return;
  // Servers give decimals as strings.
  if (isHostedBy("number-input")) return "number";
  if (control.ariaHidden !== "true") return types.includes("number") ? "number" : dateKind && "date";
}

export class Texts {
  /** Set when its code has arrived. */
  dates?: Dates;

  constructor(
    private readonly env: Pick<Environment, "options">,
    private readonly schemas: Pick<Schemas, "version">,
  ) {}

  /** A date picker that posts ISO text needs no reader. */
  needsDateReader(field: Field): boolean {
    return field.controls.some((control: Control) => {
      if (sortOf(field, control) !== "date") return false;
      const { isHosted, valueFormat, printed } = this.#contextOf(field, control);
      return !isHosted || !!valueFormat || (!!printed && !looksLikeIso(printed));
    });
  }

  read(field: Field, control: Control, text: string = control.value): TextReading {
    if (!this.#isTransformed(field)) return this.#readBySort(field, control, text);
    const reading = sortOf(field, control) === "number" ? this.#readBySort(field, control, text) : undefined;
    return { value: reading && reading.tidy === undefined ? reading.value : coerce(text, field.types) };
  }

  #readBySort(field: Field, control: Control, text: string): TextReading {
    const sort = text.trim() && sortOf(field, control);
    const meaning = meaningOf(field, control);
    const { types } = meaning;
    if (!sort || (sort === "number" && types.length && !mayBeNumber(text, ["number", ...types]))) {
      // Even spaces alone are a password.
      if (field.isSecret) return { value: coerce(text, types) ?? (text || undefined) };
      return readString(text, meaning, holdsText(control));
    }
    const basis = this.#basisOf(control, text);
    const [earlierBasis, earlier] = readAs.get(control) ?? [];
    if (earlier && earlierBasis === basis) return earlier;
    const context = this.#contextOf(field, control);
    const reading = sort === "number" ? readNumberText(text, context) : readDateText(text, context, this.dates);
    if (reading.value !== text && !context.isHosted) readAs.set(control, [basis, reading]);
    return reading;
  }

  /** The text that stands for a value in a control. */
  write(field: Field, control: Control, value: unknown): string {
    if (value instanceof Date) return this.write(field, control, value.toJSON());
    if (value == null || isObject(value)) return "";
    const text = (typeof value === "number" && decimalOf(value)) || `${value}`;
    if (DATE_INPUT.test(control.type)) return fitIso(text, control.type as InputType).value ?? text;
    const sort = sortOf(field, control);
    const context = this.#contextOf(field, control);
    if (sort === "date" && this.#isTransformed(field)) return text;
    if (sort === "date") {
      const iso = (context.dateKind === "date" && fitIso(text, "date").value) || text;
      if (!this.dates) unformatted.set(control, iso);
      return this.dates?.write(iso, context) ?? iso;
    }
    const isLocal = typeof value === "number" && holdsText(control) && control.ariaHidden !== "true" && !field.host;
    const decimal =
      (sort === "number" || isLocal) && mayBeNumber(text, ["number", ...context.types]) && decimalOf(text);
    if (!decimal) return text;
    const written = typeof value === "number" || context.isHosted ? writeNumberText(decimal, context) : text;
    // A machine's 1.500 is one and a half in every language.
    if (!context.isHosted)
      readAs.set(control, [this.#basisOf(control, written), { value: coerce(text, context.types) }]);
    return written;
  }

  /** Once the reader of dates is here, puts those that were written without it into the server's format. Returns whether it did. */
  formatWaitingDate(field: Field, control: Control): boolean {
    const iso = this.dates && unformatted.get(control);
    if (!iso || !unformatted.delete(control) || control.value !== iso) return false;
    control.value = this.write(field, control, iso);
    return true;
  }

  /** Writes what the visitor typed as it was read, where the server would not read it so. */
  tidy(field: Field): void {
    for (const control of field.live) {
      if (!holdsText(control) || isUntouched(control) || control.readOnly || field.delimiter) continue;
      const { tidy } = this.read(field, control);
      if (tidy === undefined || tidy === control.value) continue;
      control.value = tidy;
      editedTexts.set(control, tidy);
    }
  }

  #contextOf(field: Field, control: Control): TextContext {
    const host = field.host?.matches(".number-input-js,.date-picker-js") ? field.host : undefined;
    const { types, shape, dateKind } = meaningOf(field, control);
    const locale = host ? host.getAttribute("data-locale") || inherited(host, "lang") : this.env.options.locale;
    return {
      types,
      shape,
      dateKind,
      locale: usableLocale(locale),
      isHosted: !!host,
      valueFormat: host?.getAttribute("data-value-format")?.trim() || undefined,
      printed: control.defaultValue || host?.querySelector("input[name][value]")?.getAttribute("value") || "",
      isUntouched: isUntouched(control),
    };
  }

  #basisOf(control: Control, text: string): string {
    return `${this.schemas.version} ${!this.dates} ${control.defaultValue} ${text}`;
  }

  /** The page's own function reads such a field's text, in a format that only it knows. */
  #isTransformed({ host, path }: Field): boolean {
    return !host && !!entryFor(this.env.options.transformOut, path);
  }
}
