/** What a menu bar and its menus know of each other. Each may load without the other's code. */
import type { Move } from "../../core/behaviours/arrows.js";

export interface BarMenu {
  readonly isOpen: boolean;
  open(atFirstItem: boolean): void;
  /** Calls back once it has closed, which the page may refuse. */
  close(then: () => void): void;
}

/** By host, the menus that run. */
export const barMenus = new WeakMap<Element, BarMenu>();

/** By menu bar, what leads from the open menu of one of its items to the next item. */
export const menuSwitches = new WeakMap<Element, (from: HTMLElement, move: Move) => void>();
