import { asciiDigits } from "../../core/text/digits.js";

const WIDE = /[\uff01-\uff5e]/g;

/** A text with plain digits, spaces and hyphens, and without the unseen marks that come along when it is copied. */
export const plainText = (text: string): string =>
  asciiDigits(text.normalize())
    .replace(WIDE, (wide: string) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/\s/g, " ")
    .replace(/[\p{Pd}\u2212]/gu, "-");

/** Whether a character is a letter or a digit. */
export const isSignificant = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
