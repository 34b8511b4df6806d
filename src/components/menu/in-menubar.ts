/** A menu's life in a menu bar. */
import { moveOf } from "../../core/behaviours/arrows.js";
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { barMenus, menuSwitches } from "../../families/bar/menus.js";
import { links, topOf } from "./family.js";
import type { Menu, MenuHost, MenuPart, MenuProps } from "./types.js";

const barItemOf = (host: MenuHost): HTMLElement | undefined =>
  host.parts("trigger").find(({ element }: MenuPart) => element.hasAttribute("data-bar-item"))?.element;

const barOf = (host: MenuHost): HTMLElement | null | undefined => barItemOf(host)?.closest("[role=menubar]");

const isInVerticalBar = (host: MenuHost): boolean => barOf(host)?.getAttribute("aria-orientation") === "vertical";

export function inMenubar(host: MenuHost): Hooks<Menu> {
  let opensSideways = false;
  let afterClose: (() => void) | undefined;

  /** Left and Right lead to the next menu where no submenu has a use for them. Returns whether they did. */
  function leaves(event: KeyboardEvent): boolean {
    const top = topOf(host);
    const [item, bar] = [barItemOf(top), barOf(top)];
    const move = moveOf(event, "horizontal", host.options.dir);
    if (!item || !bar || event.defaultPrevented || event.target !== event.currentTarget) return false;
    const highlighted = host.service.scope.getById(host.service.computed("highlightedId") ?? "");
    const goesOn = move === "next" && !highlighted?.matches("[aria-haspopup]:not([data-disabled])");
    const goesBack = move === "previous" && !links.has(host.element);
    if (!goesOn && !goesBack) return false;
    if (!isInVerticalBar(top)) menuSwitches.get(bar)?.(item, move);
    else if (goesBack) closeBecause(host, "escape");
    return true;
  }

  // The bar may have come, or turned, since the options were read.
  for (const type of ["focusin", "pointerover"]) {
    host.listen(host.element, type, () => opensSideways !== isInVerticalBar(host) && host.refresh());
  }

  barMenus.set(host.element, {
    get isOpen(): boolean {
      return host.running && host.api.open;
    },
    open: (atFirstItem: boolean) => host.service.send({ type: atFirstItem ? "OPEN_AUTOFOCUS" : "OPEN" }),
    close(then: () => void): void {
      afterClose = then;
      closeBecause(host, "outside");
      // The page has refused, if it is still open by then.
      setTimeout(() => {
        if (afterClose === then) afterClose = undefined;
      });
    },
  });

  return {
    props(props: Partial<MenuProps>): void {
      opensSideways = isInVerticalBar(host);
      const placement = props.dir === "rtl" ? "left-start" : "right-start";
      if (opensSideways) props.positioning = { placement, flip: ["bottom-start", "top-start"], ...props.positioning };
    },
    rendered(): void {
      if (host.api.open || !afterClose) return;
      queueMicrotask(afterClose);
      afterClose = undefined;
    },
    part({ name }: MenuPart, props: PartProps): void {
      if (name !== "content") return;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      props.onKeyDown = (event: KeyboardEvent): void => (leaves(event) ? event.preventDefault() : onKeyDown(event));
    },
  };
}
