/** Shows a kind's `content` in the top layer, inside a `positioner` that stays where it is in the DOM. */

import type { Placement, PositioningOptions } from "@zag-js/popper";
import { isEqual } from "@zag-js/utils";
import type { Hooks, Host, Part, PartProps, Types } from "../declaration.js";
import { around } from "../runtime/generate.js";
import { overwrite } from "../runtime/ledger.js";
import { placed } from "../runtime/order.js";
import { asksToClose } from "./layers/before-close.js";
import { DISMISS, dismissGuard } from "./layers/dismiss.js";
import { stacked } from "./layers/stacked.js";
import { focusKeeper } from "./popup-focus.js";
import type { PopupProps } from "./popup-options.js";

interface OwnProps extends PopupProps {
  positioning?: PositioningOptions;
  inline?: boolean;
  open?: boolean;
  defaultOpen?: boolean;
}

type Popup = Types<OwnProps, { open: boolean }, object>;

export function popup<T extends Popup>(host: Host<T>): Hooks<T> {
  let invoker: HTMLElement | undefined;
  let lockedPlacement: Placement | undefined;
  let lastPositioning: PositioningOptions | undefined;
  let wasOpen = false;
  const hasTopLayer = "popover" in host.element;
  const usesTopLayer = (): boolean => hasTopLayer && host.options.topLayer !== false && !host.options.inline;

  const onRequestDismiss = dismissGuard(host);
  const onStack = stacked(host);
  const asking = asksToClose(host);
  const keepFocusInSight = focusKeeper();

  function showLayer(isShown: boolean): void {
    const positioner = host.first("positioner");
    if (positioner?.popover && positioner.matches(":popover-open") !== isShown) positioner.togglePopover();
  }

  async function positionAndLock({ updatePosition }: { updatePosition(): Promise<void> }): Promise<void> {
    await updatePosition();
    if (lockedPlacement) return;
    host.render();
    host.flush();
    lockedPlacement = host.first("content")?.dataset.placement as Placement | undefined;
    if (lockedPlacement) host.refresh();
  }

  return {
    prepare(): void {
      const [content] = host.find("content");
      if (content && !host.options.inline) host.ensure("positioner", { tag: "div", place: around(content) });
      for (const arrow of host.find("arrow")) host.ensure("arrow-tip", { tag: "div", within: arrow });
    },
    props(props: OwnProps): void {
      asking.props?.(props);
      const mode = props.autoAlignMode;
      props.positioning = {
        // Without a top layer, only a fixed popup escapes a scrolling ancestor.
        strategy: hasTopLayer ? "absolute" : "fixed",
        getAnchorElement: () => invoker ?? null,
        // A narrow screen has room on neither side.
        ...(/^(left|right)/.test(`${props.positioning?.placement}`) && { overlap: true }),
        ...props.positioning,
        ...(mode === "never" && { flip: false }),
        ...(mode === "initial" && { updatePosition: positionAndLock }),
        ...(lockedPlacement && { placement: lockedPlacement, flip: false }),
      };
      const changed = lastPositioning && !isEqual(lastPositioning, props.positioning);
      if (changed && wasOpen) queueMicrotask(() => host.restartEffects());
      lastPositioning = props.positioning;
    },
    part({ name }: Part<T>, props: PartProps): void {
      if (name === "positioner" && usesTopLayer()) props.popover = "manual";
    },
    rendered(): void {
      const isShown = !host.first("content")?.hidden;
      showLayer(isShown);
      keepFocusInSight(isShown && !host.options.inline ? host.first("content") : undefined);
      onStack.rendered?.();
      asking.rendered?.();
      // On the element itself, because Zag still asks it after a morph has replaced it.
      host.first("content")?.addEventListener(DISMISS, onRequestDismiss);
      const { open } = host.api;
      if (wasOpen && !open) invoker = undefined;
      // A field renders as its value changes, which is before the machine reports the close that goes with it.
      queueMicrotask(() => {
        wasOpen = open;
      });
      if (isShown || !lockedPlacement) return;
      lockedPlacement = undefined;
      host.refresh();
    },
    invoked(button: HTMLElement): void {
      if (!host.api.open) invoker = button;
      asking.invoked?.(button);
    },
    event(name: string, detail: unknown): boolean | undefined {
      // A cancelled hover or long press reports a close, although nothing opened.
      if (name === "open-change") return wasOpen || (detail as { open: boolean }).open;
      return onStack.event?.(name, detail);
    },
    stop(): undefined {
      onStack.stop?.();
      keepFocusInSight();
      if (host.options.inline) return;
      showLayer(false);
      host.first("content")?.removeEventListener(DISMISS, onRequestDismiss);
      for (const name of ["trigger", "content"]) {
        for (const { element } of host.parts(name)) {
          overwrite(element, [
            ["data-state", "closed"],
            name === "content" ? ["hidden", ""] : ["aria-expanded", "false"],
          ]);
        }
      }
    },
  };
}
placed({ role: "popup" }, popup);
