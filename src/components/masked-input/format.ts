/** How a masked text is shown, posted and refused. */
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { NATIVE } from "../../families/entry/natives.js";
import { breaksLimits } from "../../families/formatted/limits.js";
import { isSignificant, plainText } from "../../families/formatted/plain-text.js";
import type { Format, Reading } from "../../families/formatted/types.js";
import { isCard, maskOf } from "./masks.js";
import { filledIn } from "./pattern.js";
import type { Fit, Mask, MaskedHost } from "./types.js";

export const maskIn = ({ options }: MaskedHost): Mask | undefined =>
  maskOf(options.mask?.trim() ?? "", !!options.uppercase);

export function maskedInputProps(host: MaskedHost): PartProps {
  const mask = maskIn(host);
  return {
    inputmode: mask?.isNumeric ? "numeric" : undefined,
    autocapitalize: mask?.hasCapitals ? "characters" : "off",
    autocomplete: isCard(mask) ? "cc-number" : undefined,
  };
}

export function maskFormat(host: MaskedHost): Format {
  const fit = (text: string): Fit | undefined => maskIn(host)?.fit(plainText(text));

  /** The field's own separators must not be what breaks the control's `pattern` or `maxlength`. */
  function valueFor(found: Fit): string {
    const native = host.first(NATIVE) as HTMLInputElement;
    const bare = filledIn(found);
    return host.options.unmask || (breaksLimits(native, found.text) && !breaksLimits(native, bare)) ? bare : found.text;
  }

  function read(text: string): Reading {
    const [mask, found] = [maskIn(host), fit(text)];
    if (!mask || !text) return { value: text };
    if (found?.isComplete) return { value: valueFor(found) };
    if (found?.text === "") return { value: "" };
    return { value: text, problem: translate(host, mask.message, { example: mask.example ?? "" }) };
  }

  return {
    arrange: fit,
    loosen: (text: string) => [...text].filter((each: string) => each === " " || isSignificant(each)).join(""),
    read,
    show(value: string): string {
      const found = fit(value);
      return found?.isComplete ? found.text : value;
    },
    finish: (text: string) => fit(text)?.text ?? text,
  };
}
