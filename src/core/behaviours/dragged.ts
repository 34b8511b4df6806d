import type { PartProps } from "../declaration.js";

/** The style of an idle part that a pointer drags. Without it, the first touch would scroll the page. */
export const DRAGGED_STYLE: PartProps = { touchAction: "none", userSelect: "none", WebkitUserSelect: "none" };
