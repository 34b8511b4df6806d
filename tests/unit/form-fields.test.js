// @vitest-environment node
import { describe, expect, test } from "vitest";
import { closeGaps, resolvePath } from "../../src/form/fields/places.ts";
import { itemAt } from "../../src/form/fields/spots.ts";
import dates from "../../src/form/values/date-text.ts";
import { meaningFor } from "../../src/form/values/meaning.ts";
import { readNumberText } from "../../src/form/values/number-text.ts";
import { parseName, toPointer } from "../../src/form/values/paths.ts";
import { readDateText, readString } from "../../src/form/values/text.ts";
import { field, list, modelOf } from "./form-model.js";

describe("places", () => {
  const outer = list("/orders", 3).rows[2];
  const inner = list("/orders/2/lines", 2, { row: outer }).rows[1];

  test.each([
    ["./price", "/orders/2/lines/1/price"],
    ["price", "/orders/2/lines/1/price"],
    [".", "/orders/2/lines/1"],
    ["../note", "/orders/2/note"],
    ["/orders/0/lines/0/price", "/orders/2/lines/1/price"],
    ["/orders/0/note", "/orders/2/note"],
    ["/customer", "/customer"],
  ])("in an inner row, %s leads to %s", (text, path) => {
    expect(toPointer(resolvePath(text, inner))).toBe(path);
  });

  test("an index only gives order, unless the schema says that it is a key", () => {
    const places = ["a[1700000000000]", "a[9]", "a[10]"].map((name) => ({ keys: parseName(name) }));
    const pathsWith = (type) => closeGaps(places, { typesAt: () => [type] }).map(({ path }) => path);
    expect(pathsWith("array")).toEqual(["/a/2", "/a/0", "/a/1"]);
    expect(pathsWith("object")).toEqual(["/a/1700000000000", "/a/9", "/a/10"]);
  });
});

test("the model knows what holds its fields, and which spots have gone", () => {
  const [kept, dropped] = [field("/address/city"), field("/name")];
  const model = modelOf(kept, dropped, list("/copy/rows", 0, { isMirror: true }));
  expect([...model.containers]).toEqual(["", "/address"]);
  model.allFields = [kept];
  expect(model.index()).toEqual([dropped]);
});

test("an error in a list of inputs shows at its item, or else at the first that is active", () => {
  const items = [field("/tags/0", "a", { active: false }), field("/tags/1", "b"), field("/tags/2", "c")];
  const tags = field("/tags", [], { items });
  expect(itemAt(tags, "/tags/2")).toBe(items[2]);
  expect(itemAt(tags, "/tags")).toBe(items[1]);
});

describe("texts", () => {
  test("the schema gives the meaning, and else the type of the control", () => {
    expect(meaningFor([{ type: ["string", "null"] }], "number").types).toEqual(["string"]);
    expect(meaningFor([], "range").types).toEqual(["number"]);
    expect(meaningFor([{ format: "date-time" }]).dateKind).toBe("datetime");
    expect(meaningFor([{ format: "date" }, { format: "time" }]).dateKind).toBeUndefined();
  });

  test("spaces go only where the schema would refuse them", () => {
    const read = (node, mayTrim = true) => readString(" a@b.no ", meaningFor([node]), mayTrim);
    expect(read({ type: "string" })).toEqual({ value: " a@b.no " });
    expect(read({ format: "email" })).toEqual({ value: "a@b.no", tidy: "a@b.no" });
    expect(read({ format: "email" }, false)).toEqual({ value: " a@b.no " });
  });

  test("a pasted number loses its direction marks, which a server could not read", () => {
    expect(readNumberText("\u2068-12\u2069", { types: ["number"], locale: "en" })).toEqual({ value: -12, tidy: "-12" });
  });

  test("a date becomes ISO in the data, and keeps the server's format in the control", () => {
    const context = { dateKind: "date", locale: "de", printed: "31.01.2026" };
    expect(readDateText("24.12.2026", context, dates).value).toBe("2026-12-24");
    expect(readDateText("2026-12-24", context, dates)).toEqual({ value: "2026-12-24", tidy: "24.12.2026" });
    expect(readDateText(" 24.12.2026", context, undefined).value).toBe("24.12.2026");
  });
});
