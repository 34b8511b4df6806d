import { fullFormats } from "ajv-formats/dist/formats.js";
import { isCardNumber, isIban } from "../../core/text/check-digits.js";

type Test = (text: string) => boolean;

function testOf(format: unknown): Test | undefined {
  if (format instanceof RegExp) return (text: string) => format.test(text);
  if (typeof format === "function") return format as Test;
  const { type, validate } = format as { type?: string; validate?: unknown };
  return validate && type !== "number" ? testOf(validate) : undefined;
}

/** The string formats of ajv-formats. Both engines use these, because their own disagree on such things as `a@b`. */
const STANDARD: Record<string, Test> = Object.fromEntries(
  Object.entries(fullFormats).flatMap(([name, format]) => {
    const test = testOf(format);
    return test ? [[name, test]] : [];
  }),
);

export const FORMATS: Record<string, Test> = {
  ...STANDARD,
  iban: (text: string) => isIban(text.replace(/\s/g, "").toUpperCase()),
  "card-number": (text: string) => isCardNumber(text.replace(/[\s-]/g, "")),
};
