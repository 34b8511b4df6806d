/** When a form is validated, and who waits for the answer. */
import type { Model } from "../fields/model.js";
import type { Fault, Row, Spot } from "../fields/types.js";
import { isWithin } from "../values/paths.js";
import type { Errors } from "./errors.js";
import type { Findings } from "./evaluate.js";

interface Checking {
  signal: AbortSignal;
  model: Pick<Model, "spots">;
  errors: Pick<Errors, "found" | "isSummarising">;
  findFaults(isEager: boolean, pending?: Row): Findings;
  /** Brings the page up to date with the errors. With `announce`, a screen reader hears new ones at once. */
  show(anew: boolean, announce: boolean): void;
}

/** Without a scope it is the whole form. A row that has not joined counts only for its own push container. */
export function isInScope(spot: Spot, scope?: Element): boolean {
  const pending = spot.row?.pending;
  return scope ? scope.contains(spot.element) && (!pending || pending.element.contains(scope)) : !pending;
}

export class Checker {
  /** Called when no engine or answer is left to wait for. */
  readonly waiting = new Set<() => void>();
  /** While a pointer is down, changes to the errors are held back. */
  isPressed = false;
  isHeld = false;
  #isWholeAsked = false;

  constructor(private readonly checking: Checking) {}

  /**
   * Validates, and shows the errors that are due. Returns whether nothing is left to wait for. With `anew`, the markup
   * or the language may have changed.
   */
  check(anew = false, isAsked = this.waiting.size > 0): boolean {
    const { signal, model, errors, findFaults, show } = this.checking;
    const { spots } = model;
    if (signal.aborted) return true;
    const isDue = !anew || errors.isSummarising || spots.some((spot: Spot) => spot.revealed);
    const newcomers = new Set(spots.flatMap((spot: Spot) => (spot.revealed && spot.row?.pending) || []));
    let isKnown = true;
    errors.found = (isDue ? [undefined, ...newcomers] : []).flatMap((row) => {
      const { faults, isOpen } = findFaults(isAsked && this.#isWholeAsked, row);
      isKnown &&= !isOpen;
      return row ? faults.filter(({ spot }: Fault) => spot && isWithin(spot.path, row.path)) : faults;
    });
    this.isHeld = this.isPressed && !anew && !isAsked;
    if (!this.isHeld) show(anew, !isAsked && !anew);
    if (isKnown && isDue) this.release();
    return isKnown;
  }

  release(): void {
    const waiting = [...this.waiting];
    this.waiting.clear();
    for (const done of waiting) done();
  }

  /** Reveals the errors in a scope. Returns whether they are all known; if not, `later` is called when they are. */
  validate(scope: Element | undefined, later: () => void): boolean {
    for (const spot of this.checking.model.spots) if (isInScope(spot, scope)) spot.revealed = spot.active;
    this.#isWholeAsked = !scope;
    const isKnown = this.check(false, true);
    if (!isKnown) this.waiting.add(later);
    return isKnown;
  }
}
