import { type BarTypes, barKind } from "../families/bar/kind.js";
import { menubar } from "../families/bar/menubar.js";

export type KindTypes = BarTypes<{ typeahead?: boolean }>;

/** @command focus Moves the focus into the bar. */
export default barKind(menubar, {
  /** Moves the focus to the next item that starts with a typed letter. @default `true` */
  typeahead: "boolean",
});
