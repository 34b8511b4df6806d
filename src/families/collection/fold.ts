/** Brings text into the form in which a filter compares it. */

/** As in `Intl.Collator`: `base` ignores case and accents, `accent` only case, `case` only accents. */
export type Sensitivity = "base" | "accent" | "case" | "variant";

/** Letters that Unicode does not take apart, although people type them without their stroke or as two. */
const PLAIN: Record<string, string> = {
  æ: "ae",
  ð: "d",
  đ: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
  ŋ: "n",
  ø: "o",
  œ: "oe",
  ß: "ss",
  ŧ: "t",
  þ: "th",
  ς: "σ",
  "’": "'",
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "giu");
/** Accents, and the optional vowel points of Hebrew and Arabic. Marks of other scripts make different letters. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;

function plainLetter(letter: string): string {
  const lower = letter.toLowerCase();
  const plain = PLAIN[lower] ?? lower;
  return lower === letter ? plain : plain.toUpperCase();
}

export function fold(text: string, sensitivity: Sensitivity = "base"): string {
  const keepsCase = sensitivity === "case" || sensitivity === "variant";
  const cased = (part: string): string => (keepsCase ? part : part.toLowerCase());
  if (/^[ -~]*$/.test(text)) return cased(text);
  if (sensitivity === "accent" || sensitivity === "variant") return cased(text).normalize();
  return cased(text.normalize("NFKD").replace(ACCENTS, "").replace(SPECIAL, plainLetter));
}
