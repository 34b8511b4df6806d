// @vitest-environment node
import { describe, expect, test } from "vitest";
import { fitIso, readDate, readDateList, readDateRange } from "../../src/core/text/dates/index.ts";

const answer = (reader) => (locale, text, context) => {
  const { value, problem } = reader(text, { locale, today: "2026-04-03", timeZone: "UTC", ...context });
  return value ?? problem;
};
const [read, range, list] = [readDate, readDateRange, readDateList].map(answer);

/** Rows of cells between bars. */
const table = (text) =>
  text
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));

test.each(
  table(`
  de | 5.3.24
  de | 5. März 2024
  de | 5 marz 24
  de | Di., 05.03.2024
  de | 05032024
  de | 050324
  de | 20240305
  de | Tue, 5 Mar 2024 23:30:00 -0800 (PST)
  de | 5.3.2024 14.30 Uhr
  cs | 5. 3. 2024
  cs | 5. března 2024
  da | 5/3-2024
  en-GB | 5-3-2024
  en-GB | the 5th of March, 2024
  en-GB | 05-Mar-24
  en | 3/5/24
  en | 3/5/2024 0:00
  en | "3/5/2024"
  en | Tues, Mar 5 '24
  en | 5 marc 2024
  en | Tue Mar 05 2024 14:30:00 GMT+0100 (Central European Standard Time)
  en | Tue Mar  5 14:30:00 UTC 2024
  en | 2024/3/5
  en | 2024–03–05
  en | \u200e3/\u200e5/\u200e2024\u00a0
  en | 2024-065
  en | 2024-W10-2
  en | 2024W102
  en | 20240305T233000Z
  en | 2024-03-05T23:30:00.123456-08:00
  en | 2024年3月5日
  es | mar, 5 mar 2024
  es | 5 de marzo de 2024
  fr | mardi 5 mars 2024 à 14h30
  fr | Tue, 5 Mar 2024 14:30:00 +0100
  sv | 24-3-5
  sv | 5 mars 2024
  tr | 5 MART 2024 SALI
  ru | 5 марта 2024 г.
  ja | ２０２４年３月５日（火）
  ja | 令和6年3月5日
  ja | R6.3.5
  ko | 2024년 3월 5일
  zh-TW | 民國113年3月5日
  ar-EG | ٥/٣/٢٠٢٤
  fa | ۱۴۰۲/۱۲/۱۵
  fa | 1402-12-15
  fa | 2024-03-05
  fa | 2024/3/5
  fa | 5 March 2024
  th | 5/3/2567
  th | 5/3/67
  th | 5/3/2024
  th | 5 มี.ค. ค.ศ. 2024`),
)("%s reads %s as 5 March 2024", (locale, text) => expect(read(locale, text)).toBe("2024-03-05"));

test.each(
  table(`
  es | mar, 2 abr 2024 | 2024-04-02
  fr | 1er mai 2024 | 2024-05-01
  ja | 令和元年5月1日 | 2019-05-01
  ja | 昭和64年1月7日 | 1989-01-07
  sv | 25/3/2024 | 2024-03-25
  en-GB | 5/3 | 2026-03-05
  en | 10/12/1492 | 1492-10-12
  en | 12/31/9999 | 9999-12-31
  en | 0930-03-05 | 0930-03-05
  de | 31.2.2024 | impossible
  de | 29.2.2023 | impossible
  de | 0.3.2024 | impossible
  de | 2024-02-31 | impossible
  de | 2023-366 | impossible
  de | 2024-W53-1 | impossible
  ja | 平成40年1月1日 | impossible
  de | 5.13.2024 | order
  de | 2024-03 | incomplete
  de | 2024-W10 | incomplete
  de | März 2024 | incomplete
  de | 5 | incomplete
  de | 5.3.202 | year
  de | 5.3.0202 | year
  de | 5.3.20245 | year
  de | 20245-03-05 | year
  de | 5.3.0000 | year
  th | 5/3/1481 | year
  ar-EG | 24/8/1445 | year
  en | 45356 | serial
  en | 45356.5 | serial
  en | Mon, Mar 5 2024 | weekday
  sv | 5/3/2024 | ambiguous
  sv | 2024-315 | ambiguous
  fr-CA | 1970-01-05:21 h 06 | unreadable
  fr | 5 jui 2024 | ambiguous
  en | 3/5/2024 24:00 | ambiguous
  en | 3/5/2024 25:00 | time
  de | 5.3.2024.1 | unreadable
  de | 5 Marmelade 2024 | unreadable
  de | 5 März April 2024 | unreadable
  de | morgen | unreadable
  en | /10/07 | unreadable
  en | 12/ /08 | unreadable
  de | 06.1 0.08 | unreadable
  en | 3/5/2024 :02 pm | unreadable
  en | 5-19 March | unreadable
  en | March 5-19 | unreadable
  en | 3/5-19 | unreadable
  en | March 5, 44 BC | unreadable
  en | before 3/5/2024 | unreadable
  en | >3/5/2024 | unreadable
  en | 3/5/2024? | unreadable
  en | 3/5/2024 3/6/2024 | unreadable`),
)("%s answers %s with %s", (locale, text, wanted) => expect(read(locale, text)).toBe(wanted));

