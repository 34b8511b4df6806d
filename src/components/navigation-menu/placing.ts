/** Shows the open content in the top layer, next to its trigger. */
import { getPlacement, getPlacementStyles, type PositioningOptions } from "@zag-js/popper";
import { DISMISS, dismissGuard } from "../../core/behaviours/layers/dismiss.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import type { Navigation, NavigationHost, NavigationPart } from "./types.js";

export function placing(host: NavigationHost): Hooks<Navigation> {
  const guard = dismissGuard(host);
  let placed: HTMLElement | undefined;
  let release: (() => void) | undefined;

  function positioning(): PositioningOptions {
    const { orientation, dir, positioning: given } = host.options;
    const side = dir === "rtl" ? "left-start" : "right-start";
    const placement = orientation === "vertical" ? side : "bottom-start";
    return { placement, gutter: 6, strategy: "fixed", overlap: orientation === "vertical", ...given };
  }

  const openPart = (name: string): HTMLElement | undefined =>
    host.parts(name).find(({ item }: NavigationPart) => item.value === host.api.value)?.element;

  return {
    refreshed(): void {
      placed = undefined;
      for (const { element } of host.parts("content")) host.listen(element, DISMISS, guard);
    },
    started(): void {
      for (const { element } of host.parts("content")) host.listen(element, DISMISS, guard);
    },
    part({ name }: NavigationPart, props: PartProps): void {
      if (name !== "positioner") return;
      props.popover = "popover" in host.element ? "manual" : undefined;
      props.style = getPlacementStyles(positioning()).floating;
    },
    rendered(): void {
      for (const { element } of host.parts("positioner")) {
        const isShown = !element.querySelector<HTMLElement>("[data-part=content]")?.hidden;
        if (element.popover && element.matches(":popover-open") !== isShown) element.togglePopover();
      }
      const positioner = openPart("positioner");
      if (positioner && positioner === placed) return;
      placed = positioner;
      release?.();
      release = positioner && getPlacement(openPart("trigger") ?? null, positioner, positioning());
    },
    stop(): undefined {
      release?.();
      for (const { element } of host.parts("positioner")) if (element.matches(":popover-open")) element.hidePopover();
    },
  };
}
