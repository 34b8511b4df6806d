/** The options and the idle state that `bottom-sheet` and `drawer` share. */
import type * as zag from "@zag-js/drawer";
import { notNegative } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, OptionDetails, Types } from "../../core/declaration.js";
import { parseList } from "../../core/runtime/options.js";
import { idleLayer } from "./idle.js";
import { dismissOptions, type LayerProps, layerOptions, OPEN_COMMANDS, openOptions } from "./options.js";

export type Edge = "top" | "bottom" | "start" | "end" | "left" | "right";

export interface SheetProps extends zag.Props, LayerProps {
  /** The edge that it comes from. */
  edge?: Edge;
  /** The opposite of `modal`. */
  nonModal?: boolean;
  /** `false` turns dragging off. */
  dragToClose?: boolean;
  /** How many pixels of dragging close it. */
  closeDistance?: number;
  size?: "compact" | "default" | "expanded";
  /** Where it lies along the top or bottom edge. */
  align?: "center" | "left" | "right" | "start" | "end";
}

export type Sheet = Types<SheetProps, zag.Api, zag.SwipeAreaProps & zag.TriggerProps, zag.Service>;

export const SWIPES: zag.SwipeDirection[] = ["up", "down", "start", "end"];

function parseSnapPoint(text: string): zag.SnapPoint | undefined {
  const [, digits, unit] = text.match(/^(\d*\.?\d+)(px|rem|%)?$/) ?? [];
  if (!Number(digits)) return;
  if (unit === "%") return Math.min(Number(digits) / 100, 1);
  return unit ? text : Number(digits);
}

function parseSnapPoints(text: string): zag.SnapPoint[] | undefined {
  const points = parseList(text)?.map(parseSnapPoint);
  return points?.length && points.every(Boolean) ? (points as zag.SnapPoint[]) : undefined;
}

const SNAP_POINT = "a share of the viewport such as 0.5 or 50%, or a length in px or rem";
const snapPoint: OptionDetails<zag.SnapPoint> = { parse: parseSnapPoint, expected: SNAP_POINT };

export const idleSheet: IdleDeclaration<Sheet> = {
  options: {
    ...openOptions,
    ...dismissOptions,
    ...layerOptions,
    closeOnInteractOutside: { type: "boolean", alias: ["data-close-on-outside-click"] },
    edge: ["top", "bottom", "start", "end", "left", "right"],
    size: ["compact", "default", "expanded"],
    align: ["center", "left", "right", "start", "end"],
    modal: "boolean",
    nonModal: "boolean",
    role: ["dialog", "alertdialog"],
    trapFocus: "boolean",
    preventScroll: "boolean",
    dragToClose: "boolean",
    closeDistance: notNegative,
    closeThreshold: "number",
    swipeDirection: SWIPES,
    swipeVelocityThreshold: "number",
    preventDragOnScroll: "boolean",
    snapPoints: { type: "list", parse: parseSnapPoints, expected: `a list in which each is ${SNAP_POINT}` },
    snapPoint,
    defaultSnapPoint: snapPoint,
    snapToSequentialPoints: "boolean",
    stack: "script",
    onSnapPointChange: "event",
  },
  commands: [
    ...OPEN_COMMANDS,
    "modal",
    "dragging",
    "swipeDirection",
    "snapPoints",
    "snapPoint",
    "setSnapPoint",
    "getSnapPointIndex",
    "getOpenPercentage",
    "getContentSize",
  ],
  // A swipe area must hear the first touch, which comes with no hover before it.
  idle: (host: IdleHost<Sheet>) => !host.find("swipe-area").length && idleLayer(host),
};
