/** The options and the idle state that `bottom-sheet` and `drawer` share. */
import type * as zag from "@zag-js/drawer";
import { notNegative } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, OptionDetails, Types } from "../../core/declaration.js";
import { parseList } from "../../core/runtime/options.js";
import { idleLayer } from "./idle.js";
import {
  dismissOptions,
  type LayerProps,
  layerOptions,
  OPEN_COMMANDS,
  openOptions,
  type ServerFormProps,
  serverFormOptions,
} from "./options.js";

export type Edge = "top" | "bottom" | "start" | "end" | "left" | "right";

export interface SheetProps extends zag.Props, LayerProps, ServerFormProps {
  edge?: Edge;
  nonModal?: boolean;
  dragToClose?: boolean;
  closeDistance?: number;
  size?: "compact" | "default" | "expanded";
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
    ...serverFormOptions,
    /**
     * Closes a modal sheet when the visitor presses outside it. One that is not modal always stays open.
     * @default `true`, or `false` for an alert dialog
     */
    closeOnInteractOutside: { type: "boolean", alias: ["data-close-on-outside-click"] },
    /** The edge of the screen that it comes from. `start` and `end` follow the text's direction. @default `bottom` */
    edge: ["top", "bottom", "start", "end", "left", "right"],
    /** How large the theme draws it. @default `default` */
    size: ["compact", "default", "expanded"],
    /** Where the theme puts it along the top or bottom edge, on a screen that is wider than it. @default `center` */
    align: ["center", "left", "right", "start", "end"],
    /** Shows a backdrop, and makes the rest of the page inert while it is open. */
    modal: "boolean",
    /** Leaves the page usable while it is open. This is the opposite of `data-modal`. @default `false` */
    nonModal: "boolean",
    /** Use `alertdialog` for a message that needs an answer. */
    role: ["dialog", "alertdialog"],
    /** Keeps the Tab key inside it. @default `true` if it is modal */
    trapFocus: "boolean",
    /** Keeps the page from scrolling while it is open. @default `true` if it is modal */
    preventScroll: "boolean",
    /** Lets the visitor drag it. @default `true` */
    dragToClose: "boolean",
    /** How many pixels of dragging close it. @default `100` */
    closeDistance: notNegative,
    /**
     * The share of its size that a drag from a `swipe-area` must reveal to open it. Closing goes by
     * `data-close-distance`.
     */
    closeThreshold: "number",
    /** The direction of the drag that closes it. @default towards its edge */
    swipeDirection: SWIPES,
    /** The speed, in pixels a second, at which a short drag from a `swipe-area` opens it. */
    swipeVelocityThreshold: "number",
    /** Lets content that can still scroll take a drag, instead of moving the sheet. */
    preventDragOnScroll: "boolean",
    /** The sizes at which it comes to rest after a drag. */
    snapPoints: { type: "list", parse: parseSnapPoints, expected: `a list in which each is ${SNAP_POINT}` },
    /** The snap point at which it rests. This applies at the start, and whenever you change it. @default none */
    snapPoint,
    /** The snap point at which it opens. @default the first */
    defaultSnapPoint: snapPoint,
    /** Makes a drag move it by one snap point at most. */
    snapToSequentialPoints: "boolean",
    /** A store from Zag's `createStack`, which tells a page how far its sheets are open. @default none */
    stack: "script",
    /** It has moved to another snap point. */
    onSnapPointChange: "event",
  },
  commands: [
    ...OPEN_COMMANDS,
    /** Whether it is modal. */
    "modal",
    /** Whether the visitor is dragging it. */
    "dragging",
    /** The direction of the drag that closes it. */
    "swipeDirection",
    /** The sizes at which it can rest. */
    "snapPoints",
    /** The snap point at which it rests. */
    "snapPoint",
    /** Moves it to a snap point. */
    "setSnapPoint",
    /** Gives the place of the current snap point in the list, from 0, or -1 if there is none. */
    "getSnapPointIndex",
    /** Gives the share of it that is in sight, from 0 to 1. */
    "getOpenPercentage",
    /** Gives the size of its content in pixels, along the direction in which it slides. */
    "getContentSize",
  ],
  // A swipe area must hear the first touch, which comes with no hover before it.
  idle: (host: IdleHost<Sheet>) => !host.find("swipe-area").length && idleLayer(host),
};
