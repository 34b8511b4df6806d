import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { plainControl } from "../../families/entry/idle.js";
import { drawField, OBSERVED, SERVED } from "../../families/formatted/control.js";
import { FORMATTED_COMMANDS, formattedOptions } from "../../families/formatted/types.js";
import { ensureCountryParts, newChoice, selectProps, showCountry, textProps } from "./country-select.js";
import { PHONE_INPUT, PhoneFormat, refusesE164 } from "./format.js";
import { countryNamed } from "./numbers.js";
import type { PhoneInput } from "./types.js";

function idle(host: IdleHost<PhoneInput>): boolean {
  const native = plainControl(host, SERVED, ["country"]);
  if (!native || refusesE164(host, native) || newChoice(host.find("country-select")[0])) return false;
  const format = new PhoneFormat(host);
  const country = format.countryOf(native.value);
  drawField(host, native, format.show(native.value), PHONE_INPUT);
  ensureCountryParts(host);
  const [select] = host.find("country-select");
  host.draw("country-select", select, selectProps(host));
  host.draw("country-text", host.find("country-text")[0], textProps(country));
  showCountry(select, country);
  return true;
}

const declaration: IdleDeclaration<PhoneInput> = {
  options: {
    /** The country for which a number without `+` is read at the start. @default that of the page's language */
    country: { type: "string", parse: countryNamed, expected: "the two letters of a country, such as GB" },
    ...formattedOptions,
  },
  observe: OBSERVED,
  commands: [
    ...FORMATTED_COMMANDS,
    /** The country that the field shows, as two letters. */
    "country",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
