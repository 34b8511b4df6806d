import type { PartProps } from "../../core/declaration.js";

/** What an idle list and a running one say of themselves. */
export const listboxProps = (isDisabled: boolean, orientation?: string): PartProps => ({
  // Without any `tabindex`, a browser makes a list that scrolls a Tab stop.
  tabIndex: isDisabled ? -1 : 0,
  "aria-disabled": isDisabled || undefined,
  "aria-orientation": orientation === "horizontal" ? orientation : undefined,
});
