/** `Intl` objects are slow to make, so all hosts share them. */

/** Remembers a function's results by its arguments, which must be JSON. */
export function cached<Args extends unknown[], Result>(make: (...args: Args) => Result): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args: Args): Result => {
    const key = JSON.stringify(args);
    if (!results.has(key)) results.set(key, make(...args));
    return results.get(key) as Result;
  };
}

export const numberFormat = cached(
  (locale: string, options?: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
);

/** A tag that `Intl` accepts. A page's `lang` may be anything. */
export const usableLocale = cached((tag?: string | null): string => {
  try {
    return Intl.getCanonicalLocales(tag?.trim().replaceAll("_", "-") || "en-US")[0] as string;
  } catch {
    return "en-US";
  }
});

/** Formats as if in UTC, so that no time zone can move a date. */
export const dateFormat = cached(
  (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }),
);

export const NUMERIC: Intl.DateTimeFormatOptions = { year: "numeric", month: "2-digit", day: "2-digit" };
