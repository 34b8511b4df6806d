/** The errors that the server hands a form in a JSON script. They show once, and again when it is replaced. */
import type { Environment } from "../markup/environment.js";
import type { ErrorView } from "./error-view.js";

export class GivenErrors {
  /** Set by a submit. The answer may be a morph that leaves the script of errors as it was. */
  isSent = false;
  #hasApplied = false;

  constructor(
    private readonly env: Pick<Environment, "element" | "options" | "readNewJson">,
    private readonly view: Pick<ErrorView, "showFromServer" | "hasSummaryForPrinted">,
  ) {}

  apply(isMorphed: boolean): void {
    const [errors, isNew] = this.env.readNewJson("errors", this.env.options.errors);
    // A printed error far down the page would go unseen.
    const isPrintedDue = !this.#hasApplied && this.view.hasSummaryForPrinted;
    this.#hasApplied = true;
    if (!isNew && !isPrintedDue && !(isMorphed && this.isSent)) return;
    const { activeElement, body } = this.env.element.ownerDocument;
    // A visitor who has begun to type keeps the focus.
    this.view.showFromServer(errors, this.isSent || activeElement === body, true);
    this.isSent = false;
  }
}
