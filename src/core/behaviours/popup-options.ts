import type { Placement, PositioningOptions } from "@zag-js/popper";
import type { Option, Options } from "../declaration.js";
import { parseBoolean, parseList } from "../runtime/options.js";

export type CloseReason =
  "escape" | "outside" | "close-trigger" | "trigger" | "select" | "leave" | "swipe" | "submit" | "script";

export interface BeforeCloseProps {
  /** Returning false keeps it open. */
  onBeforeClose?(details: { reason: CloseReason }): unknown;
}

export interface PopupProps extends BeforeCloseProps {
  /** `false` leaves the popup in the page's own stacking order. */
  topLayer?: boolean;
  /** When a popup that does not fit flips: as it opens, also on scroll (the default), or never. */
  autoAlignMode?: "initial" | "scroll" | "never";
}

export const popupOptions: Options<PopupProps> = {
  topLayer: "boolean",
  autoAlignMode: ["initial", "scroll", "never"],
  onBeforeClose: "event",
};

const PLACEMENTS = ["top", "right", "bottom", "left"].flatMap((side) => [side, `${side}-start`, `${side}-end`]);

function parseFlip(text: string): boolean | Placement[] | undefined {
  const list = parseList(text) as Placement[] | undefined;
  return parseBoolean(text, "flip") ?? (list?.every((entry: string) => PLACEMENTS.includes(entry)) ? list : undefined);
}

/** Zag's `positioning` prop, with its members flat on the host. */
export const positioning: { group: Record<string, Option> } = {
  group: {
    placement: PLACEMENTS,
    strategy: ["absolute", "fixed"],
    gutter: "number",
    shift: "number",
    offset: {
      group: {
        mainAxis: { type: "number", name: "offset-main-axis" },
        crossAxis: { type: "number", name: "offset-cross-axis" },
      },
    },
    arrowPadding: "number",
    overflowPadding: "number",
    flip: { type: "boolean", parse: parseFlip, expected: "true, false or a list of placements" },
    slide: "boolean",
    overlap: "boolean",
    sameWidth: "boolean",
    fitViewport: "boolean",
    hideWhenDetached: "boolean",
    listeners: "boolean",
  } satisfies Partial<Options<PositioningOptions>>,
};
