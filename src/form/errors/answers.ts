/** Asks the rules that are functions, and keeps the answers of those that answer late. */
import type { Environment } from "../markup/environment.js";

/** The latest question to a rule. An answer goes into its own record, so a late one can never replace a newer one. */
interface Asked<Answer> {
  question: string;
  answer?: Answer;
  isOpen?: boolean;
  controller: AbortController;
}

const slowRules = new WeakSet<object>();

export const isSlow = (rule: object): boolean => slowRules.has(rule) || rule.constructor.name === "AsyncFunction";

export const andThen = <In, Out>(
  value: In | Promise<In>,
  next: (value: In) => Out | Promise<Out>,
): Out | Promise<Out> => (value instanceof Promise ? value.then(next) : next(value));

export class Answers {
  readonly #asked = new WeakMap<object, WeakMap<object, Asked<unknown>>>();

  /** `onAnswer` is called when a late answer comes that is still wanted. */
  constructor(
    private readonly env: Pick<Environment, "guard" | "report">,
    private readonly onAnswer: () => void,
  ) {}

  /** Runs a rule. One that has answered late before is asked each question only once. A rule that throws is reported. */
  ask<Answer>(
    subject: object,
    rule: object,
    questionOf: () => string,
    run: (signal: AbortSignal) => Answer | Promise<Answer>,
  ): Asked<Answer> {
    const records = this.#asked.get(subject) ?? new WeakMap<object, Asked<unknown>>();
    const last = records.get(rule) as Asked<Answer> | undefined;
    if (last && last.question === questionOf()) return last;
    last?.controller.abort();
    const record: Asked<Answer> = { question: "", controller: new AbortController() };
    const { signal } = record.controller;
    const result = this.env.guard(() => run(signal));
    if (result instanceof Promise) {
      slowRules.add(rule);
      Object.assign(record, { question: questionOf(), isOpen: true });
      this.#asked.set(subject, records.set(rule, record));
      void result
        .catch((error: unknown) => void (signal.aborted || this.env.report(`a validator failed (${error})`)))
        .then((answer: Answer | undefined) => {
          Object.assign(record, { answer, isOpen: false });
          if (!signal.aborted) this.onAnswer();
        });
    } else {
      records.delete(rule);
      record.answer = result;
    }
    return record;
  }
}
