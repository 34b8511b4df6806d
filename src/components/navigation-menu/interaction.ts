/** The keys and pointer rules that Zag's navigation menu lacks. */
import { giveReason, mayClose } from "../../core/behaviours/layers/before-close.js";
import type { CloseReason } from "../../core/behaviours/popup-options.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { closest } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import type { Navigation, NavigationHost, NavigationPart } from "./types.js";

type Handler = (event: Event) => void;

/** By the machine's last event. After any other, it closes because its timer ran out. */
const REASONS: Record<string, CloseReason> = {
  CLOSE: "outside",
  "ITEM.CLOSE": "select",
  "TRIGGER.CLICK": "trigger",
  "VALUE.SET": "script",
};

/** It needs the arrow keys for itself. */
const isField = (target: unknown): boolean => !!closest(target, "input,select,textarea,:read-write");

export function interaction(host: NavigationHost): Hooks<Navigation> {
  /** The item that the pointer opened by resting on it, until it is clicked. */
  let hovered: string | undefined;
  let isOverTrigger = false;
  let isClicking = false;

  /** Someone who types or tabs in the open content must not lose it to a nudge of the mouse. */
  function isInUse(): boolean {
    const focused = activeElementOf(host.element);
    const content = host.parts("content").find(({ item }: NavigationPart) => item.value === host.api.value);
    return !!focused && !!content?.element.contains(focused) && (isField(focused) || focused.matches(":focus-visible"));
  }

  /** A link may lead to no other page, as under a router, and its content would take the focus with it. */
  function leaveContent(): void {
    const isOpen = ({ item }: NavigationPart): boolean => item.value === host.api.value;
    if (!host.parts("content").find(isOpen)?.element.contains(activeElementOf(host.element))) return;
    host.parts("trigger").find(isOpen)?.element.focus({ preventScroll: true });
  }

  function onTriggerKey(event: KeyboardEvent, value: string): void {
    const { orientation, dir } = host.options;
    const entry = orientation === "vertical" ? (dir === "rtl" ? "ArrowLeft" : "ArrowRight") : "ArrowDown";
    if (event.key !== entry) return;
    event.preventDefault();
    event.stopPropagation();
    host.api.setValue(value);
    host.service.send({ type: "CONTENT.FOCUS", side: "start", value });
  }

  function adjustTrigger(props: PartProps, value: string): void {
    const { onClick, onKeyDown, onPointerEnter, onPointerLeave } = props as Record<string, Handler>;
    props.onPointerEnter = (event: PointerEvent): void => {
      isOverTrigger = event.pointerType === "mouse";
      onPointerEnter?.(event);
    };
    props.onPointerLeave = (event: PointerEvent): void => {
      isOverTrigger = false;
      if (!host.options.disablePointerLeaveClose || host.api.value !== value) onPointerLeave?.(event);
    };
    props.onClick = (event: MouseEvent): void => {
      // Someone who meant to click must not find that it closes what hovering has just opened.
      const isRedundant = hovered === value && host.api.value === value && event.detail > 0;
      hovered = undefined;
      isClicking = !isRedundant && !host.options.disableClickTrigger;
      if (isClicking) onClick?.(event);
    };
    props.onKeyDown = (event: KeyboardEvent): void => {
      onTriggerKey(event, value);
      if (!event.defaultPrevented) onKeyDown?.(event);
    };
  }

  // An open content would cover what the keyboard has moved on to.
  host.listen(host.element, "focusin", ({ target }: Event) => {
    const holds = ({ element, item }: NavigationPart): boolean =>
      item.value === host.api.value && element.contains(target as Node);
    if (host.api.value && ![...host.parts("item"), ...host.parts("content")].some(holds) && !isOverTrigger) {
      giveReason(host, "outside");
      host.api.setValue("");
    }
  });

  return {
    // The machine has no closed state. It closes by emptying its value, also from its timers.
    started(): void {
      const { context } = host.service;
      const { set } = context;
      context.set = (key, value): void => {
        const reason = REASONS[host.service.event.type] ?? "leave";
        if (key === "value" && reason === "leave" && isInUse()) return;
        const closes = key === "value" && !value && !!context.get("value");
        if (closes && !mayClose(host, reason)) return;
        if (closes) leaveContent();
        set(key, value);
      };
    },
    event(name: string, detail: unknown): undefined {
      if (name !== "value-change") return;
      hovered = isOverTrigger && !isClicking ? (detail as { value: string }).value : undefined;
      isClicking = false;
    },
    part({ name, item }: NavigationPart, props: PartProps): void {
      const { onKeyDown } = props as Record<string, Handler>;
      const { disablePointerLeaveClose, disableHoverTrigger } = host.options;
      if (name === "trigger") adjustTrigger(props, item.value);
      if (name === "item") props.onKeyDown = (event: Event) => isField(event.target) || onKeyDown?.(event);
      if (name !== "content" && name !== "viewport") return;
      if (disablePointerLeaveClose || disableHoverTrigger) props.onPointerLeave = undefined;
      if (name !== "content" || !host.api.isViewportRendered) return;
      // In a viewport, no item lies around the links to hear these keys.
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (!/^Arrow(Up|Down)$/.test(event.key) || isField(event.target)) onKeyDown?.(event);
        else {
          event.preventDefault();
          host.service.send({ type: "ITEM.NAVIGATE", value: item.value, key: event.key });
        }
      };
    },
  };
}
