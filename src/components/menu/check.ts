/** Reports a menu that nothing can open, and submenus that are unknown or form a cycle. */
import { menuById } from "./family.js";
import type { MenuHost } from "./types.js";

export const FROM_JSON = "[data-json],[data-json-branch]";

export function checkOpener(host: MenuHost): void {
  const { element } = host;
  if (element.id || element.querySelector("[data-part$=trigger]") || element.matches(`${FROM_JSON},.menu-js *`)) return;
  host.report('nothing can open it; expected an element with data-part="trigger" or "context-trigger" in it');
}

const inReportedCycle = new WeakSet<Element>();

function submenuIds(menu: HTMLElement): string[] {
  const items = [...menu.querySelectorAll<HTMLElement>("[data-part=trigger-item][data-child]")];
  const own = items.filter((item: HTMLElement) => item.closest(".menu-js") === menu);
  return own.map((item: HTMLElement) => item.dataset.child as string);
}

/** The menus from `menu` down to `target`, if it can be reached. */
function pathTo(target: HTMLElement, menu: HTMLElement, seen: Set<Element>): HTMLElement[] | undefined {
  for (const id of submenuIds(menu)) {
    const next = menuById(menu, id);
    if (next === target) return [menu];
    const rest = next && !seen.has(next) && pathTo(target, next, seen.add(next));
    if (rest) return [menu, ...rest];
  }
}

export function checkSubmenus(host: MenuHost): void {
  const { element, options } = host;
  for (const id of [...(options.children ?? []), ...submenuIds(element)]) {
    if (!menuById(element, id)) host.report(`the submenu "${id}" is unknown; expected a .menu-js element with that id`);
  }
  const cycle = element.id && !inReportedCycle.has(element) && pathTo(element, element, new Set());
  if (!cycle) return;
  for (const menu of cycle) inReportedCycle.add(menu);
  const ids = [...cycle, element].map((menu: HTMLElement) => menu.id).join(" → ");
  host.report(`data-child makes a cycle of submenus (${ids}); expected a tree`);
}
