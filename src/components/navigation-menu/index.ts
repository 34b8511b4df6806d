import * as zag from "@zag-js/navigation-menu";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { isCurrentPage } from "../../core/behaviours/location.js";
import { positioning } from "../../core/behaviours/popup-options.js";
import { reveals } from "../../core/behaviours/reveals.js";
import type { PartDeclaration, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { parseBoolean } from "../../core/runtime/options.js";
import { interaction } from "./interaction.js";
import { placing } from "./placing.js";
import { structure } from "./structure.js";
import type { Navigation, NavigationHost, NavigationPart } from "./types.js";

type Params = ParamsOf<zag.Machine>;

const { actions, effects } = zag.machine.implementations ?? {};

const machine = amend(zag.machine, {
  // Zag ties itself to the open content only when the value changes, and not at the start or after a morph.
  trackDocumentResize(params: Params): unknown {
    if (params.context.get("value")) params.action(["setTriggerNode", "syncContentNode"]);
    return effects?.trackDocumentResize?.(params);
  },
  // A hover that is still counting down would open what the click has just closed.
  deselectValue(params: Params): void {
    params.action(["clearAllOpenTimeouts"]);
    actions?.deselectValue?.(params);
  },
  setValue(params: Params): void {
    params.action(["clearCloseTimeout"]);
    params.context.set("value", `${params.event.value ?? ""}`);
  },
  // The content closes when the focus leaves it, and a snapshot would keep its links out of the tab order.
  removeFromTabOrder: null,
});

function linkProps(api: zag.Api, { element, parent }: NavigationPart): PartProps {
  const flag = (name: string): boolean | undefined => parseBoolean(authored(element, name) ?? "unset", name);
  const marked = authored(element, "aria-current");
  const current =
    flag("data-current") ?? (marked ? marked !== "false" : isCurrentPage(element.getAttribute("href") ?? "#"));
  const props = api.getLinkProps({
    value: parent?.item.value ?? "",
    current,
    closeOnClick: flag("data-close-on-click"),
  });
  return { ...props, ...(marked && { "aria-current": marked }) };
}

function contentProps(api: zag.Api, { element, item }: NavigationPart): PartProps {
  // Zag keeps the last content shown until something tells it that an animation has ended.
  const isOpen = api.value === item.value;
  const role = element.matches("ul,ol") ? undefined : "group";
  return { ...api.getContentProps(item), role, hidden: !isOpen, "data-state": isOpen ? "open" : "closed" };
}

const aligned = (getter: "getViewportProps" | "getViewportPositionerProps"): PartDeclaration<Navigation> => ({
  options: { align: ["start", "center", "end"] },
  props: (api: zag.Api, { item }: NavigationPart) => api[getter](item as zag.ViewportProps),
});

export default component<Navigation>({
  machine,
  connect: zag.connect,
  options: {
    value: "string",
    defaultValue: "string",
    orientation: ["horizontal", "vertical"],
    openDelay: "number",
    closeDelay: "number",
    disableClickTrigger: "boolean",
    disableHoverTrigger: "boolean",
    disablePointerLeaveClose: "boolean",
    inline: "boolean",
    positioning,
    translations: { group: { rootLabel: "text" } },
    onValueChange: "event",
  },
  parts: {
    root: { anonymous: true },
    list: { anonymous: true, required: true },
    item: {
      options: { value: "text", disabled: "boolean" },
      props: (api, { item }) => ({
        ...api.getItemProps(item),
        "data-state": api.value === item.value ? "open" : "closed",
      }),
      anonymous: true,
    },
    trigger: { of: ["item"], idKey: "trigger" },
    "trigger-proxy": { of: ["item"] },
    "viewport-proxy": { of: ["item"] },
    "item-indicator": { of: ["item"] },
    positioner: { of: ["item"] },
    content: { of: ["item"], options: { value: "text" }, idKey: "content", props: contentProps, presence: true },
    link: { of: ["item", "content"], props: linkProps },
    indicator: {},
    arrow: {},
    "viewport-positioner": aligned("getViewportPositionerProps"),
    viewport: { ...aligned("getViewportProps"), presence: true },
  },
  use: [
    structure,
    placing,
    interaction,
    stacked,
    reveals<Navigation>("content", ({ api }: NavigationHost, { item }: NavigationPart) => api.setValue(item.value)),
  ],
  observe: ["data-current", "data-close-on-click"],
});
