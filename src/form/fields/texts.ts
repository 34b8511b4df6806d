/** Between the text in a control and the value in the data. */
import { editedTexts } from "../../core/behaviours/field/validity.js";
import { inherited } from "../../core/runtime/options.js";
import { fitIso, type InputType, parseIso } from "../../core/text/dates/iso.js";
import { usableLocale } from "../../core/text/intl.js";
import { decimalOf } from "../../core/text/numbers/index.js";
import type { Form } from "../form.js";
import { isUntouched } from "../markup/dom.js";
import { coerce, mayBeNumber } from "../values/coerce.js";
import { readNumberText, writeNumberText } from "../values/number-text.js";
import { type Data, entryFor, isObject } from "../values/paths.js";
import type { Control, Field, Meaning, TextContext, TextReading } from "./types.js";

export const DATE_INPUT = /^(date|datetime-local|time|month|week)$/;
const STRAY_SPACE = /^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu;
const ISO = {
  date: /^\d{4}-\d\d-\d\d$/,
  datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d)?$/i,
  time: /^\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d)?$/i,
};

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

function contextOf(form: Form, field: Field, control: Control): TextContext {
  const host = field.host?.matches(".number-input-js,.date-picker-js") ? field.host : undefined;
  const { types, shape, dateKind } = meaningOf(field, control);
  const locale = host ? host.getAttribute("data-locale") || inherited(host, "lang") : form.options.locale;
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

/** A date picker that posts ISO text needs no reader. */
export function needsDateReader(form: Form, field: Field): boolean {
  return field.controls.some((control: Control) => {
    if (sortOf(field, control) !== "date") return false;
    const { isHosted, valueFormat, printed } = contextOf(form, field, control);
    return !isHosted || !!valueFormat || (!!printed && !Object.values(ISO).some((iso: RegExp) => iso.test(printed)));
  });
}

/** Whether a schema would refuse a text for the spaces around it. */
function mindsSpaces(text: string, node: Data): boolean {
  const choices = node.enum ?? (typeof node.const === "string" && [node.const]);
  if (Array.isArray(choices)) return !choices.includes(text);
  if ((node.format && node.format !== "password") || text.length > Number(node.maxLength)) return true;
  try {
    return typeof node.pattern === "string" && !new RegExp(node.pattern, "u").test(text);
  } catch {
    return true;
  }
}

function readString(field: Field, control: Control, text: string): TextReading {
  const { types, shape } = meaningOf(field, control);
  // Even spaces alone are a password.
  if (field.isSecret) return { value: coerce(text, types) ?? (text || undefined) };
  const trimmed = holdsText(control) ? text.replace(STRAY_SPACE, "") : text;
  const isStray = trimmed !== text && shape.some((node: Data) => mindsSpaces(text, node));
  return isStray ? { value: coerce(trimmed, types), tidy: trimmed } : { value: coerce(text, types) };
}

function readDateText(form: Form, text: string, context: TextContext): TextReading {
  const trimmed = text.trim();
  const isIso = context.dateKind && ISO[context.dateKind].test(trimmed) && !parseIso(trimmed).problem;
  // A named format such as yyyy-dd-MM looks like ISO, and is not.
  if (!form.dates || (isIso && !context.valueFormat)) {
    const isOtherFormat = isIso && context.printed && !ISO[context.dateKind ?? "date"].test(context.printed);
    return { value: trimmed, tidy: (isOtherFormat && form.dates?.write(trimmed, context)) || trimmed };
  }
  return form.dates.read(trimmed, context);
}

const basisOf = (form: Form, control: Control, text: string): string =>
  `${form.schemas.version} ${!form.dates} ${control.defaultValue} ${text}`;

/** The page's own function reads such a field's text, in a format that only it knows. */
const isTransformed = ({ options }: Form, { host, path }: Field): boolean =>
  !host && !!entryFor(options.transformOut, path);

export function readText(form: Form, field: Field, control: Control, text: string = control.value): TextReading {
  if (!isTransformed(form, field)) return readBySort(form, field, control, text);
  const reading = sortOf(field, control) === "number" ? readBySort(form, field, control, text) : undefined;
  return { value: reading && reading.tidy === undefined ? reading.value : coerce(text, field.types) };
}

function readBySort(form: Form, field: Field, control: Control, text: string): TextReading {
  const sort = text.trim() && sortOf(field, control);
  const { types } = meaningOf(field, control);
  if (!sort || (sort === "number" && types.length && !mayBeNumber(text, ["number", ...types])))
    return readString(field, control, text);
  const basis = basisOf(form, control, text);
  const [earlierBasis, earlier] = readAs.get(control) ?? [];
  if (earlier && earlierBasis === basis) return earlier;
  const context = contextOf(form, field, control);
  const reading = sort === "number" ? readNumberText(text, context) : readDateText(form, text, context);
  if (reading.value !== text && !context.isHosted) readAs.set(control, [basis, reading]);
  return reading;
}

/** The text that stands for a value in a control. */
export function writeText(form: Form, field: Field, control: Control, value: unknown): string {
  if (value instanceof Date) return writeText(form, field, control, value.toJSON());
  if (value == null || isObject(value)) return "";
  const text = (typeof value === "number" && decimalOf(value)) || `${value}`;
  if (DATE_INPUT.test(control.type)) return fitIso(text, control.type as InputType).value ?? text;
  const sort = sortOf(field, control);
  const context = contextOf(form, field, control);
  if (sort === "date" && isTransformed(form, field)) return text;
  if (sort === "date") {
    const iso = (context.dateKind === "date" && fitIso(text, "date").value) || text;
    if (!form.dates) unformatted.set(control, iso);
    return form.dates?.write(iso, context) ?? iso;
  }
  const isLocal = typeof value === "number" && holdsText(control) && control.ariaHidden !== "true" && !field.host;
  const decimal = (sort === "number" || isLocal) && mayBeNumber(text, ["number", ...context.types]) && decimalOf(text);
  if (!decimal) return text;
  const written = typeof value === "number" || context.isHosted ? writeNumberText(decimal, context) : text;
  // A machine's 1.500 is one and a half in every language.
  if (!context.isHosted) readAs.set(control, [basisOf(form, control, written), { value: coerce(text, context.types) }]);
  return written;
}

/** Once the reader of dates is here, puts those that were written without it into the server's format. */
export function formatWaitingDate(form: Form, field: Field, control: Control): void {
  const iso = form.dates && unformatted.get(control);
  if (iso && unformatted.delete(control) && control.value === iso) control.value = writeText(form, field, control, iso);
}

/** Writes what the visitor typed as it was read, where the server would not read it so. */
export function tidyTexts(form: Form, field: Field): void {
  for (const control of field.live) {
    if (!holdsText(control) || isUntouched(control) || control.readOnly || field.delimiter) continue;
    const { tidy } = readText(form, field, control);
    if (tidy === undefined || tidy === control.value) continue;
    control.value = tidy;
    editedTexts.set(control, tidy);
  }
}
