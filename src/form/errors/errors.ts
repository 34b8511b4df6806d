/** The errors that a form has: its own and the server's. */
import type { Addresses } from "../fields/addresses.js";
import type { Model } from "../fields/model.js";
import type { Fault, Spot } from "../fields/types.js";
import type { Environment } from "../markup/environment.js";
import { isSame } from "../values/paths.js";
import { readServerErrors } from "./server-errors.js";

export const isSameFault = (a: Fault, b: Fault): boolean =>
  a.keyword === b.keyword && a.message === b.message && isSame(a.params, b.params);

/** A form that lacks some of its fields would post a record without them. */
export const NOT_DRAWN: Fault = { path: "", keyword: "notDrawn", params: {}, message: "form.notDrawn" };

export class Errors {
  /** What the last check found. */
  found: Fault[] = [];
  /** The server's errors that belong to no field. */
  general: Fault[] = [];
  /** Whether the summary is due, as it is from a refused submit until the last error is mended. */
  isSummarising = false;

  constructor(
    private readonly env: Pick<Environment, "options">,
    private readonly model: Pick<Model, "spots" | "fields" | "allFields" | "spotAt" | "lists">,
  ) {}

  get fromServer(): Fault[] {
    const own = this.model.spots.flatMap(({ serverFault, path }: Spot) =>
      serverFault ? { ...serverFault, path } : [],
    );
    return [...own, ...this.general];
  }

  /** By spot, the error to show now. The server's comes first, and the form's own waits until the spot is revealed. */
  due(): Map<Spot, Fault> {
    const bySpot = new Map(this.found.map((fault: Fault) => [fault.spot, fault]));
    const due = new Map<Spot, Fault>();
    for (const spot of this.model.spots) {
      const fault = (spot.active && spot.serverFault) || (spot.revealed && bySpot.get(spot));
      if (fault) due.set(spot, fault);
    }
    return due;
  }

  /** Replaces the server's errors. With `keepPrinted`, those that it printed in error parts stay. */
  setFromServer(
    errors: unknown,
    { keepPrinted, addresses }: { keepPrinted?: boolean; addresses?: Addresses } = {},
  ): void {
    this.general = [];
    for (const spot of this.model.spots) if (!keepPrinted || !spot.serverFault?.isPrinted) spot.serverFault = undefined;
    for (const fault of readServerErrors(this.model, errors, this.env.options.prefix, addresses)) {
      if (fault.spot) fault.spot.serverFault ??= fault;
      else this.general.push(fault);
    }
  }
}
