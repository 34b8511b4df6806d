/** The masks that `data-mask` can name or spell out. */
import { isCardNumber, isIban } from "../../core/text/check-digits.js";
import { cached } from "../../core/text/intl.js";
import { DIGIT, exampleOf, filledIn, fitPattern, fitPatterns, isFixed, parsePatterns, type Token } from "./pattern.js";
import type { Fit, Mask } from "./types.js";

const patternOf = (mask: string): Token[] => parsePatterns(mask)?.[0] as Token[];

/** These numbers come in many lengths, so their check digits say when one is complete. Their groups mean nothing. */
function fitChecked(mask: string, text: string, isRight: (code: string) => boolean): Fit | undefined {
  const pattern = patternOf(mask);
  const fit = fitPattern(pattern, text.replace(/[-.]/g, " "));
  return fit && { ...fit, isComplete: isRight(filledIn(fit)) };
}

const iban: Mask = {
  fit: (text: string) =>
    fitChecked(`aa99${" ****".repeat(7)} **`, text.toUpperCase().replace(/^ *IBAN:? *(?=[A-Z])/, ""), isIban),
  message: "masked-input.iban",
  isNumeric: false,
  hasCapitals: true,
};

/** American Express and Diners Club print other groups than the rest. */
function cardGroups(digits: string): string {
  if (/^3[47]\d{0,13}$/.test(digits)) return "9999 999999 99999";
  return /^3(0[0-5]|[689]\d)\d{0,11}$/.test(digits) ? "9999 999999 9999" : "9999 9999 9999 9999 999";
}

const card: Mask = {
  fit: (text: string) => fitChecked(cardGroups(text.replace(/\D/g, "")), text, isCardNumber),
  message: "masked-input.card",
  isNumeric: true,
  hasCapitals: false,
};

/** A word such as `date` is a mistaken name, though it holds an `a`. */
const isWord = (mask: string): boolean => /^[a-z-]+$/i.test(mask) && /[b-z]/.test(mask);

/** A letter whose capital is two letters, such as ß, stays as it is. */
const capitals = (text: string): string =>
  text.replace(/\p{Ll}/gu, (letter: string) => (letter.toUpperCase().length > 1 ? letter : letter.toUpperCase()));

/** Returns nothing for a text that is no mask. */
export const maskOf = cached((mask: string, hasCapitals: boolean): Mask | undefined => {
  if (/^iban$/i.test(mask)) return iban;
  if (/^card$/i.test(mask)) return card;
  const patterns = isWord(mask) ? undefined : parsePatterns(mask);
  if (!patterns) return;
  return {
    fit: (text: string) => fitPatterns(patterns, hasCapitals ? capitals(text) : text),
    message: "masked-input.mismatch",
    example: patterns.map(exampleOf).join(" / "),
    isNumeric: patterns.flat().every((token: Token) => isFixed(token) || token === DIGIT),
    hasCapitals,
  };
});

export const isCard = (mask?: Mask): boolean => mask === card;
