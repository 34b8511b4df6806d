import { type Color, type ColorFormat, parseColor } from "@zag-js/color-utils";
import { cellText, halfWidth, withoutInvisibles } from "../../core/text/characters.js";
import { asciiDigits } from "../../core/text/digits.js";
import type { ColorInput } from "./types.js";

const NUMBER = String.raw`\s*[-+]?\d*\.?\d+`;
const FUNCTION = new RegExp(
  `^(rgb|hsl|hsb)a?\\((${NUMBER})(?:deg)?[ ,](${NUMBER}%?)[ ,](${NUMBER}%?)(?:\\s*[,/](${NUMBER}%?))?\\s*\\)$`,
);

/** A colour copied from a stylesheet may bring its semicolon. */
const simplified = (text: string): string =>
  cellText(asciiDigits(halfWidth(withoutInvisibles(text))))
    .toLowerCase()
    .replace(/;$/, "");

/** Spells a colour as Zag's parser needs it, which takes no spaces for commas and lets `rgb(a, b, c)` through. */
function respell(text: string): string {
  if (/^[\da-f]{3,8}$/.test(text)) return `#${text}`;
  const [, name, ...pieces] = FUNCTION.exec(text) ?? [];
  if (!name) return text.includes("(") ? "" : text;
  const [first, second, third, alpha = "1"] = pieces.map((piece?: string) => piece?.trim());
  const opacity = Number.parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1);
  const channels = [first, second, third].map((each) => (name === "rgb" ? Math.round(Number(each)) : each));
  return `${name}a(${channels.join(", ")}, ${opacity})`;
}

/** Whether the numbers of `rgb()` and its like are within their limits. Zag's parser moves them there unasked. */
export function isInRange(text: string): boolean {
  const [, name, ...pieces] = FUNCTION.exec(simplified(text)) ?? [];
  const limits = name === "rgb" ? [255, 255, 255, 1] : [Number.POSITIVE_INFINITY, 100, 100, 1];
  return pieces.every((piece: string | undefined, index: number) => {
    const number = Number.parseFloat(piece ?? "0");
    const limit = piece?.endsWith("%") ? 100 : (limits[index] as number);
    return number <= limit && (number >= 0 || limit > 255);
  });
}

/** Reads hex with or without `#`, a CSS name, `rgb()`, `hsl()` or `hsb()`. */
export function readColor(input: ColorInput): Color | undefined {
  if (typeof input !== "string") return input;
  try {
    const color = parseColor(respell(simplified(input)));
    return Object.values(color.toJSON()).some(Number.isNaN) ? undefined : color;
  } catch {
    return undefined;
  }
}

export const hexOf = (color: Color): string => color.toString("hex").toLowerCase();

const FORMATS: Record<string, ColorFormat> = {
  red: "rgba",
  green: "rgba",
  blue: "rgba",
  lightness: "hsla",
  brightness: "hsba",
};

/** The format that has a channel, where only one does. */
export const formatWith = (channel: string): ColorFormat | undefined => FORMATS[channel];
