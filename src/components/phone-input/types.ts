import type { CountryCode } from "libphonenumber-js/min";
import type { Host } from "../../core/declaration.js";
import type { Formatted } from "../../families/formatted/types.js";

export interface PhoneProps {
  country?: CountryCode;
}

export interface PhoneApi {
  /** The country that the field shows. */
  country: CountryCode | undefined;
}

export type PhoneInput = Formatted<PhoneProps, PhoneApi>;
export type PhoneHost = Host<PhoneInput>;
