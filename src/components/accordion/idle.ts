import type * as zag from "@zag-js/accordion";
import { foundIn, hiddenUntilFound } from "../../core/behaviours/find-in-page.js";
import { fragmentTarget } from "../../core/behaviours/location.js";
import type {
  Host,
  IdleDeclaration,
  IdleHost,
  Part,
  PartDeclaration,
  PartProps,
  Types,
} from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { isWrittenDisabled } from "../../core/runtime/ledger.js";
import { safeId } from "../../core/runtime/names.js";

export type Accordion = Types<zag.Props, zag.Api, zag.ItemProps>;

export const parts: Record<string, PartDeclaration<Accordion>> = {
  root: {},
  item: {
    options: {
      /** Names the item in options, events and commands. @default its `id`, else generated */
      value: "text",
      /** Keeps the visitor from opening or closing this item. @default `false` */
      disabled: "boolean",
    },
    read(item: zag.ItemProps, element: HTMLElement, host: Host<Accordion>): void {
      // A `false` here would overrule a disabled accordion.
      item.disabled ||= isWrittenDisabled(host.find("item-trigger", element)[0]) || undefined;
    },
    state: (api: zag.Api, item: zag.ItemProps) => api.getItemState(item),
    anonymous: true,
  },
  "item-trigger": { of: ["item"], idKey: "itemTrigger", required: true },
  "item-indicator": { of: ["item"] },
  "item-content": { of: ["item"], idKey: "itemContent", required: true, presence: true },
};

/** A trigger does nothing when its item is disabled, or is open where one item has to stay open. */
export const lockProps = ({ options }: Host<Accordion>, isOpen: boolean, isDisabled: boolean): PartProps => ({
  "aria-disabled": isDisabled || (isOpen && !options.collapsible && !options.multiple) || undefined,
});

function drawItem(
  host: IdleHost<Accordion>,
  { item, element, given }: Part<Accordion>,
  own: Part<Accordion>[],
  isOpen: boolean,
): void {
  const disabled = !!(item.disabled ?? host.options.disabled);
  const shared = {
    "data-state": isOpen ? "open" : "closed",
    "data-orientation": host.options.orientation ?? "vertical",
  };
  const state = { ...shared, "data-disabled": disabled };
  const idOf = (name: string): string =>
    own.find((part) => part.name === `item-${name}`)?.id || `accordion:${host.id}:${name}:${safeId(item.value)}`;
  host.draw("item", element, { ...state, "data-value": given });
  for (const { name, element: part } of own) {
    if (name === "item-indicator") host.draw(name, part, { ...state, "aria-hidden": true });
    else if (name === "item-trigger") {
      const expands = {
        "aria-controls": idOf("content"),
        "aria-expanded": isOpen,
        ...lockProps(host, isOpen, disabled),
      };
      host.draw(name, part, { ...shared, ...expands, id: idOf("trigger"), type: "button", disabled });
    } else {
      const hidden = !isOpen && (disabled || hiddenUntilFound(host, part));
      const region = hidden !== "until-found" && { role: "region", "aria-labelledby": idOf("trigger") };
      host.draw(name, part, { ...state, ...region, id: idOf("content"), hidden });
    }
  }
}

function idle(host: IdleHost<Accordion>): boolean {
  if (foundIn.has(host)) return false;
  const { value, defaultValue = [], orientation = "vertical" } = host.options;
  const target = fragmentTarget(host.element);
  host.scan(parts);
  host.draw("root", host.first("root"), { "data-orientation": orientation });
  const inner = new Map(host.parts("item").map((item: Part<Accordion>) => [item, [] as Part<Accordion>[]]));
  for (const name of ["item-trigger", "item-indicator", "item-content"]) {
    for (const part of host.parts(name)) inner.get(part.parent as Part<Accordion>)?.push(part);
  }
  const isOpen = ({ item }: Part<Accordion>): boolean => (value ?? defaultValue).includes(item.value);
  for (const [item, own] of inner) drawItem(host, item, own, isOpen(item));
  host.listen(windowOf(host.element), "hashchange", () => host.refresh());
  return host.parts("item").every((item: Part<Accordion>) => isOpen(item) || !item.element.contains(target));
}

const declaration: IdleDeclaration<Accordion> = {
  options: {
    /** The values of the open items. This applies at the start, and whenever you change it. @default none */
    value: "list",
    /** The values of the items that start open. */
    defaultValue: "list",
    /** Lets several items be open at once. */
    multiple: "boolean",
    /** Lets the visitor close the only open item. */
    collapsible: "boolean",
    /** Disables every item. @default `false` */
    disabled: "boolean",
    /** The direction in which the items lie, which decides the arrow keys that move between them. */
    orientation: ["vertical", "horizontal"],
    /** An item has opened or closed. */
    onValueChange: "event",
    /** The focus has moved to another item's trigger, or has left the triggers. */
    onFocusChange: "event",
  },
  observe: ["disabled"],
  commands: [
    /** The values of the open items. */
    "value",
    /** Opens these items and closes the others. */
    "setValue",
    /** The value of the item whose trigger has the focus. */
    "focusedValue",
    /** Tells whether an item is open, focused or disabled. */
    "getItemState",
  ],
  idle,
};

export default declaration;
