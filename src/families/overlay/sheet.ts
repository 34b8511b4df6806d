/** A panel that slides in from an edge: all that `bottom-sheet` and `drawer` share. */

import * as zag from "@zag-js/drawer";
import { asksToClose } from "../../core/behaviours/layers/before-close.js";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type { Declaration, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { windowOf } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import borrowsTrigger from "./borrowed-trigger.js";
import { movesFocus } from "./focus.js";
import { grabber } from "./grabber.js";
import { type Edge, idleSheet, type Sheet, type SheetProps, SWIPES } from "./idle-sheet.js";
import { layer } from "./layer.js";
import { nativeDialog } from "./native-dialog.js";
import { isMeantForContent } from "./own-drags.js";
import { closeTriggerPart, serverForms, triggerPart } from "./parts.js";
import { machine } from "./sheet-machine.js";

const RULES = [
  ["down", "align-self:end;width:100%"],
  ["up", "align-self:start;width:100%"],
  ["left", "margin-right:auto;height:100%"],
  ["right", "margin-left:auto;height:100%"],
]
  .map(([side, rules]) => `[data-partwise-layer]>[data-part=content][data-swipe-direction=${side}]{${rules}}`)
  .join("");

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
    part({ name, element }: Part<Sheet>, props: PartProps): void {
      props["data-scope"] = host.kind;
      if (name !== "content") return;
      Object.assign(props, { "data-size": host.options.size, "data-align": host.options.align, onFocus: reveal });
      const startDrag = props.onPointerDown as (press: PointerEvent) => void;
      props.onPointerDown = (press: PointerEvent) => isMeantForContent(press, element) || startDrag(press);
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
    ...idleSheet,
    machine,
    connect: zag.connect,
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
      remote: { anonymous: true },
      "close-trigger": closeTriggerPart(),
      "swipe-area": {
        options: {
          /** Keeps a drag on this area from opening it. @default `false` */
          disabled: "boolean",
          /** The direction of the drag that opens it. @default away from its edge */
          swipeDirection: SWIPES,
        },
        anonymous: true,
      },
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
    lazy: [serverForms()],
  };
}
