/** How a number is shown, posted and refused, and which country it is read for. */
import { type CountryCode, getCountryCallingCode } from "libphonenumber-js/min";
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { localeOf } from "../../families/entry/locale.js";
import { breaksLimits } from "../../families/formatted/limits.js";
import type { Arranged, Format, Reading } from "../../families/formatted/types.js";
import {
  arrangeNumber,
  countryOfLocale,
  countryOfText,
  exampleFor,
  isInternational,
  moveTo,
  parseNumber,
  readNumber,
} from "./numbers.js";
import type { PhoneHost } from "./types.js";

export const PHONE_INPUT: PartProps = { type: "tel", autocomplete: "tel" };

export const defaultCountry = (host: PhoneHost): CountryCode | undefined =>
  host.options.country ?? countryOfLocale(localeOf(host));

/** Whether a control's `pattern` or `maxlength` was written for national numbers, and would refuse what is posted. */
export function refusesE164(host: PhoneHost, control: HTMLInputElement): boolean {
  const example = exampleFor(defaultCountry(host));
  const national = example.formatNational();
  const forms = [national, national.replace(/\D/g, ""), national.replace(/\D+/g, " ").trim().replaceAll(" ", "-")];
  return breaksLimits(control, example.number) && forms.some((form: string) => !breaksLimits(control, form));
}

const hasCodeOf = (text: string, country?: CountryCode): boolean =>
  !!country && text.startsWith(`+${getCountryCallingCode(country)}`);

export class PhoneFormat implements Format {
  /** The country that the visitor chose, or that their last number named. */
  #chosen?: CountryCode;
  /**
   * A number as it was typed, and the text that it became, perhaps by the choice of a country. The next choice starts
   * from the first again, since a leading 0 is a prefix in one country and a digit in another.
   */
  #origin?: { typed: string; text: string; country?: CountryCode };

  constructor(private readonly host: PhoneHost) {}

  get #country(): CountryCode | undefined {
    return this.#chosen ?? defaultCountry(this.host);
  }

  countryOf(text: string): CountryCode | undefined {
    // Countries share codes, and the arrow keys must be able to pass one that the number is not from.
    return (text === this.#origin?.text && this.#origin.country) || countryOfText(text, this.#country);
  }

  arrange(text: string): Arranged | undefined {
    return arrangeNumber(text, this.#country);
  }

  loosen(text: string): string {
    return text;
  }

  read(text: string): Reading {
    const { host } = this;
    const country = this.#country;
    const number = readNumber(text, country);
    if (number || !text.trim()) return { value: number?.number ?? "" };
    const example = exampleFor(this.countryOf(text)).formatInternational();
    const key = parseNumber(text, country)?.ext ? "extension" : "unreadable";
    // Back, a draft and a snapshot bring only the value, which must not be read for the default country then.
    const isAbroad = country && country !== defaultCountry(host) && !isInternational(text);
    return {
      value: isAbroad ? `+${getCountryCallingCode(country)} ${text}` : text,
      problem: translate(host, `phone-input.${key}`, { example }),
    };
  }

  /** Nothing says which country a printed number without `+` is from. */
  show(value: string): string {
    const text = readNumber(value)?.formatInternational();
    // A number that is typed over it is read for the country that the field then shows.
    if (text) this.#chosen = this.countryOf(text);
    return text ?? value;
  }

  /** The international form shows the visitor how their number was read. */
  finish(typed: string): string {
    const text = readNumber(typed, this.#country)?.formatInternational() ?? (typed.trim() && typed);
    if (text !== typed && hasCodeOf(text, this.#country)) this.#origin = { typed, text };
    if (isInternational(text)) this.#chosen = this.countryOf(text);
    return text;
  }

  /** Returns the text for a country that the visitor has chosen. */
  choose(country: CountryCode, shown: string): string {
    const typed = shown === this.#origin?.text ? this.#origin.typed : shown;
    this.#chosen = country;
    const text = this.finish(isInternational(typed) && this.arrange(typed) ? moveTo(typed, country) : typed);
    this.#origin = { typed, text, country };
    return text;
  }

  forget(): void {
    this.#chosen = this.#origin = undefined;
  }
}