test("a two-digit year is within 79 years back and 20 ahead, unless the field says otherwise", () => {
  expect(read("en-GB", "1/1/46")).toBe("2046-01-01");
  expect(read("en-GB", "1/1/47")).toBe("1947-01-01");
  expect(read("en-GB", "1/5/26", { max: "2026-04-03" })).toBe("1926-05-01");
  expect(read("en-GB", "1/1/60", { min: "2026-01-01" })).toBe("2060-01-01");
  expect(read("en-GB", "1/1/25", { min: "2026-01-01" })).toBe("2025-01-01");
  expect(read("en-GB", "1/1/30", { min: "2026-01-01", max: "2026-12-31" })).toBe("2030-01-01");
  expect(read("en-GB", "1/2/44", { birthday: true })).toBe("1944-02-01");
  expect(read("en-GB", "1/2/26", { birthday: true })).toBe("2026-02-01");
  expect(read("en-GB", "1/5/26", { birthday: true })).toBe("1926-05-01");
  expect(read("en-GB", "1/5", { birthday: true })).toBe("incomplete");
});

test("a bound that reaches an unusual year admits it", () => {
  expect(read("en-GB", "5/3/930", { min: "0800-01-01" })).toBe("0930-03-05");
  expect(read("en-GB", "5/3/202", { max: "2030-01-01" })).toBe("year");
});

test.each(
  table(`
  datetime | en | 3/5/24 2:30 pm | 2024-03-05T14:30
  datetime | en | 3/5/24 12am | 2024-03-05T00:00
  datetime | en | 3/5/24 | 2024-03-05T00:00
  datetime | en | 3/5/2024 14 | 2024-03-05T14:00
  datetime | en | Mar 5 10am | 2026-03-05T10:00
  datetime | en | Mar 5 10 | year
  datetime | en | March 5, 2024, noon | 2024-03-05T12:00
  datetime | en | 12/31/24 24:00 | 2025-01-01T00:00
  datetime | en | 2024-03-05 14:30:07.250 | 2024-03-05T14:30:07.25
  datetime | en | 2024-03-05T14:30Z | 2024-03-05T14:30
  datetime | en | 2024-03-05T14:30+01:00 | zone
  datetime | en | 3/5/24 2:30 pm EST | zone
  datetime | en | 3/5/24 2:60 | time
  datetime | en | 3/5/24 14:30 am | time
  datetime | en | 14:30 | incomplete
  datetime | de | 5.3.24 9.05 Uhr | 2024-03-05T09:05
  datetime | de | 5.3. 10 Uhr | 2026-03-05T10:00
  datetime | fr | 5 mars 14h30 | 2026-03-05T14:30
  datetime | ja | 2024年3月5日 午後2時30分 | 2024-03-05T14:30
  time | en | 10am | 10:00
  time | en | 2:30:07 p.m. | 14:30:07
  time | en | 930 | 09:30
  time | en | 1430 | 14:30
  time | en | 24:00 | 00:00
  time | en | 24:01 | time
  time | en | 10:00-11:00 | zone
  time | en | 3/5/2024 | incomplete
  time | fr | 14h30 | 14:30
  time | fi | 14.30 | 14:30
  month | en | 3/24 | 2024-03
  month | en | March 2024 | 2024-03
  month | en | 2024-03 | 2024-03
  month | en | March | incomplete
  month | fa | 1403/01 | year
  year | en | 98 | 1998
  year | th | 2567 | 2024`),
)("a %s in %s: %s gives %s", (kind, locale, text, wanted) => expect(read(locale, text, { kind })).toBe(wanted));

