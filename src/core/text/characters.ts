/** Differences between characters that a visitor cannot see, or does not mean. */

/** Removes direction marks, byte-order marks, soft hyphens and spaces without width. */
export const withoutInvisibles = (text: string): string => text.replace(/\p{Cf}/gu, "");

/** Turns full-width letters, digits and signs into ASCII. Unicode's own folding would also turn `10²` into `102`. */
export const halfWidth = (text: string): string =>
  text.replace(/[\uFE50-\uFE6B\uFF01-\uFF5E\uFFE0-\uFFE6]/g, (wide: string) => wide.normalize("NFKC"));

/** The text of one copied cell, without the line break and the quotes that a spreadsheet puts around it. */
export const cellText = (text: string): string =>
  text
    .trim()
    .replace(/^["“„]([^"“”„]*)["”“]$/, "$1")
    .trim();
