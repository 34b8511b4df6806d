import { raf } from "@zag-js/dom-query";
import * as zag from "@zag-js/tabs";
import { leavesShortcuts } from "../../core/behaviours/arrows.js";
import { focusedItem, keysClick } from "../../core/behaviours/key-click.js";
import { opensElsewhere } from "../../core/behaviours/location.js";
import { reveals } from "../../core/behaviours/reveals.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isTag } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { fragment } from "./fragment.js";
import idle from "./idle.js";
import { enabledTabs, hasTab, isPageLink, parts, startingValue } from "./parts.js";
import { keepInSight } from "./sight.js";
import { structure } from "./structure.js";
import type { Tabs, TabsHost, TabsPart, TabsProps } from "./types.js";

const machine = amend(zag.machine, {
  // Zag deselects on any call while the selected tab has the focus, and takes values that no tab has.
  setValue({ context, event, prop, scope }: ParamsOf<zag.Machine>): void {
    if (event.value == null || !scope.getById(scope.ids?.trigger(`${event.value}`))) return;
    const isUndone = prop("deselectable") && event.type === "TAB_CLICK" && context.get("value") === event.value;
    context.set("value", isUndone ? null : `${event.value}`);
  },
  // An arrow key that selects a tab clicks it, as it does a radio button. Zag does so only for a link.
  selectFocusedTab({ context, event, scope }: ParamsOf<zag.Machine>): void {
    raf(() => {
      const value = context.get("focusedValue");
      if (!value || value === context.get("value")) return;
      if (event.src === "keyboard") scope.getById<HTMLElement>(scope.ids?.trigger(value))?.click();
      else context.set("value", value);
    });
  },
  // The `structure` behaviour does this.
  syncTabIndex: null,
});

function selection(host: TabsHost): Hooks<Tabs> {
  const enabled = (): TabsPart[] => enabledTabs(host);
  const has = (value: unknown): boolean => hasTab(host, value);

  /** The focused tab comes before the selected one, so that Tab leaves the list from anywhere in it. */
  function tabStop(): TabsPart | undefined {
    const tabs = enabled();
    const focused = tabs.find(({ element }: TabsPart) => element === activeElementOf(element));
    return focused ?? tabs.find(({ item }: TabsPart) => item.value === host.api.value) ?? tabs[0];
  }

  function onLinkClick(event: MouseEvent, part: TabsPart): void {
    const node = part.element as HTMLAnchorElement;
    if (opensElsewhere(event) || event.defaultPrevented) return;
    const isLeft =
      isPageLink(part) &&
      !part.item.disabled &&
      host.emit("navigate", { value: part.item.value, node, href: node.href });
    if (!isLeft || host.element.hasAttribute("data-navigate")) event.preventDefault();
  }

  return {
    props(props: Partial<TabsProps>): void {
      props.defaultValue = startingValue(host, props.defaultValue);
      // With any `navigate`, Zag stops every link. The click dispatches the event instead.
      if (!host.page.configurationOf(host.element)?.navigate) props.navigate = undefined;
      // Arrow keys must not load page after page.
      if (enabled().some(isPageLink)) props.activationMode ??= "manual";
    },
    refreshed(): void {
      const { api, service } = host;
      const [first] = enabled();
      if (api.value !== null && !has(api.value) && first) api.setValue(first.item.value);
      service.send({ type: "SET_INDICATOR_RECT" });
    },
    rendered: () => keepInSight(host, host.api.value),
    part(part: TabsPart, props: PartProps): void {
      if (part.name !== "trigger") return;
      if (host.options.composite !== false) props.tabIndex = part === tabStop() ? 0 : -1;
      if (!isTag(part.element, "a")) return;
      const onClick = props.onClick as (event: MouseEvent) => void;
      props.onClick = (event: MouseEvent): void => {
        onClick(event);
        onLinkClick(event, part);
      };
    },
  };
}

export default component<Tabs>({
  ...idle,
  machine,
  connect: zag.connect,
  parts,
  use: [
    structure,
    selection,
    keysClick(["trigger"], focusedItem),
    leavesShortcuts(["list"]),
    fragment,
    reveals<Tabs>("content", ({ api }: TabsHost, { item }: TabsPart) => api.setValue(item.value)),
  ],
});
