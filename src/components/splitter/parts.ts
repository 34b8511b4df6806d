/** Finds the panels, reads their sizes, and puts a handle between each two. */

import type * as zag from "@zag-js/splitter";
import type { Host, OptionDetails, Part, PartDeclaration, PartProps, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { childrenOf, matches } from "../../core/runtime/dom.js";
import { element as create, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { parseList } from "../../core/runtime/options.js";

export interface SplitterApi extends zag.Api {
  setSize(size: zag.PanelSize[]): void;
}

export interface Item extends zag.PanelData {
  value: string;
  /** The size that a panel starts with. */
  size?: zag.PanelSize;
  disabled?: boolean;
}

export type Splitter = Types<zag.Props, SplitterApi, Item, zag.Service>;

const RULES = "[data-scope=splitter][data-part=resize-trigger][data-partwise-made]{background:GrayText;padding:2px}";

function parseSize(text: string): zag.PanelSize | undefined {
  const [, digits, unit] = text.match(/^(\d*\.?\d+)(?:%|(px|r?em|vw|vh))?$/) ?? [];
  if (digits) return unit ? text : Number(digits);
}

function parseSizes(text: string): zag.PanelSize[] | undefined {
  const sizes = parseList(text)?.map(parseSize);
  return sizes?.includes(undefined) ? undefined : (sizes as zag.PanelSize[] | undefined);
}

const size = { type: "string", parse: parseSize, expected: "a percentage, or a length such as 12rem" } as const;
export const sizes: OptionDetails<zag.PanelSize[]> = {
  type: "list",
  parse: parseSizes,
  expected: "percentages or lengths",
};

function ensureHandles(host: Host<Splitter>, found: HTMLElement[]): void {
  const isPanel = (element: Element | null): boolean => found.includes(element as HTMLElement);
  for (const handle of host.find("resize-trigger").filter(isGenerated)) {
    if (!isPanel(handle.previousElementSibling) || !isPanel(handle.nextElementSibling)) handle.remove();
  }
  for (const panel of found) {
    if (isPanel(panel.nextElementSibling)) panel.after(generated(create("div", { "data-part": "resize-trigger" })));
  }
}

export function ensurePanels(host: Host<Splitter>): void {
  adoptRules(host.element, RULES);
  const root = host.find("root")[0] ?? host.element;
  for (const child of host.find("panel").length ? [] : childrenOf(root)) {
    if (!authored(child, "data-part") && !matches(child, "script,style,template")) host.claim(child, "panel");
  }
  ensureHandles(host, host.find("panel"));
}

/** A handle works the panels on either side of it. */
function pairOf(host: Host<Splitter>, handle: HTMLElement): string | undefined {
  const all = host.parts("panel");
  const after = all.findIndex(
    ({ element }) => handle.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return after > 0 ? `${all[after - 1]?.item.id}:${all[after]?.item.id}` : undefined;
}

/** Gives the items of the panels and handles their ids. */
export function nameParts(host: Host<Splitter>): void {
  // Zag names a handle for its two panels, with a colon between them.
  for (const { item } of host.parts("panel")) item.id = item.value.replaceAll(":", "-");
  for (const { item, element } of host.parts("resize-trigger")) item.id = pairOf(host, element) ?? "";
}

/** A handle takes the name of the panel whose size it reports. */
export function nameOfHandle(host: Host<Splitter>, { item }: Part<Splitter>): PartProps {
  const panel = host.parts("panel").find((each: Part<Splitter>) => item.id.startsWith(`${each.item.id}:`))?.element;
  const [labelledBy, label] = ["aria-labelledby", "aria-label"].map((name: string) => panel && authored(panel, name));
  return labelledBy ? { "aria-labelledby": labelledBy } : { "aria-label": label || translate(host, "splitter.resize") };
}

export const parts: Record<string, PartDeclaration<Splitter>> = {
  root: { anonymous: true },
  panel: {
    options: {
      /** Names the panel in events and commands. @default its `id`, else generated */
      id: { type: "text", alias: ["data-value"] },
      /** The panel's size at the start. @default an equal share of what is left */
      size,
      /** The smallest size of the panel, short of collapsing. @default `0` */
      minSize: size,
      /** The largest size of the panel. @default `100%` */
      maxSize: size,
      /** The size of the panel while it is collapsed. @default `0` */
      collapsedSize: size,
      /** Lets the panel collapse when it is dragged below its smallest size. @default `false` */
      collapsible: "boolean",
      /** The panel's place in the list of sizes. @default its place in the page */
      order: "number",
      /**
       * Whether the panel keeps its share or its size in pixels when the splitter itself changes size.
       * @default `preserve-relative-size`
       */
      resizeBehavior: ["preserve-relative-size", "preserve-pixel-size"],
    },
    read: (item: Item) => void Object.assign(item, { value: item.id }),
    required: true,
  },
  "resize-trigger": {
    options: {
      /** Keeps the visitor from moving this handle. @default `false` */
      disabled: "boolean",
    },
    anonymous: true,
    props: (api: zag.Api, { item }: Part<Splitter>) =>
      item.id ? api.getResizeTriggerProps(item as zag.ResizeTriggerProps) : {},
  },
  "resize-trigger-indicator": {
    of: ["resize-trigger"],
    props: (api: zag.Api, { item }: Part<Splitter>) => api.getResizeTriggerIndicator(item as zag.ResizeTriggerProps),
  },
};
