/** When a form is validated, and who waits for the answer. */
import type { Fault, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import { isWithin } from "../values/paths.js";
import { evaluate } from "./evaluate.js";

export class Checker {
  /** Called when no engine or answer is left to wait for. */
  readonly waiting = new Set<() => void>();
  /** While a pointer is down, changes to the errors are held back. */
  isPressed = false;
  isHeld = false;
  #isWholeAsked = false;

  constructor(private readonly form: Form) {}

  /**
   * Validates, and shows the errors that are due. Returns whether nothing is left to wait for. With `anew`, the markup
   * or the language may have changed.
   */
  check(anew = false, isAsked = this.waiting.size > 0): boolean {
    const { form } = this;
    const { spots, errors } = form;
    if (form.signal.aborted) return true;
    const isDue = !anew || errors.isSummarising || spots.some((spot: Spot) => spot.revealed);
    const newcomers = new Set(spots.flatMap((spot: Spot) => (spot.revealed && spot.row?.pending) || []));
    let isKnown = true;
    errors.found = (isDue ? [undefined, ...newcomers] : []).flatMap((row) => {
      const { faults, isOpen } = evaluate(form, isAsked && this.#isWholeAsked, row);
      isKnown &&= !isOpen;
      return row ? faults.filter(({ spot }: Fault) => spot && isWithin(spot.path, row.path)) : faults;
    });
    this.isHeld = this.isPressed && !anew && !isAsked;
    if (!this.isHeld) form.quietly(() => errors.render(anew, !isAsked && !anew));
    if (isKnown && isDue) this.release();
    return isKnown;
  }

  release(): void {
    const waiting = [...this.waiting];
    this.waiting.clear();
    for (const done of waiting) done();
  }

  /** A row that has not joined counts only for its own push container. */
  isIn(spot: Spot, scope: Element): boolean {
    const pending = spot.row?.pending;
    return (
      (scope === this.form.element || scope.contains(spot.element)) && (!pending || pending.element.contains(scope))
    );
  }

  /** Reveals the errors in an element. Returns whether they are all known; if not, `later` is called when they are. */
  validate(scope: Element, later: () => void): boolean {
    const { form } = this;
    form.reread();
    for (const spot of form.spots) if (this.isIn(spot, scope)) spot.revealed = spot.active;
    this.#isWholeAsked = scope === form.element;
    const isKnown = this.check(false, true);
    if (!isKnown) this.waiting.add(later);
    return isKnown;
  }
}
