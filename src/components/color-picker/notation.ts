/** How the native control spells a colour. */
import type { Color } from "@zag-js/color-utils";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { NATIVE } from "../../families/entry/natives.js";
import { hexOf, readColor } from "./colors.js";
import type { ColorHost } from "./types.js";

export interface Notation {
  hasAlpha: boolean;
  write(color: Color): string;
}

export const isColorInput = (native?: Element): boolean => !!native?.matches("[type=color i]");

/** Whether it is a plain text input that the author wrote. Only such a field can be empty. */
const isTextInput = (native?: Element): boolean =>
  !!native && !isColorInput(native) && !isGenerated(native) && !authored(native, "data-part");

export const isOptional = (host: ColorHost): boolean => isTextInput(host.first(NATIVE));

const HEX = /^(#?)([\da-f]{3,8})$/i;

/** The notation of a text that the server printed. A name, or no text, stands for lower-case hex. */
function notationLike(printed: string): Notation {
  const hasOpacity = (readColor(printed)?.getChannelValue("alpha") ?? 1) < 1;
  const name = /^(rgb|hsl|hsb)a?(?=\()/i.exec(printed)?.[0].toLowerCase();
  if (name) {
    const hasAlpha = hasOpacity || name.endsWith("a");
    const format = (name.slice(0, 3) + (hasAlpha ? "a" : "")) as "rgb";
    return { hasAlpha, write: (color: Color) => color.toString(format) };
  }
  const [, sign = "#", digits = "000"] = HEX.exec(printed) ?? [];
  const hasAlpha = hasOpacity || digits.length % 4 === 0;
  return {
    hasAlpha,
    write(color: Color): string {
      const upper = color.toString(hasAlpha ? "hexa" : "hex").slice(1);
      return sign + (/[A-F]/.test(digits) ? upper : upper.toLowerCase());
    },
  };
}

export function notationOf(host: ColorHost, native: Element | undefined = host.first(NATIVE)): Notation {
  if (isColorInput(native)) return { hasAlpha: false, write: hexOf };
  const { valueFormat } = host.options;
  if (valueFormat) return notationLike(valueFormat === "hex" ? "#000000" : "#00000000");
  const named = host.options.format ?? host.options.defaultFormat;
  if (native && isTextInput(native) && !named) return notationLike(authored(native, "value")?.trim() ?? "");
  return {
    hasAlpha: true,
    write: (color: Color) => color.toString(host.running ? host.api.format : (named ?? color.getFormat())),
  };
}
