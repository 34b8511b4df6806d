/** The store of a host, and the region that shows its toasts above everything else. */

import * as zag from "@zag-js/toast";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { isEscape, takeEscape } from "../../core/runtime/takes-escape.js";
import { POPOVER_RESET, raise, setShown } from "../../families/overlay/top-layer.js";
import { toastOptions } from "./options.js";
import type { Toaster, ToasterApi, ToasterHost, ToasterPart, ToasterProps } from "./types.js";

const TOAST = "[data-scope=toast][data-part=group]>[data-part=root]";
const RULES =
  `[data-scope=toast][data-part=group]{inset:auto;overflow:visible;outline:0;${POPOVER_RESET}}` +
  `${TOAST}{box-sizing:border-box;display:flex;gap:.5em;` +
  "align-items:start;width:min(100%,24em);height:var(--height);padding:1em;border:1px solid;background:Canvas;" +
  "color:CanvasText;z-index:var(--z-index);opacity:var(--opacity);translate:var(--x) var(--y)}" +
  // On a small screen, toasts pile up at the far edge. The one with the focus lies on top, and a long one scrolls.
  `${TOAST}[data-stack][data-state=open]{--_room:max(0px,var(--_band,100dvh - var(--viewport-offset-top) - var(--viewport-offset-bottom)) - 100%);` +
  "translate:var(--x) clamp(-1 * var(--_room),var(--y),var(--_room))}" +
  `${TOAST}[data-stack]:focus-within{z-index:2147483647}` +
  "[data-scope=toast][data-part=content]{flex:1;min-width:0;max-height:calc(100dvh - 5em);overflow:auto}";

const SHORTHANDS = ["error", "success", "info", "warning", "loading"];

const MODALS = ":modal,[data-partwise-layer]:popover-open";

/** A finger never leaves again, and neither does the focus that it gives, so a tap would stop the clocks for good. */
function ignoreTaps(props: PartProps): void {
  const handlers = { ...props } as Record<string, (event: Event) => void>;
  for (const name of ["Enter", "Move", "Leave"]) {
    props[`onMouse${name}`] = undefined;
    props[`onPointer${name}`] = (event: PointerEvent) =>
      event.pointerType === "touch" || handlers[`onMouse${name}`]?.(event);
  }
  // The hotkey focuses the group itself, and browsers do not count a key with Alt as use of the keyboard.
  props.onFocus = (event: Event) =>
    (event.target as Element).matches(":focus-visible,[data-part=group]") && handlers.onFocus?.(event);
}

export function region(host: ToasterHost): Hooks<Toaster> {
  const store = zag.createStore({ placement: "bottom-end" });
  const defaults = { ...store.attrs, duration: undefined };
  const group = (): HTMLElement | undefined => host.first("group");
  let count = 0;

  function create(input: unknown): string | undefined {
    // The command passes nothing when an event's detail is the toast itself.
    if (input === undefined) return;
    let id: string | undefined;
    for (const options of [input].flat().map(toastOptions)) {
      if (!options.title && !options.description)
        throw new Error("a toast has no text; expected a title or a description");
      id = store.create(options);
    }
    return id;
  }

  function update(id: string, input: unknown): void {
    const options = toastOptions(input);
    store.update(id, (current: zag.Options) => ({ ...current, ...options }));
  }

  /** Zag mirrors the sides twice in a right-to-left page. */
  function fitGroup(props: PartProps): void {
    const { offsets } = store.attrs;
    const { left, right } = typeof offsets === "string" ? { left: offsets, right: offsets } : offsets;
    const hotkey = store.attrs.hotkey.map((key: string) => key.replace(/Key|Digit/g, "")).join("+");
    Object.assign(props, {
      popover: "popover" in host.element ? "manual" : undefined,
      "aria-label": `${host.options.label ?? translate(host, "toast.region")} (${hotkey})`,
      style: {
        ...(props.style as object),
        insetInlineStart: undefined,
        insetInlineEnd: undefined,
        left: `calc(env(safe-area-inset-left, 0px) + ${left})`,
        right: `calc(env(safe-area-inset-right, 0px) + ${right})`,
        alignItems: props["data-align"],
      },
    });
  }

  /** The hotkey focuses the group itself, where there is no toast to dismiss. */
  function leaveByEscape(event: KeyboardEvent): void {
    if (isEscape(event) && event.target === group()) host.service.refs.get("lastFocusedEl")?.focus();
  }

  // A modal that opens later would cover the toasts.
  host.listen(
    host.element.ownerDocument,
    "toggle",
    ({ target }: Event) => count && (target as Element).matches(MODALS) && raise(group()),
    true,
  );

  return {
    prepare: () => adoptRules(host.element, RULES),
    props(props: Partial<ToasterProps>): void {
      const entries = Object.entries(defaults).map(([key, value]) => [key, props[key as keyof ToasterProps] ?? value]);
      Object.assign(store.attrs, Object.fromEntries(entries));
      if (store.attrs.duration === 0) store.attrs.duration = Number.POSITIVE_INFINITY;
      Object.assign(props, { store });
    },
    api(): Partial<ToasterApi> {
      const { attrs, subscribe, getCount, ...methods } = store;
      const shorthands = SHORTHANDS.map((type) => [
        type,
        (input: unknown) => store.create({ ...toastOptions(input), type }),
      ]);
      return { ...methods, ...Object.fromEntries(shorthands), create, update };
    },
    part({ name }: ToasterPart, props: PartProps): void {
      if (name !== "group") return;
      fitGroup(props);
      ignoreTaps(props);
      props.onKeyDown = leaveByEscape;
      takeEscape(props);
    },
    rendered(): void {
      // A live region must be there before its news, so it is always shown.
      setShown(group(), true);
      const now = host.api.getCount();
      if (now > count && group()?.popover && host.element.ownerDocument.querySelector(MODALS)) raise(group());
      count = now;
    },
    stop(): undefined {
      setShown(group(), false);
    },
  };
}
