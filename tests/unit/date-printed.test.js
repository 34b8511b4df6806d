// @vitest-environment node
import { expect, test } from "vitest";
import { detectFormat, parseFormat, readPrinted, writePrinted } from "../../src/core/text/dates/index.ts";

const EDIT = "2027-09-08T07:05";

test.each([
  ["de", "03.04.2026", "2026-04-03", "08.09.2027"],
  ["en", "03.04.2026", "2026-04-03", "08.09.2027"],
  ["de", "3.4.26", "2026-04-03", "8.9.27"],
  ["de", "19.12.24", "2024-12-19", "08.09.27"],
  ["th", "1 ม.ค. 1975", "1975-01-01", "8 ก.ย. 2027"],
  ["de", "3. April 2026", "2026-04-03", "8. September 2027"],
  ["de", "03.04.2026 18:45", "2026-04-03T18:45", "08.09.2027 07:05"],
  ["fi", "3.4.2026 18.45", "2026-04-03T18:45", "8.9.2027 07.05"],
  ["en", "04/03/2026", "2026-04-03", "09/08/2027"],
  ["en", "25/12/2026", "2026-12-25", "08/09/2027"],
  ["en-GB", "04/03/2026", "2026-03-04", "08/09/2027"],
  ["nl", "03-04-2026", "2026-04-03", "08-09-2027"],
  ["en", "April 3, 2026", "2026-04-03", "September 8, 2027"],
  ["en", "Jan. 3, 2026, 6:45 p.m.", "2026-01-03T18:45", "Sept. 8, 2027, 7:05 a.m."],
  ["en", "03-APR-2026", "2026-04-03", "08-SEP-2027"],
  ["en", "4/3/2026 6:45:00 PM", "2026-04-03T18:45", "9/8/2027 7:05:00 AM"],
  ["fr", "Fri, 03 Apr 2026 18:45:00 +0200", "2026-04-03T18:45", "Wed, 08 Sep 2027 07:05:00 +0200"],
  ["es", "3 de abril de 2026", "2026-04-03", "8 de septiembre de 2027"],
  ["ru", "3 апреля 2026 г.", "2026-04-03", "8 сентября 2027 г."],
  ["ja", "2026年4月3日", "2026-04-03", "2027年9月8日"],
  ["ar-EG", "٠٣/٠٤/٢٠٢٦", "2026-04-03", "٠٨/٠٩/٢٠٢٧"],
  ["th", "2026-04-03", "2026-04-03", "2027-09-08"],
  ["en", "20260403", "2026-04-03", "20270908"],
  ["en", "2026-04-03 18:45:00", "2026-04-03T18:45", "2027-09-08 07:05:00"],
  ["en", "2026-04-03 18:45:00 UTC", "2026-04-03T18:45", "2027-09-08 07:05:00 UTC"],
  ["en", "2026-04-03T18:45:00.123456-05:00", "2026-04-03T18:45:00.123456", "2027-09-08T07:05:00.000000-05:00"],
  ["en", "2026-04-03T18:45:00.000Z", "2026-04-03T18:45", "2027-09-08T07:05:00.000Z"],
  ["en", "0930-04-03", "0930-04-03", "2027-09-08"],
  ["en", "04/2026", "2026-04", "09/2027"],
  ["en", "2026", "2026", "2027"],
  ["en", "18:45:00", "18:45", "07:05:00"],
])("in %s, %s is %s and an edit is written as %s", (locale, text, iso, edited) => {
  const { value: format } = detectFormat(text, { locale });
  expect(readPrinted(text, format)).toEqual({ value: iso });
  expect(writePrinted(EDIT, format)).toBe(edited);
});

test.each([
  ["de", "04/03/2026", "ambiguous"],
  ["sv", "04/04/2026", "ambiguous"],
  ["en", "April 3rd, 2026", "unreadable"],
  ["en", "31.02.2026", "unreadable"],
  ["en", "next week", "unreadable"],
  ["en", "about 2026-04-03", "unreadable"],
  ["en", "2026-W14", "unreadable"],
  ["en", "1775241900", "unreadable"],
  ["he", "1 בינואר 1984", "unreadable"],
  ["th", "03/04/2569", "unreadable"],
])("in %s, no format is taken from %s", (locale, text, problem) => {
  expect(detectFormat(text, { locale }).problem).toBe(problem);
});

test.each([
  ["dd.MM.yyyy", "08.09.2027"],
  ["%d.%m.%Y", "08.09.2027"],
  ["DD/MM/YYYY", "08/09/2027"],
  ["%-d %B %Y", "8 September 2027"],
  ["EEE, d MMM yy 'at' h:mm a", "Wed, 8 Sep 27 at 7:05 AM"],
  ["%F %T %z", "2027-09-08 07:05:00 +0200"],
  ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2027-09-08T07:05:00.000+02:00"],
  ["yyyyMMddHHmm", "202709080705"],
])("the pattern %s writes and reads %s", (pattern, text) => {
  const format = parseFormat(pattern, "en");
  expect(writePrinted(EDIT, format, "Europe/Oslo")).toBe(text);
  expect(readPrinted(text, format).value).toBe(format.kind === "date" ? "2027-09-08" : EDIT);
});

test.each(["", "dd.MM", "dd.mm.yyyy", "yyyy-MM-dd hh:mm", "%Y-%j", "%d.%m.%", "short"])(
  "%j is no format",
  (pattern) => {
    expect(parseFormat(pattern, "en")).toBeUndefined();
  },
);
