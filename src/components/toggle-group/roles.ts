/** What the group is to a screen reader, and where Tab enters it. */
import type { Host, Part, PartProps } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { authored } from "../../core/runtime/ledger.js";
import type { ToggleGroup } from "./types.js";

export function rootProps(host: Host<ToggleGroup>): PartProps {
  const { multiple, orientation = "horizontal" } = host.options;
  const isToolbar = authored(host.first("root") as HTMLElement, "role") === "toolbar";
  const role = isToolbar ? "toolbar" : multiple ? "group" : "radiogroup";
  // A script or a label may focus the root, which passes the focus on.
  return { role, tabIndex: -1, "aria-orientation": isToolbar ? orientation : undefined };
}

/** In the page's order. A host lists those that it shares with a tooltip last. */
export const enabledItems = (host: Host<ToggleGroup>): Part<ToggleGroup>[] =>
  host
    .parts("item")
    .filter(({ item, element }: Part<ToggleGroup>) => !item.disabled && !element.hidden)
    .sort((a, b) => (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));

/** The item that has the focus, else the checked one, else the first. */
export function tabStopOf(host: Host<ToggleGroup>, value: string[]): HTMLElement | undefined {
  const items = enabledItems(host);
  const focused = items.find(({ element }: Part<ToggleGroup>) => element === activeElementOf(element));
  const checked = host.options.multiple ? undefined : items.find(({ item }) => value.includes(item.value));
  return (focused ?? checked ?? items[0])?.element;
}
