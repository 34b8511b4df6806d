/** Which kind of field a value gets. */
import { type Facts, Undrawable } from "./facts.js";
import type { Place } from "./place.js";

/** What a field holds: one plain value, one of a list, yes or no, several of a list, several texts, or files. */
export type Sort = "text" | "choice" | "flag" | "choices" | "texts" | "files";

const AROUND_INPUT = [
  ...["number-input", "slider", "rating-group", "angle-slider", "date-picker", "time-picker", "color-picker"],
  ...["password-input", "pin-input", "masked-input", "phone-input", "character-count", "editable", "signature-pad"],
];

const KINDS: Record<Sort, string[]> = {
  text: ["input", "textarea", "hidden", ...AROUND_INPUT],
  choice: ["select", "combobox", "listbox", "radio-group", "native-select", "hidden"],
  flag: ["checkbox", "switch", "select", "radio-group", "native-select", "hidden"],
  choices: ["checkbox", "select", "combobox", "listbox", "native-select"],
  texts: ["tags-input"],
  files: ["file-upload"],
};

const BY_FORMAT = new Map([
  ["date", "date-picker"],
  ["date-time", "date-picker"],
  ["time", "time-picker"],
  ["password", "password-input"],
  ["decimal", "number-input"],
  ["iban", "masked-input"],
  ["card-number", "masked-input"],
  ["e164", "phone-input"],
  ["phone", "phone-input"],
  ["textarea", "textarea"],
]);

const MOST_RADIOS = 4;
const MOST_CHECKBOXES = 6;
const MOST_WITHOUT_SEARCH = 20;
const LONGEST_LINE = 255;

export const isFile = (facts: Facts): boolean =>
  facts.get("format") === "binary" ||
  (facts.get("contentMediaType") === "application/octet-stream" && !facts.get("contentEncoding"));

/** Pydantic allows a number or its text for a decimal. */
export const isNumeric = ({ types }: Facts): boolean =>
  types.includes("number") || (types.includes("integer") && !types.includes("string"));

function textKind(facts: Facts): string {
  const format = facts.text("format") ?? "";
  if (isNumeric(facts)) return "number-input";
  // A colour input is never blank, so it would post black for nothing.
  if (format === "color" && /^#[\da-f]{6}$/i.test(`${facts.get("default")}`)) return "color-picker";
  const isLong = (facts.limit("maxLength") ?? 0) > LONGEST_LINE || /^text\//.test(facts.text("contentMediaType") ?? "");
  const hasLines = `${facts.get("default")}`.includes("\n");
  const kind = BY_FORMAT.get(format) ?? ((isLong || hasLines) && !format ? "textarea" : "input");
  return kind === "textarea" && facts.limit("maxLength") ? "character-count" : kind;
}

function fittingKind(sort: Sort, place: Place, facts: Facts, count: number): string {
  if (sort === "text") return textKind(facts);
  if (sort === "flag") return facts.isNullable ? "select" : "checkbox";
  if (sort === "texts" || sort === "files") return KINDS[sort][0] as string;
  if (count > MOST_WITHOUT_SEARCH) return "combobox";
  if (sort === "choices") return count > MOST_CHECKBOXES ? "select" : "checkbox";
  // A radio button cannot be unticked.
  const isDemanded = place.isRequired && place.presence !== "optional" && !facts.isNullable && !facts.listsBlank;
  if (isDemanded && count === 1 && "const" in Object.assign({}, ...facts.shape)) return "hidden";
  return isDemanded && count <= MOST_RADIOS ? "radio-group" : "select";
}

/** `count` is the number of choices. */
export function kindFor(sort: Sort, place: Place, facts: Facts, count: number): string {
  const { kind } = facts.hints;
  if (kind === undefined) return fittingKind(sort, place, facts, count);
  if (KINDS[sort].includes(kind)) return kind;
  const expected = [...KINDS[sort], "none"].join(", ");
  throw new Undrawable(`its x-partwise kind is ${JSON.stringify(kind)}; expected one of ${expected}`);
}
