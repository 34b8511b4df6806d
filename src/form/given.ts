/** What the server hands a form in JSON scripts: starting data and errors. Each applies once, and again when it is replaced. */
import { findScript } from "../core/json/scripts.js";
import { writeAt } from "./data.js";
import type { Form } from "./form.js";

export class Given {
  /** Set by a submit. The answer may be a morph that leaves the script of errors as it was. */
  isSent = false;
  readonly #last = new Map<string, unknown[]>();

  constructor(private readonly form: Form) {}

  #read(attribute: string, key: string | undefined): [value: unknown, isNew: boolean] {
    const value = this.form.readJson(attribute, key);
    const now = [value, key && findScript(this.form.element, attribute, key)];
    const before = this.#last.get(attribute);
    this.#last.set(attribute, now);
    return [value, now.some((each: unknown, index: number) => each !== before?.[index])];
  }

  applyData(again = false): void {
    const { form } = this;
    const [data, isNew] = this.#read("form", form.options.json);
    if (data && (isNew || again)) form.guard(() => writeAt(form, "", data, { gentle: true }));
  }

  applyErrors(isMorphed: boolean): void {
    const { form } = this;
    const [errors, isNew] = this.#read("errors", form.options.errors);
    if (!isNew && !(isMorphed && this.isSent)) return;
    // A visitor who has begun to type keeps the focus.
    form.errors.showFromServer(errors, this.isSent || document.activeElement === document.body, true);
    this.isSent = false;
  }
}
