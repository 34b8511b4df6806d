/** Which message an error gets, and with which arguments. */
import type { Arguments } from "../../core/messages/format.js";
import type { Issue } from "../schema/types.js";
import { formatNumber } from "../values/number-text.js";

/** The keys to try in turn. `control` is the type of the field's control, or `array`. */
export function keysFor({ keyword, params }: Issue, control = ""): string[] {
  const types = [params.type].flat();
  let variant = params.format;
  if (keyword === "type") variant = ["number", "integer"].find((type: string) => types.includes(type));
  else if (/^(minimum|maximum)$/.test(keyword)) variant = typeof params.limit === "string" && "date";
  const isTick = control === "checkbox" && /^(required|const|enum)$/.test(keyword);
  const special = isTick ? "tick" : keyword === "required" && control === "array" && "minItems";
  return [special, variant && `${keyword}.${variant}`, keyword, "invalid"].flatMap((key) => (key ? `form.${key}` : []));
}

const formatDate = (text: string, locale = "en"): string =>
  /^\d{4}-\d\d-\d\d$/.test(text)
    ? new Date(text).toLocaleDateString(locale, { timeZone: "UTC", dateStyle: "long" })
    : text;

/** The params by name. A limit is also `{count}`, for plurals, and goes by its keyword: `{minLength}`. */
export function argumentsFor({ keyword, params }: Issue, locale?: string): Arguments {
  const show = (value: unknown): string =>
    typeof value === "number" ? formatNumber(value, locale) : formatDate([value].flat().join(", "), locale);
  const limit = params.limit ?? params.multipleOf;
  return {
    count: Number(limit ?? 1),
    ...(limit !== undefined && { [keyword]: show(limit) }),
    ...Object.fromEntries(
      Object.entries(params).map(([name, value]) => [name, name === "count" ? Number(value) : show(value)]),
    ),
  };
}
