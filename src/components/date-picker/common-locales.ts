/**
 * How common locales write a date in numbers. A page's first `Intl.DateTimeFormat` takes longer than drawing all the
 * closed pickers in sight, and these need none until they run. A test compares each with `Intl`.
 */
export const NUMERIC_PATTERNS: Record<string, string> = {
  "month/day/year": "en en-US",
  "day/month/year": "en-AU en-GB en-IE es es-ES fr fr-FR it it-IT pt pt-BR pt-PT",
  "day.month.year": "da da-DK de de-AT de-CH de-DE fi fi-FI nb nb-NO",
  "day-month-year": "nl nl-NL",
  "year-month-day": "sv sv-SE",
};

/** All of these locales use the Gregorian calendar and Latin digits. */
export const numericPatternOf = (locale: string): string | undefined =>
  Object.keys(NUMERIC_PATTERNS).find((pattern: string) => NUMERIC_PATTERNS[pattern]?.split(" ").includes(locale));
