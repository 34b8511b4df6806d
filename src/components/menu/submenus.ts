/**
 * Joins menus into a tree. A parent names its submenus each time it opens, and each submenu binds its own trigger
 * item. Hosts in a tree may be idle until then, and one submenu can serve several parents.
 */
import type { Hooks, PartProps } from "../../core/declaration.js";
import { belongsTo, unfenced } from "../../core/runtime/ownership.js";
import { asChild } from "./as-submenu.js";
import { checkSubmenus } from "./check.js";
import { ancestorsOf, type Link, links, menuById } from "./family.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

/** Each submenu of a host, with the trigger item that opens it. */
function findSubmenus(host: MenuHost): Map<HTMLElement, MenuPart | undefined> {
  const found = new Map<HTMLElement, MenuPart | undefined>();
  const content = host.first("content");
  for (const nested of content ? unfenced(content, ".menu-js") : []) {
    if (belongsTo(host.element, host.page, nested)) found.set(nested, undefined);
  }
  const items = host.parts("trigger-item").filter(({ element }: MenuPart) => content?.contains(element));
  items.forEach((item: MenuPart, index: number) => {
    const { element } = item;
    const nested = [element.querySelector(".menu-js"), element.nextElementSibling].find((each) =>
      found.has(each as HTMLElement),
    );
    const submenu = item.item.child
      ? menuById(element, item.item.child)
      : (nested ?? menuById(element, host.options.children?.[index]));
    if (submenu) found.set(submenu as HTMLElement, item);
  });
  for (const above of [host.element, ...ancestorsOf(host.element)]) found.delete(above);
  return found;
}

function asParent(host: MenuHost): Hooks<Menu> {
  let own: Link[] = [];
  let wasOpen = false;
  let highlighted: string | null = null;

  function linkSubmenus(): void {
    wasOpen = true;
    host.service.refs.set("children", {});
    own = [...findSubmenus(host)].map(([element, item]) => {
      const link = { parent: host, item };
      links.set(element, link);
      const instance = host.page.instanceOf(element, "menu");
      instance?.refresh();
      instance?.handle();
      return link;
    });
  }

  return {
    started: () => checkSubmenus(host),
    event(name: string, detail: unknown): undefined {
      // The machine highlights its first item before the next render, and that may be a trigger item.
      if (name === "open-change" && (detail as { open: boolean }).open && !wasOpen) linkSubmenus();
    },
    refreshed(): void {
      if (host.api.open) wasOpen = false;
    },
    part({ name, element }: MenuPart, props: PartProps): void {
      const isSubmenus = name === "indicator" && element.closest("[data-part=trigger-item]");
      if (isSubmenus && host.first("content")?.contains(element)) props["data-state"] = undefined;
    },
    rendered(): void {
      const { open, highlightedValue } = host.api;
      if (open && !wasOpen) linkSubmenus();
      for (const { child } of own) {
        if (!child?.running) continue;
        const value = child.parts("trigger")[0]?.element.id;
        if (value === highlighted || value === highlightedValue) child.render();
        if (!open && wasOpen) child.api.setOpen(false);
      }
      wasOpen = open;
      highlighted = highlightedValue;
    },
  };
}

export default [asChild, asParent];
