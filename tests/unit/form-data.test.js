// @vitest-environment node
import { describe, expect, test, vi } from "vitest";
import { planChange } from "../../src/form/data/change.ts";
import { meetsCondition } from "../../src/form/data/conditions.ts";
import { keepExtras, takePlaceable } from "../../src/form/data/extras.ts";
import { StartingData } from "../../src/form/data/starting-data.ts";
import { Store } from "../../src/form/data/store.ts";
import { visibleData } from "../../src/form/data/visible.ts";
import { DataWriter } from "../../src/form/data/writer.ts";
import { field, list, modelOf } from "./form-model.js";

const dataOf = (model) => new Store(model).data;
const withRows = () => modelOf(list("/rows", 2), field("/rows/0/n", "a"), field("/rows/1/n", "b"));

describe("the store", () => {
  test("leaves out blanks, tokens, disabled fields and rows that have not joined", () => {
    const model = modelOf(
      field("/name", "Ada"),
      field("/address/city", undefined),
      field("/csrf", "x", { ignored: true }),
      field("/old", "x", { disabled: true }),
      list("/rows", 1),
      field("/rows/1/n", "x", { row: { pending: {} } }),
    );
    expect(dataOf(model)).toEqual({ name: "Ada", rows: [{}] });
  });

  test("a snapshot keeps the data of its commit", () => {
    const name = field("/name", "Ada");
    const store = new Store(modelOf(name));
    store.commit();
    const before = store.snapshot();
    name.entry = { keys: name.keys, value: "Grace" };
    store.commit();
    expect([before(), store.snapshot()()]).toEqual([{ name: "Ada" }, { name: "Grace" }]);
  });
});

describe("a change", () => {
  test.each([
    ["/rows/1/n", "c", [{ n: "a" }, { n: "c" }], "/rows/1/n"],
    ["/rows/0", undefined, [{ n: "b" }], "/rows"],
    ["/rows/2/n", "c", [{ n: "a" }, { n: "b" }, { n: "c" }], "/rows"],
  ])("of %s to %s is written from the right place", (pointer, value, rows, path) => {
    expect(planChange(withRows(), pointer, value)).toEqual({ data: { rows }, path });
  });

  test("of the whole data needs an object", () => {
    expect(() => planChange(withRows(), "", [])).toThrow("must be an object");
  });

  test("fills the rows before their fields", () => {
    const calls = [];
    const fields = { write: ({ path }, value) => calls.push(`${path}=${value}`) };
    const rows = {
      fill: ({ path }, { length }) => calls.push(`${length} in ${path}`),
      scan: () => calls.push("scan"),
      prepare() {},
      written() {},
    };
    new DataWriter(withRows(), fields, rows).writeAt("/rows/0", undefined);
    expect(calls).toEqual(["1 in /rows", "scan", "/rows/0/n=b", "/rows/1/n=undefined"]);
  });
});

describe("data that no control holds", () => {
  test("stays with its row, or with the form", () => {
    const model = withRows();
    const data = { version: 3, rows: [{ n: "a" }, { n: "b", id: 7 }] };
    keepExtras(model, data, false);
    expect(model.lists[0].rows[1].extras).toEqual([{ keys: ["id"], value: 7 }]);
    expect(dataOf(model)).toEqual(data);
  });

  test("goes to a control that arrives, and a draft's only once", () => {
    const model = modelOf(field("/a"), field("/b"));
    const [a, b, c] = ["a", "b", "c"].map((key) => ({ keys: [key], value: key }));
    Object.assign(model, { extras: [a, c], unplaced: [b, c] });
    expect(takePlaceable(model)).toEqual({ given: [a], drafted: [b] });
    expect(model.unplaced).toEqual([c]);
  });
});

describe("starting data", () => {
  function start(...texts) {
    const [writeAt, report, onFailure] = [vi.fn(), vi.fn(), vi.fn()];
    const queue = [...texts];
    const env = { options: { json: "d" }, report, readNewJson: (_, __, parse) => [parse(queue.shift()), true] };
    const starting = new StartingData(env, { writeAt }, onFailure);
    for (const _ of texts) starting.apply({});
    return {
      written: writeAt.mock.calls.map(([, data]) => data),
      reports: report.mock.calls.length,
      isFailed: !!starting.failure && onFailure.mock.calls.length > 0,
    };
  }

  test.each(["", "None", "null", "[]"])("%j stands for a new record", (text) => {
    expect(start(text)).toEqual({ written: [], reports: 0, isFailed: false });
  });

  test.each(["{", "[1]"])("%j is reported, and the form counts as not filled", (text) => {
    expect(start(text)).toEqual({ written: [], reports: 1, isFailed: true });
  });

  test("a broken script does not undo the good one before it", () => {
    expect(start('{"a":1}', "{")).toEqual({ written: [{ a: 1 }], reports: 1, isFailed: false });
  });
});

test.each([
  ["x", null, null, true],
  [0, null, null, false],
  [[], null, null, false],
  [2, "2", null, true],
  [false, "false", null, true],
  [["a", "b"], "b", null, true],
  ["b", "a,b", null, true],
  [undefined, "", null, true],
  [undefined, null, "a", true],
  ["a", "a,b", "a", false],
])("%j, with data-equals %j and data-not-equals %j, shows: %s", (value, equals, differs, isMet) => {
  expect(meetsCondition(value, equals, differs)).toBe(isMet);
});

test("the visible data is that of the active fields, and the paths that are asked for", () => {
  const model = modelOf(field("/a", 1), field("/b/c", 2, { active: false }), field("/tags", ["x"]));
  const data = { ...dataOf(model), id: 7 };
  expect(visibleData(model, data, {})).toEqual({ a: 1, tags: ["x"] });
  expect(visibleData(model, data, { keepPaths: ["/b/c"], removePaths: ["/tags"] })).toEqual({ a: 1, b: { c: 2 } });
});
