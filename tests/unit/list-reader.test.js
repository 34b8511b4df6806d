// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addressOf,
  endsWithSeparator,
  readList,
  readPrintedList,
  respellList,
  writePrintedList,
} from "../../src/core/text/lists/index.ts";
import { seeded } from "../support/properties.js";

test.each([
  [" a, b,,c ,", ",", ["a", "b", "c"]],
  ["New York\r\nOslo\r\nLima\r\n", ",", ["New York", "Oslo", "Lima"]],
  ["a\tb\t\tc", ",", ["a", "b", "c"]],
  ["Paris, Texas\nOslo", undefined, ["Paris, Texas", "Oslo"]],
  ['"two\nlines"\n"5"" disk"', ",", ["two lines", '5" disk']],
  ['"Lee, Ann", “Ng, Bo”, „Öz, Can“', ",", ["Lee, Ann", "Ng, Bo", "Öz, Can"]],
  ['5" disk, "Weird Al" Yankovic', ",", ['5" disk', '"Weird Al" Yankovic']],
  ["東京、大阪，京都", ",", ["東京", "大阪", "京都"]],
  ["\ufeff\u202aa\u202c،\u200fb", ",", ["a", "b"]],
  ['a  "b c"\u3000d', " ", ["a", "b c", "d"]],
  ["a.b|c", "|", ["a.b", "c"]],
  ["a;b😀 c", /[; ]*/u, ["a", "b😀", "c"]],
  ["a@x.no; b@x.no", ",", ["a@x.no", "b@x.no"]],
  ['"Lee, Ann" <a@x.no>, Bo Ng <b@x.no>', " ", ['"Lee, Ann" <a@x.no>', "Bo Ng <b@x.no>"]],
  ["Lee, Ann <a@x.no>; Ng, Bo <b@x.no>", ",", ["Lee, Ann <a@x.no>", "Ng, Bo <b@x.no>"]],
  ["red, Ann <a@x.no>", ",", ["red", "Ann <a@x.no>"]],
  ["a;b", ",", ["a;b"]],
  ['"exact phrase",', ",", ['"exact phrase"']],
  ['"a","b"', ",", ["a", "b"]],
  ['"a, b"', ",", ["a, b"]],
])("%j with the delimiter %s is %j", (text, delimiter, value) => {
  expect(readList(text, delimiter)).toEqual({ value });
});

test("an open quotation is refused, and a delimiter within it ends no item", () => {
  expect(readList('a, "b, c', ",")).toEqual({ problem: "open-quote" });
  const texts = ["a,", '"a,', '"a,",', "a,b", ""];
  expect(texts.map((text) => endsWithSeparator(text, ","))).toEqual([true, false, true, false, false]);
});

test("a recipient has an address", () => {
  const items = ['"a@x.no" <a@x.no>', "Ann <a@x.no>", "<a@x.no>", "a@x.no", "<b>"];
  expect(items.map(addressOf)).toEqual(["a@x.no", "a@x.no", "a@x.no", undefined, undefined]);
});

test.each([
  ['a,"b, c"', ["a", "b, c"]],
  ['"q",東京、大阪', ['"q"', "東京、大阪"]],
  ['"a,b', ['"a', "b"]],
  ['"Lee, Ann" <a@x.no>,b@x.no', ['"Lee, Ann" <a@x.no>', "b@x.no"]],
])("the printed %j is %j, and goes back as it came", (text, items) => {
  expect(readPrintedList(text, ",")).toEqual(items);
  expect(writePrintedList(items, ",")).toBe(text);
});

const bits = fc.constantFrom(..."ab é,;、\"“”„«»|<>@😀'\\", "Ann <a@x.no>", "b@x.no");
const item = fc.string({ unit: bits, minLength: 1, maxLength: 5 }).filter((text) => text === text.trim());
const items = fc.array(item, { maxLength: 5 });
const delimiter = fc.constantFrom(",", ";", " ", "|", ", ");

test("any items are read back from the text that is posted, and from the text that is left to mend", () => {
  const property = fc.property(items, delimiter, (list, mark) => {
    expect(readPrintedList(writePrintedList(list, mark), mark)).toEqual(list);
    expect(readList(respellList(list, mark), mark).value).toEqual(list);
  });
  fc.assert(property, seeded(500));
});

test("the cells that a spreadsheet copies arrive whole", () => {
  const copied = (cell) => (/"|^[“”„«]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const property = fc.property(items, fc.constantFrom("\t", "\n", "\r\n"), (cells, gap) => {
    expect(readList(`${cells.map(copied).join(gap)}\r\n`, undefined).value).toEqual(cells);
  });
  fc.assert(property, seeded(300));
});

test("reading drops nothing but separators and quotation marks", () => {
  const kept = (text) => text.replace(/[\s,;、|"“”„«»]/g, "");
  const property = fc.property(fc.string({ unit: bits, maxLength: 20 }), delimiter, (text, mark) => {
    const { value } = readList(text, mark);
    if (value) expect(kept(value.join(""))).toBe(kept(text));
  });
  fc.assert(property, seeded(500));
});
