/** What is needed to read a text, and the readers of plain text and of ISO dates. */
import { parseIso } from "../../core/text/dates/iso.js";
import { coerce } from "./coerce.js";
import type { Meaning } from "./meaning.js";
import type { Data } from "./paths.js";

export interface TextContext extends Meaning {
  locale: string;
  /** A component has written the text, in the server's format. */
  isHosted: boolean;
  /** The format that the component names. */
  valueFormat?: string;
  /** What the server printed in the control. */
  printed: string;
  isUntouched: boolean;
}

export interface TextReading {
  value: unknown;
  /** Why the text has no value of its type. */
  issue?: { keyword: string; params: Data; message?: string };
  /** The text as the server can read it. */
  tidy?: string;
}

/** The reader of dates that are not ISO text. It is in a chunk of its own. */
export interface Dates {
  read(text: string, context: TextContext): TextReading;
  write(iso: string, context: TextContext): string;
}

const STRAY_SPACE = /^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu;
const ISO = {
  date: /^\d{4}-\d\d-\d\d$/,
  datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d)?$/i,
  time: /^\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d)?$/i,
};

export const looksLikeIso = (text: string): boolean => Object.values(ISO).some((iso: RegExp) => iso.test(text));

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

/** With `mayTrim`, the spaces around the text go where the schema would refuse it for them. */
export function readString(text: string, { types, shape }: Meaning, mayTrim: boolean): TextReading {
  const trimmed = mayTrim ? text.replace(STRAY_SPACE, "") : text;
  const isStray = trimmed !== text && shape.some((node: Data) => mindsSpaces(text, node));
  return isStray ? { value: coerce(trimmed, types), tidy: trimmed } : { value: coerce(text, types) };
}

export function readDateText(text: string, context: TextContext, dates: Dates | undefined): TextReading {
  const trimmed = text.trim();
  const isIso = context.dateKind && ISO[context.dateKind].test(trimmed) && !parseIso(trimmed).problem;
  // A named format such as yyyy-dd-MM looks like ISO, and is not.
  if (!dates || (isIso && !context.valueFormat)) {
    const isOtherFormat = isIso && context.printed && !ISO[context.dateKind ?? "date"].test(context.printed);
    return { value: trimmed, tidy: (isOtherFormat && dates?.write(trimmed, context)) || trimmed };
  }
  return dates.read(trimmed, context);
}
