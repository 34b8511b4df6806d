import * as zag from "@zag-js/splitter";
import { positive } from "../core/behaviours/numbers.js";
import type { Hooks, Host, OptionDetails, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { adoptRules } from "../core/runtime/base-style.js";
import { component } from "../core/runtime/component.js";
import { childrenOf, matches } from "../core/runtime/dom.js";
import { element as create, generated, isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { parseList } from "../core/runtime/options.js";

interface SplitterApi extends zag.Api {
  setSize(size: zag.PanelSize[]): void;
}

interface Item extends zag.PanelData {
  value: string;
  /** The size that a panel starts with. */
  size?: zag.PanelSize;
  disabled?: boolean;
}

type Splitter = Types<zag.Props, SplitterApi, Item, zag.Service>;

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
const sizes: OptionDetails<zag.PanelSize[]> = { type: "list", parse: parseSizes, expected: "percentages or lengths" };

function panels(host: Host<Splitter>): Hooks<Splitter> {
  /** A handle works the panels on either side of it. */
  function pairOf(handle: HTMLElement): string | undefined {
    const all = host.parts("panel");
    const after = all.findIndex(
      ({ element }) => handle.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    return after > 0 ? `${all[after - 1]?.item.id}:${all[after]?.item.id}` : undefined;
  }

  function ensureHandles(found: HTMLElement[]): void {
    const isPanel = (element: Element | null): boolean => found.includes(element as HTMLElement);
    for (const handle of host.find("resize-trigger").filter(isGenerated)) {
      if (!isPanel(handle.previousElementSibling) || !isPanel(handle.nextElementSibling)) handle.remove();
    }
    for (const panel of found) {
      if (isPanel(panel.nextElementSibling)) panel.after(generated(create("div", { "data-part": "resize-trigger" })));
    }
  }

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      const root = host.find("root")[0] ?? host.element;
      for (const child of host.find("panel").length ? [] : childrenOf(root)) {
        if (!authored(child, "data-part") && !matches(child, "script,style,template")) host.claim(child, "panel");
      }
      ensureHandles(host.find("panel"));
    },
    props(props: Partial<zag.Props>): void {
      const items = host.parts("panel").map(({ item }: Part<Splitter>) => item);
      // Zag names a handle for its two panels, with a colon between them.
      for (const item of items) item.id = item.value.replaceAll(":", "-");
      for (const { item, element } of host.parts("resize-trigger")) item.id = pairOf(element) ?? "";
      const configured = (id: string): zag.PanelData | undefined => host.options.panels?.find((each) => each.id === id);
      props.panels = items.map(({ value, size, ...panel }: Item) => ({ ...panel, ...configured(panel.id) }));
      if (items.some((item: Item) => item.size !== undefined))
        props.defaultSize ??= items.map((item) => item.size as zag.PanelSize);
    },
    api: (api: SplitterApi) => ({ setSize: api.setSizes }),
    part({ name, element, item }: Part<Splitter>, props: PartProps): void {
      const style = props.style as Record<string, unknown> | undefined;
      if (name === "root" && element === host.element)
        Object.assign(style ?? {}, { width: undefined, height: undefined });
      if (name === "resize-trigger" && item.id) props["aria-label"] = translate(host, "splitter.resize");
      if (name !== "panel") return;
      const isCollapsed =
        !!item.collapsible &&
        host.service.context.get("panels").some(({ id }) => id === item.id) &&
        host.api.isPanelCollapsed(item.id);
      props["data-collapsed"] = isCollapsed;
      // What has no room must not take the focus.
      props.inert = isCollapsed && !host.api.getPanelSize(item.id);
      // Zag would cut off what does not fit.
      if (style) style.overflow = "auto";
    },
  };
}

export default component<Splitter>({
  // Zag's cursor is a <style> element, which a strict policy refuses. The handle captures the pointer, and its cursor.
  machine: amend(zag.machine, { setGlobalCursor: null }),
  connect: zag.connect,
  options: {
    size: sizes,
    defaultSize: sizes,
    orientation: ["horizontal", "vertical"],
    keyboardResizeBy: positive,
    panels: "script",
    registry: "script",
    nonce: "script",
    onResize: "event",
    onResizeStart: "event",
    onResizeEnd: "event",
    onCollapse: "event",
    onExpand: "event",
  },
  parts: {
    root: { anonymous: true },
    panel: {
      options: {
        id: { type: "text", alias: ["data-value"] },
        size,
        minSize: size,
        maxSize: size,
        collapsedSize: size,
        collapsible: "boolean",
        order: "number",
        resizeBehavior: ["preserve-relative-size", "preserve-pixel-size"],
      },
      read: (item: Item) => void Object.assign(item, { value: item.id }),
      required: true,
    },
    "resize-trigger": {
      options: { disabled: "boolean" },
      anonymous: true,
      props: (api: zag.Api, { item }: Part<Splitter>) =>
        item.id ? api.getResizeTriggerProps(item as zag.ResizeTriggerProps) : {},
    },
    "resize-trigger-indicator": {
      of: ["resize-trigger"],
      props: (api: zag.Api, { item }: Part<Splitter>) => api.getResizeTriggerIndicator(item as zag.ResizeTriggerProps),
    },
  },
  use: [panels],
});
