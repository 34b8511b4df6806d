/** Rules that are functions: `validators`, and a Standard Schema. Either may answer late. */
import type { Fault, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import type { Validator, Verdict } from "../markup/options.js";
import type { StandardResult } from "../markup/schemas.js";
import { type Data, fits, getAt, isObject, type Keys, toPointer } from "../values/paths.js";

/** The latest question to a rule. An answer goes into its own record, so a late one can never replace a newer one. */
interface Asked<Answer> {
  question: string;
  answer?: Answer;
  isOpen?: boolean;
  controller: AbortController;
}

const asked = new WeakMap<object, WeakMap<object, Asked<unknown>>>();
const slowRules = new WeakSet<object>();
/** The validators that look at other fields, whose answers last only as long as all the data does. */
const readers = new WeakSet<object>();

export const andThen = <In, Out>(
  value: In | Promise<In>,
  next: (value: In) => Out | Promise<Out>,
): Out | Promise<Out> => (value instanceof Promise ? value.then(next) : next(value));

/** Runs a rule. One that has answered late before is asked each question only once. A rule that throws is reported. */
export function ask<Answer>(
  form: Form,
  subject: object,
  rule: object,
  questionOf: () => string,
  run: (signal: AbortSignal) => Answer | Promise<Answer>,
): Asked<Answer> {
  const records = asked.get(subject) ?? new WeakMap<object, Asked<unknown>>();
  const last = records.get(rule) as Asked<Answer> | undefined;
  if (last && last.question === questionOf()) return last;
  last?.controller.abort();
  const record: Asked<Answer> = { question: "", controller: new AbortController() };
  const { signal } = record.controller;
  const result = form.guard(() => run(signal));
  if (result instanceof Promise) {
    slowRules.add(rule);
    Object.assign(record, { question: questionOf(), isOpen: true });
    asked.set(subject, records.set(rule, record));
    void result
      .catch((error: unknown) => void (signal.aborted || form.report(`a validator failed (${error})`)))
      .then((answer: Answer | undefined) => {
        Object.assign(record, { answer, isOpen: false });
        if (!signal.aborted) form.checker.check();
      });
  } else {
    records.delete(rule);
    record.answer = result;
  }
  return record;
}

function faultOf(verdict: Verdict, path: string): Fault | undefined {
  if (verdict !== false && (!verdict || verdict === true)) return;
  const { message, args = {} } = isObject(verdict)
    ? (verdict as { message: string; args?: Data })
    : { message: (verdict as string) || undefined };
  return { path, keyword: "validator", params: args, message };
}

/** The first complaint of a spot's validators, or `true` while one is still thinking. */
export function runValidators(form: Form, spot: Spot, data: Data, isEager: boolean): Fault | true | undefined {
  const { path, keys } = spot;
  const value = getAt(data, keys);
  const rules = Object.entries(form.options.validators ?? {}).flatMap(([pattern, each]) =>
    fits(path, pattern) ? each : [],
  );
  for (const rule of rules as Validator[]) {
    // A server is not asked about a field that the visitor is still typing in.
    if (!isEager && (slowRules.has(rule) || rule.constructor.name === "AsyncFunction")) continue;
    const question = (): string => JSON.stringify([value, readers.has(rule) && data]);
    const contextOf = (signal: AbortSignal): Parameters<Validator>[1] => ({
      path,
      signal,
      get data(): Data {
        readers.add(rule);
        return data;
      },
    });
    const { isOpen, answer } = ask(form, spot.element ? spot : form, rule, question, (signal) =>
      rule(value, contextOf(signal)),
    );
    const fault = isOpen || faultOf(answer, path);
    if (fault) return fault;
  }
}

export function standardFaults({ issues = [] }: StandardResult, data: Data): Fault[] {
  return issues.flatMap(({ message, path = [], code, format, keys: strangers, params = format ? { format } : {} }) => {
    const keys = path.map((key) => (isObject(key) ? key.key : key)) as Keys;
    if (code === "unrecognized_keys" && Array.isArray(strangers))
      return strangers.map(
        (key): Fault => ({ path: toPointer([...keys, key]), keyword: "additionalProperties", params }),
      );
    // "Expected string, received undefined" is for developers.
    const isMissing =
      code !== "custom" &&
      getAt(data, keys) == null &&
      /undefined|null|^Required$|^Invalid (option|input)/.test(message);
    return {
      path: toPointer(keys),
      params,
      ...(isMissing ? { keyword: "required" } : { keyword: code ?? "invalid", message, plain: true }),
    };
  });
}
