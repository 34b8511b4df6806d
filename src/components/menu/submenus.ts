/**
 * Joins menus into a tree. A parent finds its submenus each time it opens, so one submenu can serve several parents.
 * A submenu starts when its trigger item is reached, and binds that item from then on.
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

/** A submenu that has not started. Until it does, its parent binds the trigger item. */
interface Waiting {
  submenu: HTMLElement;
  /** The item's value, which is also the id that the submenu then gives it. */
  value: string;
}

function asParent(host: MenuHost): Hooks<Menu> {
  let own: Link[] = [];
  const waiting = new Map<MenuPart, Waiting>();
  let wasOpen = false;
  let highlighted: string | null = null;

  function link(submenu: HTMLElement, item?: MenuPart, triggerId?: string): void {
    const made = { parent: host, item, triggerId };
    links.set(submenu, made);
    own.push(made);
    const instance = host.page.instanceOf(submenu, "menu");
    instance?.refresh();
    instance?.handle();
  }

  function linkSubmenus(): void {
    wasOpen = true;
    host.service.refs.set("children", {});
    own = [];
    waiting.clear();
    for (const [submenu, item] of findSubmenus(host)) {
      const value = item?.id || `menu:${host.id}:submenu:${waiting.size + own.length}`;
      if (item && !links.has(submenu) && value !== host.api.highlightedValue) waiting.set(item, { submenu, value });
      else link(submenu, item, item && value);
    }
    if (!waiting.size) return;
    host.render(true);
    host.flush();
  }

  function startWhere(isReached: (item: MenuPart, value: string) => boolean): void {
    for (const [item, { submenu, value }] of waiting) {
      if (!isReached(item, value)) continue;
      waiting.delete(item);
      host.render(true);
      host.flush();
      link(submenu, item, value);
    }
  }

  function waitingItemProps(part: MenuPart, value: string): PartProps {
    return {
      ...host.api.getItemProps({ value, disabled: part.item.disabled }),
      id: value,
      type: "button",
      tabIndex: part.element.matches("a,button") ? -1 : undefined,
      "aria-haspopup": "menu",
      "aria-expanded": false,
      "data-state": "closed",
    };
  }

  for (const type of ["pointerover", "click"]) {
    const reach = ({ target }: Event): void => startWhere(({ element }) => element.contains(target as Node));
    host.listen(host.element, type, reach, true);
  }

  return {
    started: () => checkSubmenus(host),
    event(name: string, detail: unknown): undefined {
      const { open, highlightedValue } = detail as { open?: boolean; highlightedValue?: string };
      // The machine highlights its first item before the next render, and that may be a trigger item.
      if (name === "open-change" && open && !wasOpen) linkSubmenus();
      if (name === "highlight-change") startWhere((_: MenuPart, value: string) => value === highlightedValue);
    },
    refreshed(): void {
      if (host.api.open) linkSubmenus();
    },
    part(part: MenuPart, props: PartProps): void {
      const { name, element } = part;
      const value = waiting.get(part)?.value;
      if (value) Object.assign(props, waitingItemProps(part, value));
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
