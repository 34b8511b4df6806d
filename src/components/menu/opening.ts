/** Where focus goes as a menu opens and closes. */
import { isValidTabEvent } from "@zag-js/dom-query";
import { closeBecause, giveReason } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { ancestorsOf, links, topOf } from "./family.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

/** Returns focus to where it was before the menu opened. */
const focusReturns = new WeakMap<MenuHost, () => void>();

export function opening(host: MenuHost): Hooks<Menu> {
  let wasOpen = false;
  let opener: HTMLElement | null | undefined;
  let moveFocus: (() => void) | undefined;

  function returnFocus(): void {
    const triggers = host.parts("trigger").map(({ element }: MenuPart) => element);
    const trigger = triggers.find((each: HTMLElement) => each.matches("[data-current]")) ?? triggers[0];
    const above = links.get(host.element)?.parent.parts("content")[0]?.element;
    (above ?? opener ?? trigger)?.focus({ preventScroll: true });
  }

  /** Focus that the visitor or a listener has moved elsewhere stays there. */
  function holdsFocus(): boolean {
    const focused = activeElementOf(host.element);
    const menu = focused?.closest("[data-scope=menu][data-part=content]")?.closest<HTMLElement>(".menu-js");
    if (menu) return [menu, ...ancestorsOf(menu)].includes(host.element);
    return !focused || focused === host.element.ownerDocument.body || focused.matches("dialog");
  }

  function contentKeys(props: PartProps): void {
    const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
    props.onKeyDown = (event: KeyboardEvent): void => {
      const isOwn = (event.target as Element).closest("[data-part=content]") === event.currentTarget;
      const jump = { PageUp: "HOME", PageDown: "END" }[event.key];
      if (isOwn && event.key === "Tab" && !isValidTabEvent(event as never)) {
        // The browser then moves on from the trigger.
        const top = topOf(host);
        focusReturns.get(top)?.();
        closeBecause(top, "outside");
      } else if (isOwn && jump) {
        event.preventDefault();
        host.service.send({ type: jump });
      } else onKeyDown(event);
    };
  }

  focusReturns.set(host, returnFocus);
  return {
    started(): void {
      // Zag waits a frame before it moves focus, and a key typed in that frame would go to the trigger.
      const frame = host.service.refs.get("focusMenuFrame");
      frame.cancel = (): void => {
        moveFocus = undefined;
      };
      frame.request = (action: () => void): void => {
        moveFocus = action;
        host.render();
      };
    },
    event(name: string): boolean {
      if (name === "select") giveReason(topOf(host), "select");
      // A menu and its submenus are one layer to the page, so only the top menu asks.
      return name !== "before-close" || !links.has(host.element);
    },
    invoked(button: HTMLElement): void {
      if (!wasOpen) opener = button;
    },
    part({ name }: MenuPart, props: PartProps): void {
      if (name === "content") contentKeys(props);
    },
    rendered(): void {
      const isOpen = host.api.open;
      if (isOpen && !wasOpen && host.service.context.get("anchorPoint")) opener = activeElementOf(host.element);
      if (!isOpen && wasOpen) {
        if (holdsFocus()) returnFocus();
        opener = undefined;
      }
      wasOpen = isOpen;
      moveFocus?.();
      moveFocus = undefined;
    },
  };
}
