// @vitest-environment node
import { describe, expect, test, vi } from "vitest";
import { Answers } from "../../src/form/errors/answers.ts";
import { Checker } from "../../src/form/errors/checker.ts";
import { Errors } from "../../src/form/errors/errors.ts";
import { evaluate } from "../../src/form/errors/evaluate.ts";
import { readServerErrors } from "../../src/form/errors/server-errors.ts";
import { Schemas } from "../../src/form/markup/schemas.ts";
import { field, list, modelOf } from "./form-model.js";

const STRING = { type: "string" };
const object = (properties, ...required) => ({ type: "object", properties, required });
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function subjectOf(model, options, onAnswer = () => {}) {
  const env = { options, signal: new AbortController().signal, guard: (run) => run(), report: expect.unreachable };
  const { promise, resolve } = withResolvers();
  const schemas = new Schemas(env, resolve);
  schemas.refresh();
  if (schemas.main?.loading) await promise;
  const isFilledIn = ({ entry }) => !!entry?.value;
  return { model, schemas, options, answers: new Answers(env, onAnswer), isFilledIn, isSummarising: false };
}

function withResolvers() {
  const made = {};
  made.promise = new Promise((resolve) => Object.assign(made, { resolve }));
  return made;
}

/** Each fault as its keyword, after the path of the spot that shows it. */
const said = (faults) => faults.map(({ spot, keyword }) => `${spot?.path ?? "summary"} ${keyword}`);
const faultsOf = async (schema, ...spots) =>
  said(evaluate(await subjectOf(modelOf(...spots), { schema }), true).faults);

describe("a schema's issues", () => {
  test("come in the order of the page, and those without a field last", async () => {
    const schema = object({ a: STRING, b: { minLength: 3, pattern: "^y" }, id: STRING }, "a", "id");
    expect(await faultsOf(schema, field("/b", "x"), field("/a"))).toEqual([
      "/b minLength",
      "/a required",
      "summary required",
    ]);
  });

  test("give way to a control's own fault", async () => {
    const fault = { path: "/a", keyword: "pattern", params: {} };
    expect(await faultsOf(object({ a: { minLength: 3 } }), field("/a", "x", { fault }))).toEqual(["/a pattern"]);
  });

  test("spare hidden and read-only fields, and what the server fills in", async () => {
    const schema = object({ a: STRING, b: STRING, id: { readOnly: true }, c: { default: 1 } }, "a", "b", "id", "c");
    const spots = [field("/a", undefined, { active: false }), field("/b", undefined, { isBarred: true })];
    expect(await faultsOf(schema, ...spots)).toEqual([]);
  });

  test("land on the fields of a required group that is blank", async () => {
    const schema = object({ address: object({ city: STRING }, "city") }, "address");
    expect(await faultsOf(schema, field("/address/city"))).toEqual(["/address/city required"]);
  });

  test("spare an optional group until something in it is filled in", async () => {
    const schema = object({ address: object({ city: STRING, main: { type: "boolean" } }, "city") });
    const withBox = (isTicked) => faultsOf(schema, field("/address/city"), field("/address/main", isTicked));
    expect(await withBox(false)).toEqual([]);
    expect(await withBox(true)).toEqual(["/address/city required"]);
  });

  test("take a blank for null where that is allowed, and pass over a control that a closed schema lacks", async () => {
    const schema = { ...object({ a: { type: ["string", "null"] } }, "a"), additionalProperties: false };
    expect(await faultsOf(schema, field("/a"), field("/remember", true))).toEqual([]);
  });
});

describe("validators", () => {
  test("go by path or pattern, and one for the whole form has no field", async () => {
    const validators = { "/rows/*/n": (value) => value === "a", "": ({ rows }) => rows.length > 2 };
    const model = modelOf(list("/rows", 2), field("/rows/0/n", "a"), field("/rows/1/n", "b"));
    const { faults } = evaluate(await subjectOf(model, { validators }), true);
    expect(said(faults)).toEqual(["/rows/1/n validator", "summary validator"]);
  });

  test("a slow one waits for its field to be left, and is asked each question once", async () => {
    const [asked, onAnswer] = [vi.fn(() => "Taken"), vi.fn()];
    const name = field("/name", "ada");
    const subject = await subjectOf(modelOf(name), { validators: { "/name": async () => asked() } }, onAnswer);
    expect(evaluate(subject, false)).toEqual({ faults: [], isOpen: false });
    name.revealed = true;
    expect(evaluate(subject, false)).toEqual({ faults: [], isOpen: true });
    await nextTask();
    expect(evaluate(subject, false)).toMatchObject({ faults: [{ message: "Taken" }], isOpen: false });
    expect([asked.mock.calls.length, onAnswer.mock.calls.length]).toEqual([1, 1]);
  });

  test("a late answer to an old question is dropped", async () => {
    const old = withResolvers();
    const name = field("/name", "old");
    const rule = (value) => (value === "old" ? old.promise : Promise.resolve(true));
    const subject = await subjectOf(modelOf(name), { validators: { "/name": rule } });
    evaluate(subject, true);
    name.entry = { keys: name.keys, value: "new" };
    evaluate(subject, true);
    await nextTask();
    old.resolve("Taken");
    await nextTask();
    expect(evaluate(subject, true)).toEqual({ faults: [], isOpen: false });
  });
});

