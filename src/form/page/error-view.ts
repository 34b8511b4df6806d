/** Decides which errors are on show. */
import { readServerErrors } from "../errors/server-errors.js";
import type { Fault, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import { isSame } from "../values/paths.js";
import { clearError, showError } from "./error-parts.js";
import { isOutOfReach, revealFirst } from "./excuses.js";
import { focusSpot, isInSight, Summary } from "./summary.js";

const isSameFault = (a: Fault, b: Fault): boolean =>
  a.keyword === b.keyword && a.message === b.message && isSame(a.params, b.params);

export class Errors {
  /** What the last check found. */
  found: Fault[] = [];
  /** The server's errors that belong to no field. */
  general: Fault[] = [];
  isSummarising = false;
  isShowing = false;
  readonly summary: Summary;
  #excused: Fault[] = [];

  constructor(private readonly form: Form) {
    this.summary = new Summary(form);
  }

  get fromServer(): Fault[] {
    const own = this.form.spots.flatMap(({ serverFault, path }: Spot) => (serverFault ? { ...serverFault, path } : []));
    return [...own, ...this.general];
  }

  clear(spot: Spot): void {
    if (spot.shown) clearError(spot);
  }

  /** With `anew`, the markup or the language may have changed. */
  render(anew = false, announce = true): void {
    const { form } = this;
    const bySpot = new Map(this.found.map((fault: Fault) => [fault.spot, fault]));
    const listed: Fault[] = [];
    this.isShowing = false;
    for (const spot of form.spots) {
      const fault = (spot.active && spot.serverFault) || (spot.revealed && bySpot.get(spot));
      if (!fault) {
        this.clear(spot);
        continue;
      }
      if (!spot.shown && spot.row) form.rows?.open(spot.row);
      if (anew || !spot.shown || !isSameFault(spot.shown, fault)) showError(form, spot, fault, announce);
      if (!spot.row?.pending) listed.push(spot.shown as Fault);
      this.isShowing = true;
    }
    form.rows?.shown();
    listed.push(...this.general, ...this.found.filter(({ spot }: Fault) => !spot && this.isSummarising));
    this.isSummarising &&= listed.length > 0;
    this.isShowing ||= this.isSummarising;
    if (listed.some(({ spot }: Fault) => !spot) && this.isSummarising) this.summary.ensure();
    const mayGo = this.#excused.length > 0 && this.found.every((fault: Fault) => this.isExcused(fault));
    this.summary.render(this.isSummarising ? listed : [], anew, mayGo);
  }

  /**
   * Shows errors after a submit, and moves the focus to the summary or else to the first of them. `done` learns
   * whether none of them can be reached.
   */
  present(faults: Fault[], summarise: boolean, focus = true, done?: (isOutOfReach: boolean) => void): void {
    this.isSummarising ||= summarise;
    this.render(false, false);
    revealFirst(this.form, faults, (unreachable: Fault[]) => {
      const first = (faults[unreachable.length] ?? faults[0])?.spot;
      done?.(unreachable.length === faults.length);
      if (summarise && (unreachable.length || !faults.every(({ spot }: Fault) => isInSight(spot)))) {
        this.summary.ensure();
        this.form.quietly(() => this.render());
      }
      const summary = summarise && this.summary.element;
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
    return this.#excused.some(isSaid) && isOutOfReach(this.form, fault);
  }

  showFromServer(errors: unknown, focus: boolean, keepPrinted = false): void {
    this.set(errors, keepPrinted);
    const faults = this.fromServer;
    this.form.quietly(() => (faults.length ? this.present(faults, true, focus) : this.render()));
  }

  /** Replaces the server's errors. With `keepPrinted`, those that it printed in error parts stay. */
  set(errors: unknown, keepPrinted = false): void {
    this.general = [];
    for (const spot of this.form.spots) if (!keepPrinted || !spot.serverFault?.isPrinted) spot.serverFault = undefined;
    for (const fault of readServerErrors(this.form, errors)) {
      if (fault.spot) fault.spot.serverFault ??= fault;
      else this.general.push(fault);
    }
  }
}
