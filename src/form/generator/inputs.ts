/** The attributes of a generated input and of the host around it. */
import { kebab } from "../../core/runtime/names.js";
import { isObject } from "../values/paths.js";
import { type Facts, Undrawable } from "./facts.js";
import { isNumeric } from "./kinds.js";
import type { Attributes } from "./tag.js";

export interface Setup {
  control: Attributes;
  host: Attributes;
  /** What follows the label. */
  note?: string;
}

/** The options that are attributes of the native control. Any other is the host's. */
const NATIVE =
  /^(placeholder|autocomplete|autocapitalize|inputmode|spellcheck|dir|rows|accept|min|max|step|maxlength)$/;

/** A schema may come from another server, so it sets no attribute that a library would run, nor one of ours. */
const OPTION_NAME = /^(?!(hx|partwise|part|scope|controller|action|turbo|up|bind|on)(-|$))[a-z]+(-[a-z]+)*$/;

const BY_FORMAT = new Map<unknown, Attributes>([
  ["email", { type: "email" }],
  ["idn-email", { inputmode: "email" }],
  ["uri", { type: "url" }],
  ["url", { type: "url" }],
  ["tel", { type: "tel" }],
  ["uuid", { spellcheck: "false", autocapitalize: "none" }],
  ["hostname", { inputmode: "url", spellcheck: "false", autocapitalize: "none" }],
]);

const TYPES: Record<string, string> = {
  "number-input": "number",
  "rating-group": "number",
  "angle-slider": "number",
  slider: "range",
  "date-picker": "date",
  "time-picker": "time",
  "color-picker": "color",
  "password-input": "password",
  "phone-input": "tel",
};

function numberLimits(facts: Facts): Attributes {
  const isWhole = !facts.types.includes("number") && isNumeric(facts);
  const [above, below] = [facts.limit("exclusiveMinimum"), facts.limit("exclusiveMaximum")];
  let [min, max] = [facts.limit("minimum"), facts.limit("maximum")];
  if (isWhole) {
    min = above === undefined ? min && Math.ceil(min) : Math.floor(above) + 1;
    max = below === undefined ? max && Math.floor(max) : Math.ceil(below) - 1;
  }
  const multiple = facts.get("multipleOf");
  // An input counts its steps from `min`, and a schema from 0.
  const fits = typeof multiple === "number" && multiple > 0 && Number.isInteger(Math.fround((min ?? 0) / multiple));
  return { min, max, step: fits && (!isWhole || Number.isInteger(multiple)) ? multiple : !isWhole && "any" };
}

/** A `datetime-local` input has no offset, so it would move a saved instant. Zod's pattern says which it takes. */
function timestampSetup(facts: Facts): Setup {
  const takes = (zone: string): boolean => {
    try {
      return new RegExp(facts.text("pattern") ?? "", "u").test(`2026-04-03T14:30:00${zone}`);
    } catch {
      return true;
    }
  };
  if (!takes("Z") && takes("")) return { control: { type: "datetime-local" }, host: {} };
  const isUtc = !takes("+01:00");
  const host = { "data-time": true, "data-value-format": "yyyy-MM-dd'T'HH:mm:ssXXX", "data-time-zone": isUtc && "UTC" };
  return { control: {}, host, note: isUtc ? " (UTC)" : undefined };
}

export function inputSetup(kind: string, facts: Facts): Setup {
  const format = facts.text("format");
  if (kind === "date-picker" && format === "date-time") return timestampSetup(facts);
  const type = TYPES[kind];
  if (type === "number" || type === "range") return { control: { type, ...numberLimits(facts) }, host: {} };
  const mask = kind === "masked-input" && (format === "iban" ? "iban" : format === "card-number" && "card");
  const limit = kind === "character-count" && facts.limit("maxLength");
  const host = {
    "data-mask": mask,
    "data-unmask": !!mask,
    "data-max-length": limit,
    "data-unit": !!limit && "code-point",
  };
  // Elsewhere `maxlength` would cut a pasted text in silence.
  const maxlength = kind === "pin-input" && facts.limit("maxLength");
  return { control: { ...(type ? { type } : kind === "input" && BY_FORMAT.get(format)), maxlength }, host };
}

export function listSetup(kind: string, facts: Facts): Setup {
  const limit = /^(select|combobox|listbox)$/.test(kind) && facts.limit("maxItems");
  return { control: {}, host: { "data-max-selected": limit || false } };
}

/** Adds what `x-partwise` has under `options`. */
export function withOptions(setup: Setup, { hints }: Facts): Setup {
  const [control, host] = [{ ...setup.control }, { ...setup.host }];
  for (const [key, value] of Object.entries(isObject(hints.options) ? hints.options : {})) {
    const name = kebab(key);
    if (!OPTION_NAME.test(name))
      throw new Undrawable(`its x-partwise options have "${key}"; expected an option of its kind`);
    const text = isObject(value) ? JSON.stringify(value) : `${value}`;
    if (NATIVE.test(name)) control[name] = text;
    else host[`data-${name}`] = text;
  }
  return { ...setup, control, host };
}
