/** Rules that are functions: `validators`, and a Standard Schema. Either may answer late. */
import type { Fault, Spot } from "../fields/types.js";
import type { Validator, Validators, Verdict } from "../markup/options.js";
import type { StandardResult } from "../markup/schemas.js";
import { type Data, fits, getAt, isObject, type Keys, toPointer } from "../values/paths.js";
import { type Answers, isSlow } from "./answers.js";

/** The validators that look at other fields, whose answers last only as long as all the data does. */
const readers = new WeakSet<object>();

function faultOf(verdict: Verdict, path: string): Fault | undefined {
  if (verdict !== false && (!verdict || verdict === true)) return;
  const { message, args = {} } = isObject(verdict)
    ? (verdict as { message: string; args?: Data })
    : { message: (verdict as string) || undefined };
  return { path, keyword: "validator", params: args, message };
}

/** The first complaint of a spot's validators, or `true` while one is still thinking. */
export function runValidators(
  validators: Validators,
  answers: Answers,
  spot: Spot,
  data: Data,
  isEager: boolean,
): Fault | true | undefined {
  const { path, keys } = spot;
  const value = getAt(data, keys);
  const rules = Object.entries(validators).flatMap(([pattern, each]) => (fits(path, pattern) ? each : []));
  for (const rule of rules as Validator[]) {
    // A server is not asked about a field that the visitor is still typing in.
    if (!isEager && isSlow(rule)) continue;
    const question = (): string => JSON.stringify([value, readers.has(rule) && data]);
    const contextOf = (signal: AbortSignal): Parameters<Validator>[1] => ({
      path,
      signal,
      get data(): Data {
        readers.add(rule);
        return data;
      },
    });
    // A path without a field gets a new spot at each check, so its answers are kept for the form as a whole.
    const { isOpen, answer } = answers.ask(spot.element ? spot : answers, rule, question, (signal) =>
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
