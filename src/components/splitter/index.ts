import * as zag from "@zag-js/splitter";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import idle from "./idle.js";
import { ensurePanels, type Item, nameParts, parts, type Splitter, type SplitterApi } from "./parts.js";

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
    api: (api: SplitterApi) => ({ setSize: api.setSizes }),
    part({ name, element, item }: Part<Splitter>, props: PartProps): void {
      const style = props.style as Record<string, unknown> | undefined;
      if (name === "root" && element === host.element)
        Object.assign(style ?? {}, { width: undefined, height: undefined });
      if (name === "resize-trigger" && item.id) props["aria-label"] = translate(host, "splitter.resize");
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
  // Zag's cursor is a <style> element, which a strict policy refuses. The handle captures the pointer, and its cursor.
  machine: amend(zag.machine, { setGlobalCursor: null }),
  connect: zag.connect,
  parts,
  use: [panels],
});
