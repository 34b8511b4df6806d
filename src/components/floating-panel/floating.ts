/** Keeps the panel in the top layer and in the viewport, and lets the keyboard move and resize it. */
import type * as zag from "@zag-js/floating-panel";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { windowOf } from "../../core/runtime/dom.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { isForNativeLayer, takeEscape } from "../../core/runtime/takes-escape.js";
import { raise, setShown } from "../../families/overlay/top-layer.js";
import type { Panel, PanelHost, PanelPart, PanelProps } from "./types.js";

const PAIRS = ["position", "defaultPosition", "size", "defaultSize", "minSize", "maxSize"] as const;
const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const DEFAULT_SIZE = { width: 320, height: 240 };
const MIN_SIZE = { width: 160, height: 80 };

export function floating(host: PanelHost): Hooks<Panel> {
  let wasTopmost = false;
  /** Zag turns the arrows round in a right-to-left page, though the panel's coordinates stay as they are. */
  function onArrow(event: KeyboardEvent, [x, y]: [number, number]): void {
    const { size, setSize } = host.api;
    const { computed, prop, send } = host.service;
    const step = prop("gridSize") * (event.shiftKey ? 10 : 1);
    event.preventDefault();
    if (event.altKey) {
      if (computed("canResize")) setSize({ width: size.width + x * step, height: size.height + y * step });
    } else if (computed("canDrag")) send({ type: "MOVE", direction: event.key.slice(5).toLowerCase(), step });
  }

  function fitContent(element: HTMLElement, props: PartProps): void {
    const onKeyDown = props.onKeyDown as (event: Event) => void;
    props.onKeyDown = (event: KeyboardEvent): void => {
      const arrow = event.target === element && ARROWS[event.key];
      if (arrow) onArrow(event, arrow);
      else if (!isForNativeLayer(event)) onKeyDown(event);
    };
    if (host.api.open && host.prop("closeOnEscape")) takeEscape(props);
  }

  return {
    props(props: Partial<PanelProps>): void {
      // Half a pair counts for nothing.
      for (const key of PAIRS) if (Object.keys(props[key] ?? {}).length < 2) props[key] = undefined;
      const { innerWidth, innerHeight } = windowOf(host.element);
      const { width, height } = props.defaultSize ?? DEFAULT_SIZE;
      props.defaultSize = { width: Math.min(width, innerWidth), height: Math.min(height, innerHeight) };
      props.minSize ??= { width: Math.min(width, MIN_SIZE.width), height: Math.min(height, MIN_SIZE.height) };
      // Zag centres a panel only as it opens.
      if (!host.running && (props.open || props.defaultOpen)) {
        props.defaultPosition ??= {
          x: Math.max(0, (innerWidth - width) / 2),
          y: Math.max(0, (innerHeight - height) / 2),
        };
      }
      props.initialFocusEl ??= () => host.first("content") ?? null;
      const names = ["minimize", "maximize", "restore"].map((key) => [key, translate(host, `floating-panel.${key}`)]);
      props.translations = { ...Object.fromEntries(names), ...props.translations };
    },
    api: (api: zag.Api) => ({
      setPosition: (position: zag.Point) => api.setPosition({ ...api.position, ...position }),
      setSize: (size: zag.Size) => api.setSize({ ...api.size, ...size }),
    }),
    refreshed(): void {
      // After a morph Zag has taken the panel off its stack, where Escape would not reach it.
      if (host.morphed && host.api.open) host.service.send({ type: "CONTENT_FOCUS" });
    },
    part({ name, element }: PanelPart, props: PartProps): void {
      const { topLayer, strategy } = host.options;
      if (name === "content") fitContent(element, props);
      else if (name === "trigger") Object.assign(props, { "aria-haspopup": "dialog", "aria-expanded": host.api.open });
      else if (name === "positioner" && topLayer !== false && strategy !== "absolute" && "popover" in element) {
        props.popover = "manual";
      } else if (name === "stage-trigger") props.hidden ||= !host.api.resizable;
    },
    rendered(): void {
      const positioner = host.first("positioner");
      const isTopmost = host.api.open && !!host.service.context.get("isTopmost");
      const hasRivals = (): boolean =>
        host.element.ownerDocument.querySelectorAll("[data-scope=floating-panel]:popover-open").length > 1;
      setShown(positioner, !host.first("content")?.hidden);
      if (isTopmost && !wasTopmost && positioner?.popover && hasRivals()) raise(positioner);
      wasTopmost = isTopmost;
    },
    stop(): undefined {
      setShown(host.first("positioner"), false);
      for (const { element } of host.parts("content")) overwrite(element, [["hidden", ""]]);
    },
  };
}
