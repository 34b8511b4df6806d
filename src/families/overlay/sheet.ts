/** A panel that slides in from an edge: all that `bottom-sheet` and `drawer` share. */

import * as zag from "@zag-js/drawer";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { notNegative } from "../../core/behaviours/numbers.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type {
  Declaration,
  Hooks,
  Host,
  OptionDetails,
  ParkedHost,
  Part,
  PartProps,
  Types,
} from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { windowOf } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { parseList } from "../../core/runtime/options.js";
import { asksToClose } from "./before-close.js";
import borrowsTrigger from "./borrowed-trigger.js";
import { movesFocus } from "./focus.js";
import { grabber } from "./grabber.js";
import { type LayerProps, layer, layerOptions, restLayer } from "./layer.js";
import { nativeDialog } from "./native-dialog.js";
import { closeTriggerPart, dismissOptions, openOptions, triggerPart } from "./parts.js";
import { machine } from "./sheet-machine.js";

type Edge = "top" | "bottom" | "start" | "end" | "left" | "right";

interface SheetProps extends zag.Props, LayerProps {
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

const SWIPES: zag.SwipeDirection[] = ["up", "down", "start", "end"];

const RULES = [
  ["down", "align-self:end;width:100%"],
  ["up", "align-self:start;width:100%"],
  ["left", "margin-right:auto;height:100%"],
  ["right", "margin-left:auto;height:100%"],
]
  .map(([side, rules]) => `[data-partwise-layer]>[data-part=content][data-swipe-direction=${side}]{${rules}}`)
  .join("");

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

function swipeOf(edge: Edge, dir: string): zag.SwipeDirection {
  if (edge === "top" || edge === "bottom") return edge === "top" ? "up" : "down";
  if (edge === "start" || edge === "end") return edge;
  return (edge === "left") === (dir === "ltr") ? "start" : "end";
}

function slides(host: Host<Sheet>, defaultEdge: Edge): Hooks<Sheet> {
  const content = (): HTMLElement | undefined => host.first("content");

  /** No scrolling can show what a low snap point leaves off the screen. */
  function reveal({ target, relatedTarget }: FocusEvent): void {
    const points = host.service.computed("resolvedSnapPoints");
    if (points.length < 2 || !content()?.contains(relatedTarget as Node | null)) return;
    const { top, right, bottom, left } = (target as Element).getBoundingClientRect();
    const { innerWidth, innerHeight } = windowOf(host.element);
    if (top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth) return;
    host.api.setSnapPoint(points.reduce((a, b) => (b.height > a.height ? b : a)).value);
  }

  return {
    prepare: () => adoptRules(host.element, RULES),
    props(props: Partial<SheetProps>): void {
      props.swipeDirection ??= swipeOf(props.edge ?? defaultEdge, host.options.dir);
      props.modal ??= !props.nonModal;
      if (!props.modal) props.closeOnInteractOutside = false;
      else if (props.role === "alertdialog") props.closeOnInteractOutside ??= false;
    },
    part({ name }: Part<Sheet>, props: PartProps): void {
      props["data-scope"] = host.kind;
      if (name !== "content") return;
      Object.assign(props, { "data-size": host.options.size, "data-align": host.options.align, onFocus: reveal });
    },
    rendered(): void {
      if (content()?.hidden && host.service.state.matches("closing")) host.service.send({ type: "ANIMATION_END" });
    },
    event(name: string, detail: unknown): boolean | undefined {
      if (name !== "escape-key-down" || host.api.modal || content()?.contains(activeElementOf(host.element))) return;
      (detail as KeyboardEvent).preventDefault();
      return false;
    },
  };
}

export function sheet(defaultEdge: Edge): Declaration<Sheet> {
  return {
    machine,
    connect: zag.connect,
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
    parts: {
      trigger: triggerPart(),
      backdrop: { presence: true, anonymous: true },
      positioner: { anonymous: true },
      content: {
        required: true,
        presence: true,
        props: (api, _, host) => api.getContentProps({ draggable: host.options.dragToClose !== false }),
      },
      grabber: { anonymous: true },
      "grabber-indicator": { anonymous: true },
      title: {},
      description: {},
      actions: {},
      "close-trigger": closeTriggerPart(),
      "swipe-area": { options: { disabled: "boolean", swipeDirection: SWIPES }, anonymous: true },
    },
    use: [
      borrowsTrigger,
      layer,
      stacked,
      asksToClose,
      grabber,
      (host: Host<Sheet>) => slides(host, defaultEdge),
      nativeDialog,
      movesFocus,
      opensToReveal,
    ],
    // A swipe area must hear the first touch, which comes with no hover before it.
    park: (host: ParkedHost<Sheet>) => !host.find("swipe-area").length && restLayer(host),
  };
}
