/**
 * Choosing an item by key clicks it. Zag would tell only its machine, which skips all that the page has hung on the
 * item: a link, a submit button, `commandfor`, `hx-get` or a listener.
 */
import { getModifierKeys, isComposingEvent, isEditableElement } from "@zag-js/dom-query";
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../declaration.js";

/** What acts on a click by itself. */
export const ACTION = "a[href],button,input:is([type=submit i],[type=button i],[type=image i],[type=reset i])";

const textOf = (element: Element | null): string => element?.textContent.replace(/\s/g, "") ?? "";

/** The link or button that is all there is to an item. One beside the item's text, such as "Remove", is not. */
function wrappedAction(item: HTMLElement): HTMLElement | undefined {
  const action = item.querySelector<HTMLElement>(`:is(${ACTION}):not([data-part$=trigger],:disabled)`);
  const marks = [...item.querySelectorAll("[data-part$=indicator],[data-part=node-icon]")];
  const own = marks.filter((mark: Element) => !action?.contains(mark)).map(textOf);
  return action && textOf(item).length === textOf(action).length + own.join("").length ? action : undefined;
}

/** Unlike Zag's own, this click bubbles, so that Turbo, htmx and Unpoly see it. */
export function click(target: Element, modifiers?: EventModifierInit): void {
  target.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, composed: true, ...modifiers }));
}

/** Unlike a visitor's click, a script's leaves the machine no moment to take the choice before a button sends its form. */
function clickThenSubmit(target: HTMLElement, modifiers: EventModifierInit): void {
  const { form, type } = target as HTMLButtonElement;
  const root = target.getRootNode();
  const postpone = (event: Event): void => {
    if (event.target !== target || event.defaultPrevented) return;
    event.preventDefault();
    setTimeout(() => HTMLFormElement.prototype.requestSubmit.call(form, target.isConnected ? target : null));
  };
  if (form && type === "submit") root.addEventListener("click", postpone);
  click(target, modifiers);
  root.removeEventListener("click", postpone);
}

/** The item that is highlighted in the list, or under the input, that has the focus. */
export function highlightedItem({ currentTarget }: KeyboardEvent): HTMLElement | null {
  const list = currentTarget as HTMLElement;
  const id = list.getAttribute("aria-activedescendant") ?? list.dataset.activedescendant;
  return id ? (list.getRootNode() as Document).getElementById(id) : null;
}

/** The item that has the focus itself, unless the browser clicks it for this key. */
export function focusedItem({ target, key }: KeyboardEvent): HTMLElement | null {
  const item = target as HTMLElement;
  return item.matches(key === "Enter" ? "button,a[href]" : "button") ? null : item;
}

/** A space in the middle of a name is part of the search. Zag's machines keep that under one of two names. */
export function isTypingAhead(service: unknown): boolean {
  const { refs } = service as { refs: { get(name: string): { keysSoFar: string } | undefined } };
  return !!(refs.get("typeahead") ?? refs.get("typeaheadState"))?.keysSoFar;
}

/** Clicks an item if the key is one that chooses. Returns whether it did. */
export function clickForKey<T extends AnyTypes>(
  host: Host<T>,
  event: KeyboardEvent,
  item: HTMLElement | null,
): boolean {
  const isText = isEditableElement(event.target as HTMLElement) || isTypingAhead(host.service);
  const isChoosing = event.key === "Enter" || (event.key === " " && !isText);
  if (!isChoosing || event.defaultPrevented || isComposingEvent(event)) return false;
  if (!item || item.hasAttribute("data-disabled")) return false;
  clickThenSubmit(wrappedAction(item) ?? item, getModifierKeys(event));
  return true;
}

/** Makes Enter and Space in these parts click the item that `itemFor` finds, in place of Zag's handling. */
export function keysClick<T extends AnyTypes>(
  names: string[],
  itemFor: (event: KeyboardEvent) => HTMLElement | null,
): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => ({
    part({ name }: Part<T>, props: PartProps): void {
      if (!names.includes(name)) return;
      const onKeyDown = props.onKeyDown as ((event: KeyboardEvent) => void) | undefined;
      props.onKeyDown = (event: KeyboardEvent): void => {
        // A control inside the part keeps its keys, except in a popup, where Zag may have put the focus on it.
        const isOwn = event.target === event.currentTarget || (host.api as { open?: boolean }).open;
        if (isOwn && clickForKey(host, event, itemFor(event))) event.preventDefault();
        else onKeyDown?.(event);
      };
    },
  });
}
