/** Between the text in a control and the value in the data. */

const separators = new Map<string | undefined, [decimal: string, group: string]>();

function separatorsOf(locale: string | undefined): [decimal: string, group: string] {
  if (!separators.has(locale)) {
    const sample = (1234567.5).toLocaleString(locale ?? "en", { numberingSystem: "latn" });
    separators.set(locale, [sample.at(-2) as string, sample.match(/\D/)?.[0] as string]);
  }
  return separators.get(locale) as [string, string];
}

const parsePlain = (text: string): number | undefined =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;

/** Reads a number as a locale writes it. A separator of thousands counts only between proper groups of digits. */
export function parseNumber(text: string, locale?: string): number | undefined {
  const [decimal, group] = separatorsOf(locale);
  // Arabic, Persian and full-width digits.
  const digits = text
    .normalize("NFKC")
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`);
  const tidy = digits
    .trim()
    .replace("\u2212", "-")
    .replace("\u066b", decimal)
    // Dots before a decimal comma can only be groups, also where the locale prefers spaces, as in Austria.
    .replace(decimal === "," ? /[\s'’]|\.(?=.*,)/g : /[\s'’]/g, group);
  const [whole = "", ...fraction] = tidy.split(decimal);
  const groups = whole.split(group);
  const isGrouped = groups.length < 2 || /^[-+]?[1-9]\d{0,2}(( \d{3})+|( \d\d)+ \d{3})$/.test(groups.join(" "));
  return isGrouped ? parsePlain([groups.join(""), ...fraction].join(".")) : undefined;
}

export const formatNumber = (value: number, locale?: string): string =>
  `${value}`.replace(".", separatorsOf(locale)[0]);

/**
 * The value of a text, for the types that a schema allows. `locale` is that of text which a person typed; `null` means
 * that a machine wrote it. Text that cannot be read stays text.
 */
export function coerce(text: string, types: string[], locale: string | null | undefined): unknown {
  const tidy = text.trim();
  if (!tidy) return;
  const mayBeText = types.includes("string");
  if (types.includes("number") && !(mayBeText && /^0\d/.test(tidy))) {
    const number = locale === null ? parsePlain(tidy) : parseNumber(tidy, locale);
    if (number !== undefined) return number;
  }
  if (types.includes("boolean") && !mayBeText) {
    if (/^(true|1|yes|on)$/i.test(tidy)) return true;
    if (/^(false|0|no|off)$/i.test(tidy)) return false;
  }
  return text;
}
