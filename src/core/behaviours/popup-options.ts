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
  topLayer?: boolean;
  autoAlignMode?: "initial" | "scroll" | "never";
}

/** @shared Positioning */
export const popupOptions: Options<PopupProps> = {
  /**
   * Shows it in the browser's top layer, above everything else. With `false`, it stays in the page's own stacking
   * order.
   * @default `true`
   */
  topLayer: "boolean",
  /**
   * When a popup that does not fit flips to the other side: only as it opens, also while the page scrolls, or never.
   * @default `scroll`
   */
  autoAlignMode: ["initial", "scroll", "never"],
  /** It is about to close, for the `reason` given. Prevent this event to keep it open. @shared Opening and closing */
  onBeforeClose: "event",
};

const PLACEMENTS = ["top", "right", "bottom", "left"].flatMap((side) => [side, `${side}-start`, `${side}-end`]);

function parseFlip(text: string): boolean | Placement[] | undefined {
  const list = parseList(text) as Placement[] | undefined;
  return parseBoolean(text, "flip") ?? (list?.every((entry: string) => PLACEMENTS.includes(entry)) ? list : undefined);
}

/**
 * These place a popup at its trigger. `configure` takes most of them together, as the prop `positioning`.
 * @shared Positioning
 */
export const positioning: { group: Record<string, Option> } = {
  group: {
    /**
     * The side of the trigger on which the popup opens, and the end of that side with which it lines up.
     * @default `bottom`
     */
    placement: PLACEMENTS,
    /** The CSS `position` of the popup. @default `absolute`, or `fixed` in a browser without a top layer */
    strategy: ["absolute", "fixed"],
    /** The gap between the trigger and the popup, in pixels. @default `8` */
    gutter: "number",
    /** Moves the popup along the trigger's side, by this many pixels. @default `0` */
    shift: "number",
    offset: {
      group: {
        /** The gap between the trigger and the popup in pixels, in place of `data-gutter`. @default none */
        mainAxis: { type: "number", name: "offset-main-axis" },
        /**
         * Moves the popup along the trigger's side by this many pixels, whichever end it lines up with.
         * @default none
         */
        crossAxis: { type: "number", name: "offset-cross-axis" },
      },
    },
    /** The least distance between the arrow and the popup's corners, in pixels. @default `4` */
    arrowPadding: "number",
    /** The least distance between the popup and the edge of the window, in pixels. @default `8` */
    overflowPadding: "number",
    /**
     * Moves a popup that does not fit to the opposite side. A list names the placements to try instead.
     * @default `true`
     */
    flip: { type: "boolean", parse: parseFlip, expected: "true, false or a list of placements" },
    /** Slides the popup along the trigger's side to keep it in the window. @default `true` */
    slide: "boolean",
    /** Lets the popup cover the trigger to stay in the window. @default `true` for a placement to the left or right */
    overlap: "boolean",
    /** Makes the popup as wide as the trigger. @default `false` */
    sameWidth: "boolean",
    /** Limits the popup's width and height to the room that the window has. @default `false` */
    fitViewport: "boolean",
    /** Hides the popup while its trigger is scrolled out of sight. @default `false` */
    hideWhenDetached: "boolean",
    /** Keeps the popup at its trigger while the page scrolls or changes size. @default `true` */
    listeners: "boolean",
  } satisfies Partial<Options<PositioningOptions>>,
};
