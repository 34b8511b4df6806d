/** Recognises amounts that are written for people, and whose text says nothing of their order: `1.2K`, `3 days ago`, `1h 5m`. */
import { cached } from "../../../core/text/intl.js";

const SAMPLE = 50;
const SPANS: Intl.RelativeTimeFormatUnit[] = ["second", "minute", "hour", "day", "week", "month", "year"];
/** Between them, these take every plural form. */
const COUNTS = [1, 2, 5, 11];
const DURATION = /^((w|d|h|m|min|s|ms)( |$))+$/;

const wordsOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}]+/gu, " ")
    .trim();

const wordings = cached((locale: string): Set<string> => {
  const compact = new Intl.NumberFormat(locale, { notation: "compact" });
  const relative = new Intl.RelativeTimeFormat(locale);
  const texts = COUNTS.flatMap((count: number) => [
    ...[1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e12].map((size: number) => compact.format(count * size)),
    ...SPANS.flatMap((span) => [relative.format(count, span), relative.format(-count, span)]),
  ]);
  return new Set(["", "k", "m", "b", ...texts.map(wordsOf)]);
});

export function problemOfMeasures(texts: string[], locale: string): string | undefined {
  const examples = new Map(texts.slice(0, SAMPLE).map((text: string) => [wordsOf(text), text]));
  const isMeasure = (words: string): boolean => DURATION.test(words) || wordings(locale).has(words);
  if (examples.size < 2 || ![...examples.keys()].every(isMeasure)) return;
  const [first, second] = examples.values();
  return `its cells have different units, as "${first}" and "${second}" do`;
}
