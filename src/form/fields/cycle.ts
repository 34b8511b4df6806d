/** How a step has the form go through its steps again. It is declared here, in the first step that needs it. */
import type { Field } from "./types.js";

export interface Cycle {
  /** Catches up with the markup now, if it has changed. */
  flush(): void;
  /** Finds the fields and rows anew, after the form itself has changed them. */
  scan(): void;
  /** Takes in what scripts and browsers have put into controls without an event. */
  reread(fields?: Field[]): void;
  /** Follows a change through: to conditions, rows, outputs and errors, and then to the page. */
  commit(edited?: Field, silently?: boolean): void;
}
