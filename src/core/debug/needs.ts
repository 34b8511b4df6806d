/** Finds options that do nothing without another, or without an item that they name. */
import type { AnyTypes, Part } from "../declaration.js";
import { authored } from "../runtime/ledger.js";
import { toValues, type Values } from "../runtime/options.js";
import { listed, nearest } from "./spelling.js";
import type { Subject } from "./subject.js";

/** Options, the one that they need, and the value that it must have. A rule holds for each kind that has both. */
const NEEDS: Array<[options: string, needed: string, value?: string]> = [
  ["delay", "autoplay"],
  ["value-key label-key results-key search-param page-param headers with-credentials", "src"],
  ["max-selected select-all", "multiple"],
  ["max-selected-dates", "selection-mode", "multiple"],
  ["currency currency-display currency-sign", "style", "currency"],
  ["unit unit-display", "style", "unit"],
  ["compact-display", "notation", "compact"],
  ["upload-field upload-id-key upload-headers upload-timeout with-credentials", "upload-url"],
  ["submit-method", "submit"],
];

/** A behaviour may have set the prop from the markup, as `<select multiple>` sets `multiple`. */
function settingOf({ table, options, host }: Subject, attribute: string): unknown {
  const [key = "", member] = table.get(attribute)?.[0] ?? [];
  return member ? (options[key] as Values | undefined)?.[member] : options[key] || host?.prop(key);
}

function checkNeeded(subject: Subject): void {
  const { table, element } = subject;
  for (const [names, name, value] of NEEDS) {
    const needed = `data-${name}`;
    const found = settingOf(subject, needed);
    if (!table.has(needed) || (value ? found === value : found)) continue;
    for (const attribute of names.split(" ").map((each: string) => `data-${each}`)) {
      if (table.has(attribute) && authored(element, attribute) !== null && settingOf(subject, attribute))
        subject.report(`${attribute} does nothing by itself; add ${needed}${value ? `="${value}"` : ""}`);
    }
  }
}

const HALVES: Record<string, string> = { x: "y", y: "x", width: "height", height: "width" };

/** A point or a size counts only with both of its numbers. */
function checkHalves({ table, options, report }: Subject): void {
  for (const [attribute, [[key = "", half = ""]]] of table) {
    const other = HALVES[half];
    const pair = options[key] as Values | undefined;
    if (other && pair?.[half] !== undefined && pair[other] === undefined)
      report(`${attribute} does nothing by itself; add ${attribute.slice(0, -half.length)}${other}`);
  }
}

/** A kind that can take its items from JSON reports such a value itself. */
function checkChosenItems({ table, parts, options, host, report }: Subject): void {
  if (!host || !parts.item?.options?.value || table.has("data-json") || table.has("data-input-value")) return;
  const values = host.parts("item").map(({ item }: Part<AnyTypes>) => `${(item as Values).value}`);
  for (const [attribute, key] of Object.entries({ "data-value": "value", "data-default-value": "defaultValue" })) {
    const lost = values.length > 0 && toValues(options[key]).find((each: string) => each && !values.includes(each));
    if (!lost) continue;
    const meant = nearest(lost, values);
    report(`${attribute} has "${lost}"; expected the data-value of an item: ${meant ?? listed(values)}`);
  }
}

export function checkNeeds(subject: Subject): void {
  if (!subject.api) return;
  checkNeeded(subject);
  checkHalves(subject);
  checkChosenItems(subject);
}
