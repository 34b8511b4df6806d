import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { joinPath, parsePaths, resolvePath, splitPath } from "../../src/components/cascade-select/paths.ts";
import { Outline } from "../../src/components/tree-view/outline.ts";
import { toTree } from "../../src/core/json/nodes.ts";
import { fold } from "../../src/families/collection/fold.ts";
import { toEntries } from "../../src/families/collection/json-entries.ts";
import { List } from "../../src/families/collection/model.ts";

const tree = (data) => toTree(data, (problem) => expect.unreachable(problem));

function listWith(labels, settings) {
  const list = Object.assign(new List(), settings);
  list.setEntries(labels.map((label) => ({ value: label, label })));
  return list;
}

describe("fold", () => {
  test.each([
    ["Łódź", "lodz"],
    ["São", "sao"],
    ["Sa\u0303o", "sao"],
    ["ØRESUND", "oresund"],
    ["Straße", "strasse"],
    ["STRAẞE", "strasse"],
    ["İstanbul, Iğdır", "istanbul, igdir"],
    ["Đà Nẵng", "da nang"],
    ["Þórshöfn", "thorshofn"],
    ["Côte d’Ivoire", "cote d'ivoire"],
    ["Βόλος", "βολοσ"],
    ["Ｔokyo", "tokyo"],
  ])("%s is %s", (text, plain) => expect(fold(text)).toBe(plain));

  test("keeps what a sensitivity tells apart", () => {
    expect(["accent", "case", "variant"].map((each) => fold("Ło\u0301dź", each))).toEqual(["łódź", "Lodz", "Łódź"]);
    expect(fold("कि")).not.toBe(fold("का"));
  });
});

describe("List", () => {
  test("Zag's collection sees the filtered entries, and still finds the others", () => {
    const list = listWith(["Ash", "Birch", "Larch"]);
    const collection = list.collection();
    const version = `${collection}`;
    list.filter(" RCH ");
    expect([collection.getValues(), collection.indexOf("Larch"), collection.has("Ash")]).toEqual([
      ["Birch", "Larch"],
      1,
      false,
    ]);
    expect(collection.stringifyMany(["Ash"])).toBe("Ash");
    expect(`${collection}`).not.toBe(version);
  });

  test("typeahead ignores accents, stays on a match as the text grows, and goes round", () => {
    const collection = listWith(["Łódź", "Lodi", "Oslo"]).collection();
    const found = (key, keysSoFar, currentValue) =>
      collection.search(key, { state: { keysSoFar }, currentValue, timeout: 0 });
    expect([found("l", "", null), found("o", "l", "Łódź"), found("l", "", "Łódź"), found("l", "", "Oslo")]).toEqual([
      "Łódź",
      "Łódź",
      "Lodi",
      "Łódź",
    ]);
  });

  test("accepts known values only, and any while it has no entries", () => {
    expect(listWith(["a", "b"]).accept(["x", "b", "a"])).toEqual(["b"]);
    expect(listWith(["a", "1"], { multiple: true }).accept(["a", 1, "a", ""])).toEqual(["a", "1"]);
    expect(listWith(["a"], { acceptsAny: true }).accept("x")).toEqual(["x"]);
    expect(listWith([]).accept(["x"])).toEqual(["x"]);
  });

  test("a repeated entry chooses and takes back the first", () => {
    const list = listWith(["a", "b", "a"], { multiple: true });
    const twin = list.all[2].value;
    expect(list.accept(["b", twin], ["b"])).toEqual(["b", "a"]);
    expect(list.accept(["a", "b", twin], ["a", "b"])).toEqual(["b"]);
  });

  test("JSON leaves take the nearest named ancestor as their group", () => {
    const data = [
      "z",
      { name: "G", disabled: true, children: ["a", { children: ["b"] }] },
      { name: "G", children: ["c"] },
    ];
    const entries = toEntries(tree(data)).map(({ value, group, disabled }) => [value, group, disabled]);
    expect(entries).toEqual([
      ["a", "G", true],
      ["b", "G", true],
      ["c", "G", false],
      ["z", undefined, false],
    ]);
  });
});

describe("paths", () => {
  test("any path survives being posted", () => {
    const id = fc.array(fc.constantFrom("%", "/", "2F", "25", "a")).map((parts) => parts.join(""));
    fc.assert(
      fc.property(fc.array(id, { minLength: 1 }), (path) => void expect(splitPath(joinPath(path))).toEqual(path)),
    );
  });

  test("are read as text or as JSON, with long ids whole", () => {
    expect(parsePaths("a/b, c")).toEqual([["a", "b"], ["c"]]);
    expect(parsePaths('[["a]", 1234567890123456789], ["c"]]')).toEqual([["a]", "1234567890123456789"], ["c"]]);
    expect(parsePaths("[[a]]")).toBeUndefined();
  });

  test("a bare id is found at any depth", () => {
    const root = tree([{ id: "a", children: ["x/y", "b"] }]);
    expect(["b", "a/b", "x/y", "a/c"].map((text) => resolvePath(root, text))).toEqual([
      ["a", "b"],
      ["a", "b"],
      ["a", "x/y"],
      undefined,
    ]);
  });
});

test("an outline counts checked leaves, and tells repeated ids apart", () => {
  const outline = new Outline();
  expect(outline.index(tree([{ id: "a", children: ["b", { id: "c", children: ["d"] }] }, "b"]))).toBe("b");
  const checked = ["d"];
  outline.context = () => checked;
  expect(["a", "b", "c"].map((id) => outline.checkedOf(id))).toEqual(["indeterminate", false, true]);
  expect(outline.collection.getIndexPath("d")).toEqual([0, 1, 0]);
  expect(outline.places.get(outline.root.children[1].id).given).toBe("b");
});
