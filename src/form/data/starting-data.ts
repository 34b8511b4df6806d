/** The data that the server hands a form in a JSON script. It applies once, and again when it is replaced. */
import { parseExactJson } from "../../core/json/parse.js";
import type { Fault } from "../fields/types.js";
import type { Environment } from "../markup/environment.js";
import { isObject } from "../values/paths.js";
import type { DataWriter } from "./writer.js";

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

export class StartingData {
  /** Set while the starting data cannot be loaded. */
  failure?: Fault;
  #lastGood: unknown;

  constructor(
    private readonly env: Pick<Environment, "options" | "readNewJson" | "report">,
    private readonly writer: Pick<DataWriter, "writeAt">,
    private readonly onFailure: () => void,
  ) {}

  /** With `isWritten`, the controls hold the data already. */
  apply({ again = false, isWritten = false }: { again?: boolean; isWritten?: boolean }): void {
    const { env } = this;
    const [data, isNew] = env.readNewJson("form", env.options.json, parseData);
    if (!isNew && !again) return;
    const isBroken = data instanceof Error;
    if (isBroken) env.report(`in the script "${env.options.json}", ${data.message}`);
    else this.#lastGood = data;
    // A form that was filled keeps its values when the script is replaced by a broken one.
    if (isBroken && this.#lastGood && !again) return;
    const isFilled = this.#lastGood ? isWritten || this.#fill(this.#lastGood) : !isBroken;
    this.failure = isFilled ? undefined : { path: "", keyword: "notFilled", params: {}, message: "form.notFilled" };
    if (!isFilled) this.onFailure();
  }

  #fill(data: unknown): boolean {
    try {
      this.writer.writeAt("", data, { gentle: true, isStarting: true });
      return true;
    } catch (error) {
      this.env.report(error);
      return false;
    }
  }
}
