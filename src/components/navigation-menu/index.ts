import * as zag from "@zag-js/navigation-menu";
import { leavesShortcuts } from "../../core/behaviours/arrows.js";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { reveals } from "../../core/behaviours/reveals.js";
import type { PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import idle from "./idle.js";
import { interaction } from "./interaction.js";
import { currentProps, flagOf, parts } from "./parts.js";
import { placing } from "./placing.js";
import { ensureStructure } from "./structure.js";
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

function itemProps(api: zag.Api, { item }: NavigationPart): PartProps {
  return { ...api.getItemProps(item), "data-state": api.value === item.value ? "open" : "closed" };
}

function linkProps(api: zag.Api, { element, parent }: NavigationPart): PartProps {
  const closeOnClick = flagOf(element, "data-close-on-click");
  return { ...api.getLinkProps({ value: parent?.item.value ?? "", closeOnClick }), ...currentProps(element) };
}

function contentProps(api: zag.Api, { element, item }: NavigationPart): PartProps {
  // Zag keeps the last content shown until something tells it that an animation has ended.
  const isOpen = api.value === item.value;
  const role = element.matches("ul,ol") ? undefined : "group";
  return { ...api.getContentProps(item), role, hidden: !isOpen, "data-state": isOpen ? "open" : "closed" };
}

/**
 * @option positioning.placement @default `bottom-start`, or `right-start` in a vertical menu
 * @option positioning.gutter @default `6`
 * @option positioning.strategy @default `fixed`
 * @option positioning.overlap @default `true` in a vertical menu
 */
export default component<Navigation>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    ...parts,
    item: { ...parts.item, props: itemProps },
    content: { ...parts.content, props: contentProps },
    link: { ...parts.link, props: linkProps },
  },
  use: [
    (host: NavigationHost) => ({ prepare: () => ensureStructure(host) }),
    placing,
    interaction,
    leavesShortcuts(["item", "trigger", "link"]),
    stacked,
    reveals<Navigation>("content", ({ api }: NavigationHost, { item }: NavigationPart) => api.setValue(item.value)),
  ],
});