describe("the server's errors", () => {
  const model = modelOf(field("/email", "", { name: "user[email]" }), list("/rows", 2), field("/rows/1/n"));

  test.each([
    ["a pointer", { "/email": "No" }, "/email"],
    ["a name", { "user[email]": ["No"] }, "/email"],
    ["Laravel", { message: "Invalid", errors: { "rows.1.n": ["No"] } }, "/rows/1/n"],
    ["FastAPI", { detail: [{ loc: ["body", "rows", 1, "n"], msg: "No" }] }, "/rows/1/n"],
    ["Pydantic 2", [{ type: "value_error", loc: ["email"], msg: "Value error, No" }], "/email"],
    ["ASP.NET", { errors: { Email: ["No"] } }, "/email"],
    ["Django REST", { rows: [{}, { n: ["No"] }] }, "/rows/1/n"],
    ["Django's general key", { __all__: ["No"] }, undefined],
  ])("are read from %s", (_, errors, path) => {
    const faults = readServerErrors(model, errors, "user");
    expect(faults.map(({ spot, message }) => [spot?.path, message])).toEqual([[path, "No"]]);
  });

  const named = (name, path = `/${name}`) => field(path, "", { name: `project[${name}]` });
  const tasks = list("/tasks_attributes", 2);
  const project = modelOf(
    ...["owner_id", "category_ids", "born(3i)", "born(1i)", "starts_0", "starts_1", "team"].map((name) => named(name)),
    ...[1, 2].map((key) => named(`qty][${key}`, `/qty/${key - 1}`)),
    tasks,
    ...[0, 1].map((index) => named(`tasks_attributes][${index}][name`, `/tasks_attributes/${index}/name`)),
  );

  test.each([
    [{ owner: ["No"] }, "/owner_id"],
    [{ team_id: ["No"] }, "/team"],
    [{ categories: ["No"] }, "/category_ids"],
    [{ born: ["No"] }, "/born(3i)"],
    [{ starts: ["No"] }, "/starts_0"],
    [{ "tasks[1].name": ["No"] }, "/tasks_attributes/1/name"],
    [{ tasks: ["No"] }, "/tasks_attributes"],
    [{ "tasks.name": ["No"] }, undefined],
    [{ "tasks[1].base": ["No"] }, undefined],
    [{ "tasks[7].name": ["No"] }, undefined],
    [{ "qty.1": ["No"] }, "/qty/0"],
    [{ "/qty/1": "No" }, "/qty/1"],
    [{ project: { owner: ["No"] } }, "/owner_id"],
    [[{}, { name: ["No"] }], "/tasks_attributes/1/name"],
    [JSON.stringify({ team: [{ message: "No", code: "invalid" }] }), "/team"],
    [{ errors: JSON.stringify({ team: ["No"] }) }, "/team"],
    [{ errors: [{ status: "422", detail: "No", source: { pointer: "/data/attributes/team" } }] }, "/team"],
    [{ own: ["No"] }, undefined],
  ])("%j lands on %s", (errors, path) => {
    const faults = readServerErrors(project, errors, "project");
    expect(faults.map(({ spot, message }) => [spot?.path, message])).toEqual([[path, "No"]]);
  });

  test("show at once, while the form's own wait until their field is revealed", () => {
    const spots = [field("/a"), field("/b"), field("/c", "", { revealed: true })];
    const errors = new Errors({ options: {} }, modelOf(...spots));
    errors.found = spots.map((spot) => ({ spot, keyword: "required" }));
    errors.setFromServer({ a: "No" });
    expect(said([...errors.due().values()])).toEqual(["/a server", "/c required"]);
    errors.setFromServer([]);
    expect(said([...errors.due().values()])).toEqual(["/c required"]);
  });
});

describe("the checker", () => {
  function checkerOf(...spots) {
    const findings = { faults: [], isOpen: false };
    const [findFaults, show] = [vi.fn(() => findings), vi.fn()];
    const { signal } = new AbortController();
    const checker = new Checker({ signal, model: modelOf(...spots), errors: {}, findFaults, show });
    return { checker, findings, findFaults, show };
  }

  test("does not validate new markup that nobody has touched", () => {
    const { checker, findFaults } = checkerOf(field("/a"));
    checker.check(true);
    expect(findFaults).not.toHaveBeenCalled();
  });

  test("reveals the active fields, except in a row that has not joined", () => {
    const spots = [field("/a"), field("/b", "", { active: false }), field("/c", "", { row: { pending: {} } })];
    expect(checkerOf(...spots).checker.validate(undefined, expect.unreachable)).toBe(true);
    expect(spots.map(({ revealed }) => !!revealed)).toEqual([true, false, false]);
  });

  test("calls back once, when the last answer has come", () => {
    const { checker, findings } = checkerOf(field("/a"));
    const later = vi.fn();
    findings.isOpen = true;
    expect([checker.validate(undefined, later), checker.check()]).toEqual([false, false]);
    expect(later).not.toHaveBeenCalled();
    findings.isOpen = false;
    expect([checker.check(), checker.check()]).toEqual([true, true]);
    expect(later).toHaveBeenCalledOnce();
  });

  test("holds errors back under a pressed pointer, but not those of a submit", () => {
    const { checker, show } = checkerOf(field("/a"));
    checker.isPressed = true;
    checker.check();
    expect([checker.isHeld, show.mock.calls.length]).toEqual([true, 0]);
    checker.validate(undefined, expect.unreachable);
    expect([checker.isHeld, show.mock.calls.length]).toEqual([false, 1]);
  });
});