test("a zone is taken where it is the field's own on that day", () => {
  const inOslo = (text) => read("en", text, { kind: "datetime", timeZone: "Europe/Oslo" });
  expect(inOslo("Tue, 5 Mar 2024 14:30:00 +0100")).toBe("2024-03-05T14:30");
  expect(inOslo("5 Jul 2024 14:30 CEST")).toBe("2024-07-05T14:30");
  expect(inOslo("5 Jul 2024 14:30:00 +0100")).toBe("zone");
});

describe("several dates in one text", () => {
  test.each(
    table(`
    en | Mar 5 – 9, 2024
    en | 5-9 March 2024
    en | from 3/5/2024 to 3/9/2024
    en | 3/5/2024-3/9/2024
    en | 3/5/2024\t3/9/2024
    en | 2024-03-05/2024-03-09
    en | 2024-03-05 - 2024-03-09
    de | 5.–9.3.2024
    de | 5.3. bis 9.3.24
    fr | mar. 5 – sam. 9 mars 2024
    lv | 2024. gada 5.–9. marts
    ja | 2024年3月5日～9日`),
  )("%s reads the range %s", (locale, text) => expect(range(locale, text)).toEqual(["2024-03-05", "2024-03-09"]));

  test("a range may cross New Year, and may not run backwards", () => {
    expect(range("en", "Dec 28 – Jan 3, 2025")).toEqual(["2024-12-28", "2025-01-03"]);
    expect(range("en", "Mar 9 – 5, 2024")).toBe("reversed");
    expect(range("en", "Mar 9 – Mar 5, 2024")).toBe("reversed");
    expect(range("en", "13-02-24")).toBe("unreadable");
  });

  test.each([
    "3/5/24; 3/9/24;",
    "3/5/24\r\n3/9/24\r\n",
    "3/5/24 3/9/24",
    "Mar 5, 2024, Mar 9, 2024",
    "2024-03-05,2024-03-09",
  ])("the list %j", (text) => expect(list("en", text)).toEqual(["2024-03-05", "2024-03-09"]));

  test("one bad entry refuses the list", () => expect(list("en", "3/5/24; 2/30/24")).toBe("impossible"));
});

test.each(
  table(`
  2026-04-03T23:45:00-08:00 | date | 2026-04-03
  2026-04-03 18:45:00 UTC | datetime-local | 2026-04-03T18:45
  2026-04-03 18:45:07.123456+02 | datetime-local | 2026-04-03T18:45:07.123
  2026-04-03T18:45+02:00[Europe/Oslo] | datetime-local | 2026-04-03T18:45
  20260403T184507Z | time | 18:45:07
  18:45:00Z | time | 18:45
  2026-04-03 | datetime-local | 2026-04-03T00:00
  2026-04-03 | month | 2026-04
  2027-01-01 | week | 2026-W53
  2026-W14 | week | 2026-W14
  12026-04-03 | date | 12026-04-03
  2026-04 | date | incomplete
  2026-04-03 | time | incomplete
  2026-02-30 | date | impossible
  03.04.2026 | date | unreadable`),
)("%s fits an input of type %s as %s", (text, type, wanted) => {
  const { value, problem } = fitIso(text, type);
  expect(value ?? problem).toBe(wanted);
});
