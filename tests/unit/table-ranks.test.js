// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { rankColumn } from "../../src/components/data-table/values/ranks.js";
import { seeded } from "../support/properties.js";

/** A text that starts with `=` is a sort value. */
function sort(texts, locale, declared) {
  const cells = texts.map((text) => (text[0] === "=" ? { text: text.slice(1), isPlain: true } : { text }));
  const { ranks, tiers, problem } = rankColumn(cells, locale, declared);
  const order = [...texts.keys()].sort((a, b) => tiers[a] - tiers[b] || ranks[a] - ranks[b]);
  return { sorted: order.map((index) => texts[index]), problem };
}

test.each([
  ["en", "apple|Émile|Eve|Zoë|"],
  ["de", "Äpfel|Birne|Zwiebel"],
  ["sv", "Birne|Zwiebel|Äpfel"],
  ["en", "INV-9|INV-10|INV-100"],
  ["en", "1901|Acme|Bolt|Crux|Dune|Echo"],
  ["en", "($1,200.00)|-$42.00|$0.50|$9|$89.90|$1,250.00|n/a|—"],
  ["de", "−3,5 %|0,25 %|12 %|1.000 %"],
  ["de", "9,50 €|12,- €|1.250,00 €"],
  ["fr", "999,5|1\u202f000|12\u202f000,25"],
  ["ar-EG", "٩|١٠٫٥|١٬٠٠٠"],
  ["en", "12,5|999|1.234|1.234.567"],
  ["de", "12.5|1,234|1,234.50"],
  ["en", "1.25 kg|1.5 kg|1,200 kg"],
  ["en", "1 day|2 days|1,000 days"],
  ["en", "1e-3|.5|2|1e3"],
  ["en", "9007199254740992|9007199254740993|19007199254740992"],
  ["de", "=-2|=1.25|=1.5|3,5|=10"],
  ["en", "=2026-03-01T23:00:00+09:00|=2026-03-01T15:00:00Z|=2026-03-02|=2026-03-31T00:00"],
  ["en-US", "12/1/2025|1/2/2026|2/1/2026"],
  ["en-GB", "2/1/2026|1/2/2026|1/12/2026"],
  ["en-US", "02/01/2026|25/01/2026|01/02/2026"],
  ["en", "02.01.2026|01.02.2026"],
  ["de", "28. Dez. 2025|5. März 2026|1. Mai 2026"],
  ["ja", "2025年12月28日|2026年3月5日|2026年10月1日"],
  ["en", "Dec 1, 2025, 1:37 AM|Dec 2, 2025, 12:24 AM|Dec 3, 2025, 12:25 AM"],
  ["en", "December 2025|March 2026|April 2026"],
  ["en", "12:05 AM|9:30 AM|12:15 PM|1:20 PM|11:00 PM"],
  ["en", "Dec. 28, 2025, 9:15 p.m.|March 5, 2026, 8 a.m.|March 5, 2026, 1:30 p.m."],
])("in %s, the order is %s", (locale, list) => {
  const texts = list.split("|");
  expect(sort(texts.toReversed(), locale)).toEqual({ sorted: texts, problem: undefined });
});

test.each([
  ["en", "1/2/2026|2/1/2026", /day or with the month/],
  ["en-US", "1/25/2026|1/26/2026|27/1/2026", /"27\/1\/2026" is not like/],
  ["en-US", "Jan 5, 2026|Jan 6, 2026|Feb 31, 2026", /"Feb 31, 2026"/],
  ["en", "Dec 28|Jan 5", /no year/],
  ["en", "900 KB|1.2 MB", /different units/],
  ["en", "1,234.50|1.234,50", /decimal mark/],
  ["en", "10|20|about 15", /"about 15"/],
])("in %s, %s is not sorted in silence", (locale, list, problem) => {
  expect(sort(list.split("|"), locale).problem).toMatch(problem);
});

test("a declared sort settles what the cells leave open", () => {
  expect(sort(["1/2/2026", "2/1/2026"], "en", "dmy")).toEqual({ sorted: ["2/1/2026", "1/2/2026"] });
  expect(sort(["1.10", "1.9"], "en", "text")).toEqual({ sorted: ["1.9", "1.10"] });
  expect(sort(["A1", "B2"], "en", "number").problem).toMatch(/"A1"/);
});

const LOCALES = fc.constantFrom("en-US", "en-GB", "en-IN", "de", "de-CH", "fr", "es", "sv", "pl", "pt-BR", "ja");

function expectOrder(values, format, locale) {
  const texts = [...new Set(values.toSorted((a, b) => a - b).map((value) => format.format(value)))];
  const mixed = [...new Set(values.map((value) => format.format(value)))];
  expect(sort(mixed, locale)).toEqual({ sorted: texts, problem: undefined });
}

test("numbers that Intl prints come out in order", () => {
  const styles = fc.constantFrom({}, { style: "currency", currency: "EUR" }, { style: "percent" });
  const numbers = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 2 });
  const property = fc.property(LOCALES, styles, numbers, (locale, style, cents) => {
    expectOrder(
      cents.map((each) => each / 100),
      new Intl.NumberFormat(locale, style),
      locale,
    );
  });
  fc.assert(property, seeded(200));
});

test("dates that Intl prints come out in order", () => {
  const days = fc.constantFrom(
    { year: "numeric", month: "numeric", day: "numeric" },
    { year: "numeric", month: "short", day: "numeric" },
  );
  const clocks = fc.constantFrom({}, { hour: "numeric", minute: "2-digit" });
  // Close together, so that many share a shape.
  const hours = fc.array(fc.integer({ min: 0, max: 2000 }), { minLength: 2, maxLength: 40, size: "max" });
  const property = fc.property(LOCALES, days, clocks, hours, (locale, day, clock, list) => {
    const format = new Intl.DateTimeFormat(locale, { ...day, ...clock, timeZone: "UTC" });
    expectOrder(
      list.map((hour) => Date.UTC(2025, 11, 1, hour, hour % 60)),
      format,
      locale,
    );
  });
  fc.assert(property, seeded(200));
});

test.each([
  ["en", ["1.2K", "3M", "5", "45K", "900"], true],
  ["de", ["1,2 Mio.", "3 Mrd.", "45 Mio."], true],
  ["en", ["2 hours ago", "3 days ago", "5 minutes ago"], true],
  ["de", ["vor 2 Stunden", "vor 3 Tagen"], true],
  ["en", ["1d 2h", "1h 5m", "2h", "45m"], true],
  ["en", ["12 Main Street", "3 High Road", "7 Quay"], false],
  ["en", ["12A", "12C", "3F"], false],
  ["en", ["2 days ago", "10 days ago"], false],
])("in %s, the order of %j is in doubt: %s", (locale, texts, isInDoubt) => {
  const cells = texts.map((text) => ({ text }));
  expect(!!rankColumn(cells, locale).problem).toBe(isInDoubt);
});
