/** What the server hands a form in JSON scripts: starting data and errors. Each applies once, and again when it is replaced. */
import { parseExactJson } from "../../core/json/parse.js";
import { findScript } from "../../core/json/scripts.js";
import type { Fault } from "../fields/types.js";
import type { Form } from "../form.js";
import { isObject } from "../values/paths.js";
import { writeAt } from "./writer.js";

/** Broken JSON is a result too, so that the last good data does not pass for the new. */
function parseData(text: string): unknown {
  try {
    // A template prints nothing, or its word for nothing, for a new record. PHP prints an empty object as a list.
    if (/^(|None|null|nil|undefined|\[\s*])$/.test(text.trim())) return null;
    const data = parseExactJson(text);
    if (isObject(data) && !Array.isArray(data)) return data;
    return new Error(`the JSON is ${JSON.stringify(data).slice(0, 60)}; expected an object`);
  } catch (error) {
    return error;
  }
}

export class Given {
  /** Set by a submit. The answer may be a morph that leaves the script of errors as it was. */
  isSent = false;
  /** Set while the starting data cannot be loaded. */
  failure?: Fault;
  #lastGood: unknown;
  readonly #last = new Map<string, unknown[]>();

  constructor(private readonly form: Form) {}

  #read(attribute: string, key: string | undefined, parse?: typeof parseData): [value: unknown, isNew: boolean] {
    const value = this.form.readJson(attribute, key, parse);
    const now = [value, key && findScript(this.form.element, attribute, key)];
    const before = this.#last.get(attribute);
    this.#last.set(attribute, now);
    return [value, now.some((each: unknown, index: number) => each !== before?.[index])];
  }

  applyData({ again = false, isWritten = false }: { again?: boolean; isWritten?: boolean }): void {
    const { form } = this;
    const [data, isNew] = this.#read("form", form.options.json, parseData);
    if (!isNew && !again) return;
    const isBroken = data instanceof Error;
    if (isBroken) form.report(`in the script "${form.options.json}", ${data.message}`);
    else this.#lastGood = data;
    // A form that was filled keeps its values when the script is replaced by a broken one.
    if (isBroken && this.#lastGood && !again) return;
    const isFilled = this.#lastGood ? isWritten || this.#fill(this.#lastGood) : !isBroken;
    this.failure = isFilled ? undefined : { path: "", keyword: "notFilled", params: {}, message: "form.notFilled" };
    form.errors.isSummarising ||= !isFilled;
  }

  #fill(data: unknown): boolean {
    try {
      writeAt(this.form, "", data, { gentle: true, isStarting: true });
      return true;
    } catch (error) {
      this.form.report(error);
      return false;
    }
  }

  applyErrors(isMorphed: boolean): void {
    const { form } = this;
    const [errors, isNew] = this.#read("errors", form.options.errors);
    if (!isNew && !(isMorphed && this.isSent)) return;
    // A visitor who has begun to type keeps the focus.
    form.errors.showFromServer(
      errors,
      this.isSent || form.element.ownerDocument.activeElement === form.element.ownerDocument.body,
      true,
    );
    this.isSent = false;
  }
}
