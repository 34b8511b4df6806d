/** How attributes spell formats and lists of colours. */
import { parseList } from "../../core/runtime/options.js";

export const FORMATS = ["rgba", "hsla", "hsba"];

/** Commas within `rgb()` do not separate colours. */
export const splitColors = (text: string): string[] | undefined =>
  text[0] === "[" ? parseList(text) : text.split(/\s*,\s*(?![^(]*\))/);
