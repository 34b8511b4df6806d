/** The format in which a number is shown for editing. */
import { numberFormat } from "../../core/text/intl.js";

export interface Display {
  locale: string;
  options: Intl.NumberFormatOptions;
}

/** The most that every engine's `Intl` takes. */
const ALL_DIGITS = 20;

/** `Intl` takes a decimal string exactly, which its types do not say. */
export const exactly = (number: string): number => number as unknown as number;

export const hasNotation = ({ options }: Display): boolean => (options.notation ?? "standard") !== "standard";

/** The author's format, without the rounding and without a notation that cannot be typed. */
export function editingFormat(display: Display): Intl.NumberFormat {
  const options = { ...display.options, notation: undefined };
  const { minimumFractionDigits = 0 } = numberFormat(display.locale, options).resolvedOptions();
  return numberFormat(display.locale, {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits: Math.max(ALL_DIGITS, minimumFractionDigits),
    maximumSignificantDigits: undefined,
  });
}
