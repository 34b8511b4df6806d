import * as zag from "@zag-js/splitter";
import { announce } from "../../core/behaviours/announce.js";
import { dragsAlong } from "../../core/behaviours/finger.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { numberFormat } from "../../core/text/intl.js";
import idle from "./idle.js";
import { machine } from "./machine.js";
import { ensurePanels, type Item, nameOfHandle, nameParts, parts, type Splitter, type SplitterApi } from "./parts.js";

function fitHandle(host: Host<Splitter>, handle: Part<Splitter>, props: PartProps): void {
  const [now, min, max] = ["now", "min", "max"].map((key) => props[`aria-value${key}`]) as [number, number, number];
  Object.assign(props, nameOfHandle(host, handle));
  // A collapsed panel is beyond its limits, and a browser would report the limit as the value.
  if (now < min) props["aria-valuemin"] = now;
  if (now > max) props["aria-valuemax"] = now;
  dragsAlong(props, host.api.orientation);
}

/** Orca does not say the value of a separator. */
function saySize(host: Host<Splitter>): void {
  const handle = host.parts("resize-trigger").find(({ element }) => element.matches(":focus-visible"))?.element;
  if (!handle) return;
  host.flush();
  const name = handle.ariaLabelledByElements?.[0]?.textContent ?? handle.ariaLabel ?? "";
  const size = numberFormat(host.options.locale ?? "en", { style: "percent" }).format(
    Number(handle.ariaValueNow) / 100,
  );
  announce(handle, `${name} ${size}`, host);
}

function panels(host: Host<Splitter>): Hooks<Splitter> {
  return {
    prepare: () => ensurePanels(host),
    props(props: Partial<zag.Props>): void {
      const items = host.parts("panel").map(({ item }: Part<Splitter>) => item);
      nameParts(host);
      const configured = (id: string): zag.PanelData | undefined => host.options.panels?.find((each) => each.id === id);
      props.panels = items.map(({ value, size, ...panel }: Item) => ({ ...panel, ...configured(panel.id) }));
      if (items.some((item: Item) => item.size !== undefined))
        props.defaultSize ??= items.map((item) => item.size as zag.PanelSize);
    },
    event(name: string): undefined {
      if (name === "resize") queueMicrotask(() => host.running && saySize(host));
    },
    api: (api: SplitterApi) => ({ setSize: api.setSizes }),
    part(part: Part<Splitter>, props: PartProps): void {
      const { name, element, item } = part;
      const style = props.style as Record<string, unknown> | undefined;
      if (name === "root" && element === host.element)
        Object.assign(style ?? {}, { width: undefined, height: undefined });
      if (name === "resize-trigger" && item.id) fitHandle(host, part, props);
      if (name !== "panel") return;
      const isCollapsed =
        !!item.collapsible &&
        host.service.context.get("panels").some(({ id }) => id === item.id) &&
        host.api.isPanelCollapsed(item.id);
      props["data-collapsed"] = isCollapsed;
      // What has no room must not take the focus.
      props.inert = isCollapsed && !host.api.getPanelSize(item.id);
      // Zag would cut off what does not fit.
      if (style) style.overflow = "auto";
    },
  };
}

export default component<Splitter>({
  ...idle,
  machine,
  connect: zag.connect,
  parts,
  use: [panels],
});
