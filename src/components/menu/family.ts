/** Which menu is whose submenu. */

import { isFenced } from "../../core/runtime/ownership.js";
import type { MenuHost, MenuPart } from "./types.js";

export interface Link {
  parent: MenuHost;
  /** The parent's trigger item. A nested host may bring its own trigger instead. */
  item?: MenuPart;
  /** The id by which the parent knows that item. */
  triggerId?: string;
  /** Set once the submenu runs. */
  child?: MenuHost;
}

/** By the submenu's host element. */
export const links = new WeakMap<Element, Link>();

export function menuById(from: Element, id: string | null | undefined): HTMLElement | undefined {
  const found = id ? (from.getRootNode() as Document).getElementById(id.trim()) : null;
  return found?.matches(".menu-js") && !isFenced(found) ? found : undefined;
}

/** The menus above one, nearest first. */
export function ancestorsOf(menu: HTMLElement): HTMLElement[] {
  const chain = [menu];
  for (const each of chain) {
    const parent = links.get(each)?.parent.element ?? menuById(each, each.getAttribute("data-parent"));
    if (parent && !chain.includes(parent)) chain.push(parent);
  }
  return chain.slice(1);
}

export function topOf(host: MenuHost): MenuHost {
  const parent = links.get(host.element)?.parent;
  return parent ? topOf(parent) : host;
}
