/** Shows a dialog or sheet over the whole viewport: a backdrop, then a positioner that holds the content. */

import { DISMISS, dismissGuard } from "../../core/behaviours/layers/dismiss.js";
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { ownersOf } from "../../core/runtime/binder.js";
import { around } from "../../core/runtime/generate.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { placed } from "../../core/runtime/order.js";
import type { LayerProps } from "./options.js";
import { ensureGlyphButton } from "./parts.js";
import { POPOVER_RESET, raise, setShown } from "./top-layer.js";

interface OwnProps extends LayerProps {
  open?: boolean;
  defaultOpen?: boolean;
  role?: string;
}

type Overlay = Types<OwnProps, { open: boolean; modal: boolean }, object>;

const MARK = "data-partwise-layer";
const RULES =
  `[${MARK}][data-scope][data-part]{position:fixed;inset:0;z-index:1000;overflow:clip;${POPOVER_RESET}}` +
  `[${MARK}][data-scope][data-part=backdrop]{background:#0006}` +
  `[${MARK}][data-scope][data-part=positioner]{display:flex;align-items:center;justify-content:center}` +
  `[${MARK}]>[data-part=content]{position:relative;inset:auto;box-sizing:border-box;max-width:100%;max-height:100%;` +
  "margin:0;padding:1em;overflow:auto;background:Canvas;color:CanvasText}";

/** A closed menu would hide a layer that is written in it, and is inert for as long as it animates out. */
const IN_MENU_RULES =
  `[data-scope=menu][data-part=content][data-state=closed]:has([${MARK}]){animation:none!important}` +
  `[data-scope=menu]:is([hidden],[popover]:not(:popover-open)):has([${MARK}]:not([hidden]))` +
  "{display:block!important;position:fixed!important;visibility:hidden}" +
  `[data-scope=menu] [${MARK}]{visibility:visible;cursor:auto;user-select:text}`;

/** The hosts that are shown, in the order of opening. */
const shown = new Set<Element>();

/**
 * A morph or a move takes a layer out of the top layer and off Zag's stack. It comes back above those that opened
 * after it, so they must come again.
 */
function raiseLater(host: Element, positioner: Element): void {
  const later = [...shown].slice([...shown].indexOf(host) + 1);
  const selector = "[popover]:is(:popover-open,:has(>[data-state=open]))";
  const open = [positioner, ...later].flatMap((each) => [...each.querySelectorAll<HTMLElement>(selector)]);
  for (const element of new Set(open)) {
    if (element.matches(":popover-open")) raise(element);
    for (const owner of ownersOf(element)) queueMicrotask(() => (owner as Host<Overlay>).restartEffects());
  }
}

export function layer<T extends Overlay>(host: Host<T>): Hooks<T> {
  let wasShown = false;
  const guard = dismissGuard(host);

  /** It outlives a menu that it is written in. */
  function onRequestDismiss(event: Event): void {
    const { originalLayer, targetLayer } = (event as CustomEvent<Record<string, Element | undefined>>).detail;
    if (originalLayer === event.currentTarget && targetLayer?.matches("[data-scope=menu]")) event.preventDefault();
    guard(event);
  }

  function show(isShown: boolean): void {
    const [backdrop, positioner] = [host.first("backdrop"), host.first("positioner")];
    const needsBackdrop = isShown && !backdrop?.hidden;
    // A backdrop that arrives second would lie on top.
    if (needsBackdrop && backdrop?.popover && !backdrop.matches(":popover-open")) setShown(positioner, false);
    if (positioner) overwrite(positioner, [["hidden", isShown ? null : ""]]);
    const isRepair = isShown && wasShown && positioner?.popover && !positioner.matches(":popover-open");
    setShown(backdrop, needsBackdrop);
    setShown(positioner, isShown);
    if (isShown) shown.add(host.element);
    else shown.delete(host.element);
    if (isRepair) raiseLater(host.element, positioner);
  }

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      if (host.element.closest(".menu-js")) adoptRules(host.element, IN_MENU_RULES);
      const [content] = host.find("content");
      if (!content) return;
      const positioner = host.ensure("positioner", { tag: "div", place: around(content) });
      host.ensure("backdrop", { tag: "div", place: (made: HTMLElement) => positioner?.before(made) });
      host.ensure("title", { within: content, adopt: "h1,h2,h3,h4,h5,h6" });
      // An alert asks for an answer, so it gets no way out that the author did not write.
      if (host.options.role !== "alertdialog") ensureGlyphButton(host, "close-trigger", content, "×");
    },
    refreshed(): void {
      // Zag looks for these only as it opens, and a swap may bring them later.
      const { context } = host.service as { context: { set(name: string, value: object): void } };
      context.set("rendered", { title: !!host.first("title"), description: !!host.first("description") });
    },
    part({ name }: Part<T>, props: PartProps): void {
      if (name !== "positioner" && name !== "backdrop") return;
      props[MARK] = "";
      if (host.options.topLayer !== false && "popover" in host.element) props.popover = "manual";
      if (name === "positioner") props.hidden = undefined;
      else props.hidden ||= !host.api.modal;
    },
    rendered(): void {
      const isShown = !host.first("content")?.hidden;
      host.first("content")?.addEventListener(DISMISS, onRequestDismiss);
      show(isShown);
      if (wasShown && !isShown) queueMicrotask(() => host.emit("close"));
      wasShown = isShown;
    },
    stop(): undefined {
      host.first("content")?.removeEventListener(DISMISS, onRequestDismiss);
      show(false);
      for (const { element } of host.parts("trigger")) overwrite(element, [["aria-expanded", "false"]]);
      for (const { element } of [...host.parts("content"), ...host.parts("backdrop")]) {
        overwrite(element, [["hidden", ""]]);
      }
    },
  };
}
placed({ role: "popup" }, layer);
