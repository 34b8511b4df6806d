/** The menu bar pattern: a bar whose items are menus' triggers, links and buttons. */
import { isShortcut, type Move, moveOf } from "../../core/behaviours/arrows.js";
import type { PartProps } from "../../core/declaration.js";
import { matches } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import type { Bar, Pattern } from "./bar.js";
import { isUnavailable } from "./controls.js";
import { type BarMenu, barMenus, menuSwitches } from "./menus.js";

const isItem = (element: HTMLElement): boolean =>
  matches(element, "a[href],a[aria-disabled],button,[data-part=trigger]") ||
  !!authored(element, "role")?.startsWith("menuitem");

function propsOf(element: HTMLElement, isAnItem: boolean): PartProps | undefined {
  const role = authored(element, "role");
  if (isAnItem) return { role: role?.startsWith("menuitem") ? role : "menuitem", "data-bar-item": "" };
  return matches(element, "ul,ol,li") && !role ? { role: "none" } : undefined;
}

/** The host of the menu that an item opens. */
const menuHostOf = (item: HTMLElement): HTMLElement | null =>
  item.matches("[data-part=trigger][aria-haspopup]") ? item.closest(".menu-js") : null;

const menuOf = (item: HTMLElement): BarMenu | undefined => barMenus.get(menuHostOf(item) ?? item);

function nextStartingWith(items: HTMLElement[], from: HTMLElement, letter: string): HTMLElement | undefined {
  const after = items.indexOf(from) + 1;
  const { compare } = new Intl.Collator(undefined, { sensitivity: "base" });
  const initialOf = (item: HTMLElement): string =>
    (item.getAttribute("aria-label") ?? item.textContent).match(/[\p{L}\p{N}]/u)?.[0] ?? "";
  return [...items.slice(after), ...items.slice(0, after)].find((item) => !compare(initialOf(item), letter));
}

const afterPaint = (action: () => void): unknown => requestAnimationFrame(() => setTimeout(action));

function listen(bar: Bar): void {
  /** An item that was reached from an open menu, and has none open itself. The next menu along opens in turn. */
  let passing: HTMLElement | undefined;

  function open(item: HTMLElement, atFirstItem: boolean): void {
    const host = menuHostOf(item);
    if (!host || isUnavailable(item)) return;
    bar.page.whenRunning(host, "menu", () => bar.focusedItem === item && menuOf(item)?.open(atFirstItem));
  }

  function go(from: HTMLElement, to: HTMLElement | undefined, byKey = true): void {
    if (!to || to === from) return;
    const menu = menuOf(from);
    const arriveOpen = (): void => {
      to.focus({ preventScroll: !byKey });
      passing = to;
      // A screen reader has to meet the item first, or Orca leaves out the menu's first entry.
      if (byKey) afterPaint(() => passing === to && open(to, true));
      else open(to, false);
    };
    if (menu?.isOpen) menu.close(arriveOpen);
    else if (passing === from) arriveOpen();
    else to.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const item = bar.focusedItem;
    if (!item || event.defaultPrevented || isShortcut(event)) return;
    const { key } = event;
    const move = moveOf(event, bar.axis, bar.dir);
    const across = moveOf(event, bar.crossAxis, bar.dir);
    if (key === "Escape" || key === "Enter") passing = undefined;
    if (move) go(item, bar.neighbour(item, move));
    else if (isUnavailable(item) && (across || key === "Enter" || key === " ")) event.stopPropagation();
    else if (bar.axis === "vertical" && across === "next" && menuHostOf(item)) open(item, true);
    else if (key === " " && item.matches("a") && !menuHostOf(item)) item.click();
    else if (/^\S$/u.test(key) && bar.options.typeahead !== false) go(item, nextStartingWith(bar.reachable, item, key));
    else return;
    event.preventDefault();
  }

  function onPointerMove({ pointerType, target }: PointerEvent): void {
    const item = pointerType === "mouse" && bar.itemAt(target);
    if (!item || !menuHostOf(item) || item.matches(":disabled") || isUnavailable(item)) return;
    const opened = bar.reachable.find((each: HTMLElement) => menuOf(each)?.isOpen);
    if (opened) go(opened, item, false);
  }

  bar.on("keydown", onKeyDown);
  bar.on("pointermove", onPointerMove);
  bar.on("focusout", () => {
    passing = undefined;
  });
  menuSwitches.set(bar.element, (from: HTMLElement, move: Move) => go(from, bar.neighbour(from, move)));
}

export const menubar: Pattern = { role: "menubar", isItem, propsOf, listen };
