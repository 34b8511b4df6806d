/** The list of countries. It is a native select, so it has the browser's keys and a phone's own picker. */
import { type CountryCode, getCountries, getCountryCallingCode } from "libphonenumber-js/min";
import { setUnwatched } from "../../core/behaviours/field/assignment.js";
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { cached } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import type { PhoneHost } from "./types.js";

type Choice = [code: string, label: string];

/** For a number that has no country, such as one that starts with +800. */
const NO_COUNTRY = "+";

const choicesFor = cached((locale: string): Choice[] => {
  const names = new Intl.DisplayNames(locale, { type: "region" });
  const { compare } = new Intl.Collator(locale);
  // The mark keeps the + to the left of its digits after a name in Arabic or Hebrew.
  const labelOf = (code: CountryCode): string => `${names.of(code)} \u200e+${getCountryCallingCode(code)}`;
  const choices = getCountries().map((code: CountryCode): Choice => [code, labelOf(code)]);
  return choices.sort((a: Choice, b: Choice) => compare(a[1], b[1]));
});

/** By select, the locale of its options. */
const filledFor = new WeakMap<Element, string>();
/** By select, the country that the field last gave it. */
const shownIn = new WeakMap<Element, string>();

function fill(select: HTMLElement, locale: string): void {
  if (filledFor.get(select) === locale && select.firstChild) return;
  filledFor.set(select, locale);
  shownIn.delete(select);
  const blank = element("option", { value: "", disabled: true, hidden: true }, NO_COUNTRY);
  const options = [blank, ...choicesFor(locale).map(([value, label]: Choice) => element("option", { value }, label))];
  select.replaceChildren(...(isGenerated(select) ? options : options.map(generated)));
}

/** In `prepare`: puts the select, and the short text that the theme shows for it, before a generated input. */
export function ensureCountryParts(host: PhoneHost): void {
  const [input] = host.find("input");
  if (input && isGenerated(input)) {
    adoptRules(host.element, "[data-scope=phone-input][data-part=country-text]{display:none}");
    const place = (made: HTMLElement): void => input.before(made);
    host.ensure("country-select", { tag: "select", place });
    host.ensure("country-text", { tag: "span", place });
  }
  for (const select of host.find("country-select")) fill(select, localeOf(host));
}

/** It belongs to no form, so it posts nothing and a reset leaves it to the field. */
export const selectProps = (host: PhoneHost): PartProps => ({
  form: "",
  autoComplete: "off",
  "aria-label": translate(host, "phone-input.country"),
});

export const textProps = (country?: CountryCode): PartProps => ({
  "aria-hidden": true,
  children: country ?? NO_COUNTRY,
});

export function showCountry(select: HTMLElement | undefined, country = ""): void {
  if (!select) return;
  if ((select as HTMLSelectElement).value !== country) setUnwatched(select, "value", country);
  shownIn.set(select, country);
}

/** The country that was chosen since the field last showed its own, as it may be while the host is idle. */
export function newChoice(select: HTMLElement | undefined): CountryCode | undefined {
  const { value } = (select ?? {}) as Partial<HTMLSelectElement>;
  return select && value && value !== (shownIn.get(select) ?? value) ? (value as CountryCode) : undefined;
}
