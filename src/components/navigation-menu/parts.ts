/** The parts, and what a link's markup says about it. */
import { isCurrentPage } from "../../core/behaviours/location.js";
import type { PartDeclaration, PartProps } from "../../core/declaration.js";
import { authored, isWrittenDisabled } from "../../core/runtime/ledger.js";
import { parseBoolean } from "../../core/runtime/options.js";
import type { Navigation, NavigationHost } from "./types.js";

const aligned: PartDeclaration<Navigation> = {
  options: {
    /** How the viewport lines up with the trigger of the open panel. @default `center` */
    align: ["start", "center", "end"],
  },
};

export const parts: Record<string, PartDeclaration<Navigation>> = {
  root: { anonymous: true },
  list: { anonymous: true, required: true },
  item: {
    options: {
      /** Names the item in options, events and commands. @default its `id`, else generated */
      value: "text",
      /** Keeps the item's panel from opening. @default `false` */
      disabled: "boolean",
    },
    read(item: Navigation["item"], element: HTMLElement, host: NavigationHost): void {
      if (isWrittenDisabled(host.find("trigger", element)[0])) item.disabled ??= true;
    },
    anonymous: true,
  },
  trigger: { of: ["item"], idKey: "trigger" },
  "trigger-proxy": { of: ["item"] },
  "viewport-proxy": { of: ["item"] },
  "item-indicator": { of: ["item"] },
  positioner: { of: ["item"] },
  content: {
    of: ["item"],
    options: {
      /** The value of the item that this panel belongs to, for a panel in a `viewport`. @default the item around it */
      value: "text",
    },
    idKey: "content",
    presence: true,
  },
  link: { of: ["item", "content"] },
  indicator: {},
  arrow: {},
  "viewport-positioner": aligned,
  viewport: { ...aligned, presence: true },
};

export const flagOf = (link: HTMLElement, name: string): boolean | undefined =>
  parseBoolean(authored(link, name) ?? "unset", name);

/** A link is current when its markup says so, and otherwise when it leads to this page. */
export function currentProps(link: HTMLElement): PartProps {
  const marked = authored(link, "aria-current");
  const isCurrent =
    flagOf(link, "data-current") ?? (marked ? marked !== "false" : isCurrentPage(link.getAttribute("href") ?? "#"));
  return { "data-current": isCurrent || undefined, "aria-current": marked || (isCurrent ? "page" : undefined) };
}
