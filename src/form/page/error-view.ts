/** Shows the errors that are due, at their fields and in the summary. */
import * as sight from "../../core/runtime/reveal.js";
import { type Errors, isSameFault } from "../errors/errors.js";
import { Addresses } from "../fields/addresses.js";
import type { Model } from "../fields/model.js";
import type { Fault, Part, Spot } from "../fields/types.js";
import type { Environment, Messages } from "../markup/environment.js";
import type { Watcher } from "../markup/watcher.js";
import { assignErrorParts, clearError, showError } from "./error-parts.js";
import { isOutOfReach, revealFirst } from "./excuses.js";
import type { Rows } from "./extensions.js";
import { focusSpot, isInSight, Summary } from "./summary.js";

interface Showing {
  env: Messages & Pick<Environment, "element">;
  watcher: Pick<Watcher, "quietly">;
  model: Model;
  errors: Errors;
  extensions: { rows?: Pick<Rows, "open" | "shown"> };
}

export class ErrorView {
  isShowing = false;
  readonly #summary: Summary;
  #excused: Fault[] = [];

  constructor(private readonly showing: Showing) {
    this.#summary = new Summary(showing.env);
  }

  /** After a scan: takes away the errors of the spots that have gone, and finds the parts for those that are there. */
  rescanned(gone: Spot[]): void {
    const { model } = this.showing;
    for (const spot of gone) this.#clear(spot);
    assignErrorParts(model);
    this.#summary.part = model.parts.find(({ name }: Part) => name === "error-summary")?.element;
  }

  /** Whether the server printed errors at their fields, and the author wrote a summary. */
  get hasSummaryForPrinted(): boolean {
    return !!this.#summary.part && this.showing.model.spots.some(({ serverFault }: Spot) => serverFault?.isPrinted);
  }

  clearAll(): void {
    for (const spot of this.showing.model.spots) this.#clear(spot);
    this.#summary.render([], false);
  }

  #clear(spot: Spot): void {
    if (spot.shown) clearError(spot);
  }

  /** With `anew`, the markup or the language may have changed. */
  render(anew = false, announce = true): void {
    const { env, model, errors, extensions } = this.showing;
    const due = errors.due();
    const listed: Fault[] = [];
    this.isShowing = false;
    for (const spot of model.spots) {
      const fault = due.get(spot);
      if (!fault) {
        this.#clear(spot);
        continue;
      }
      if (!spot.shown && spot.row) extensions.rows?.open(spot.row);
      if (anew || !spot.shown || !isSameFault(spot.shown, fault)) showError(env, spot, fault, announce);
      if (!spot.row?.pending) listed.push(spot.shown as Fault);
      this.isShowing = true;
    }
    extensions.rows?.shown();
    listed.push(...errors.general, ...errors.found.filter(({ spot }: Fault) => !spot && errors.isSummarising));
    errors.isSummarising &&= listed.length > 0;
    this.isShowing ||= errors.isSummarising;
    if (listed.some(({ spot }: Fault) => !spot) && errors.isSummarising) this.#summary.ensure();
    const mayGo = this.#excused.length > 0 && errors.found.every((fault: Fault) => this.isExcused(fault));
    this.#summary.render(errors.isSummarising ? listed : [], anew, mayGo);
  }

  /**
   * Shows errors after a submit, and moves the focus to the summary or else to the first of them. `done` learns
   * whether none of them can be reached.
   */
  present(faults: Fault[], summarise: boolean, focus = true, done?: (isOutOfReach: boolean) => void): void {
    const { model, errors, watcher } = this.showing;
    errors.isSummarising ||= summarise;
    if (summarise) this.#summary.takesFocus = focus;
    this.render(false, false);
    revealFirst(model, faults, (unreachable: Fault[]) => {
      const first = (faults[unreachable.length] ?? faults[0])?.spot;
      done?.(unreachable.length === faults.length);
      if (summarise && (unreachable.length || !faults.every(({ spot }: Fault) => isInSight(spot)))) {
        this.#summary.ensure();
        watcher.quietly(() => this.render());
      }
      const summary = summarise && this.#summary.element;
      if (!focus) return;
      if (summary) summary.focus();
      else if (first) focusSpot(first);
    });
  }

  /** Shows the errors that stop a submit. If none can be reached, they do not stop the next. */
  refuse(faults: Fault[]): void {
    this.#excused = [];
    this.present(faults, true, true, (isOutOfReach: boolean) => {
      if (isOutOfReach) this.#excused = faults;
    });
  }

  isExcused(fault: Fault): boolean {
    const isSaid = (said: Fault): boolean =>
      said.spot === fault.spot && said.path === fault.path && isSameFault(said, fault);
    return this.#excused.some(isSaid) && isOutOfReach(this.showing.model, fault);
  }

  /** With `isInPage`, the errors came with the page that answered a post. */
  showFromServer(given: unknown, focus: boolean, isInPage = false): void {
    const { env, model, errors } = this.showing;
    const addresses = isInPage && given ? new Addresses(model, env.options.prefix, "names") : undefined;
    errors.setFromServer(given, { keepPrinted: isInPage, addresses });
    if (!isInPage) this.forgetPrinted();
    this.presentFromServer(focus);
  }

  /** Takes away what the server printed into the summary, which a new answer outdates. */
  forgetPrinted(): void {
    this.showing.watcher.quietly(() => this.#summary.dropPrinted());
  }

  /** Opens a dialog that has closed around the form, if no field's error does so. */
  revealSummary(): void {
    const summary = this.#summary.element;
    const hasSpot = this.showing.errors.fromServer.some(({ spot }: Fault) => spot);
    if (summary && !hasSpot && !sight.isInSight(summary)) sight.reveal(summary, () => summary.focus(), summary);
  }

  presentFromServer(focus: boolean): void {
    const { errors, watcher } = this.showing;
    const faults = errors.fromServer;
    watcher.quietly(() => (faults.length ? this.present(faults, true, focus) : this.render()));
  }
}
