/** A menu's life as another's submenu. It binds its own trigger item, wherever that stands. */
import { mergeProps } from "@zag-js/core";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { type Link, links } from "./family.js";
import type { Menu, MenuHost, MenuPart, MenuProps } from "./types.js";

export function asChild(host: MenuHost): Hooks<Menu> {
  const link = (): Link | undefined => {
    const found = links.get(host.element);
    return found?.parent.running ? found : undefined;
  };

  function attach(): void {
    const current = link();
    const { service } = host;
    service.refs.set("parent", current?.parent.service ?? null);
    service.context.set("isSubmenu", !!current);
    if (!current) return;
    current.child = host;
    current.parent.service.refs.get("children")[host.id] = service;
  }

  function triggerItemProps({ parent, item }: Link, element: HTMLElement): PartProps {
    const trigger: PartProps = host.api.getTriggerProps();
    const disabled = item ? item.item.disabled : host.parts("trigger")[0]?.item.disabled;
    const asItem = parent.api.getItemProps({ value: trigger.id as string, disabled });
    const props: PartProps = mergeProps<PartProps>(
      { ...asItem, onClick: undefined },
      { ...trigger, onKeyDown: undefined },
    );
    props.tabIndex = element.matches("a,button") ? -1 : undefined;
    // A submenu that is written inside its trigger item sends its own events through it.
    for (const [key, handler] of Object.entries(props)) {
      if (typeof handler !== "function") continue;
      props[key] = (event: Event): unknown =>
        host.first("positioner")?.contains(event.target as Node) || handler(event);
    }
    return props;
  }

  return {
    prepare(): void {
      const current = link();
      if (!current) return;
      const [content] = host.find("content");
      const item = current.item?.element ?? host.find("trigger-item").find((each) => !content?.contains(each));
      if (!item) return;
      host.claim(item, "trigger");
      for (const indicator of item.querySelectorAll<HTMLElement>("[data-part=indicator]")) {
        if (!content?.contains(indicator)) host.claim(indicator, "indicator");
      }
    },
    props(props: Partial<MenuProps>): void {
      const trigger = link() && host.first("trigger");
      if (!trigger) return;
      props.ids = { ...props.ids, trigger: authored(trigger, "id") || link()?.triggerId };
      const placement = props.positioning?.placement ?? "right-start";
      const mirrored = props.dir === "rtl" ? (placement.replace("right", "left") as typeof placement) : placement;
      // Where neither side has room, it lies over its parent.
      props.positioning = {
        gutter: 0,
        overlap: /^(left|right)/.test(placement),
        ...props.positioning,
        placement: mirrored,
      };
    },
    started: attach,
    refreshed: attach,
    part({ name, element }: MenuPart, props: PartProps): void {
      const current = name === "trigger" && link();
      if (current) Object.assign(props, triggerItemProps(current, element));
    },
  };
}
