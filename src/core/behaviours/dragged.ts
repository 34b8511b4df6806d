import type { PartProps } from "../declaration.js";

export type Orientation = "horizontal" | "vertical";

/** The style of an idle part that a pointer drags. Without it, the first touch would scroll the page. */
export const DRAGGED_STYLE: PartProps = { touchAction: "none", userSelect: "none", WebkitUserSelect: "none" };

/** Leaves the other direction to scrolling, as a range input does. */
export const scrollsAcross = (orientation: Orientation): PartProps => ({
  touchAction: `${orientation === "vertical" ? "pan-x" : "pan-y"} pinch-zoom`,
});
