/** The parts, and what they say of the tab to start with. */
import { isCurrentPage } from "../../core/behaviours/location.js";
import type { PartDeclaration } from "../../core/declaration.js";
import { isTag } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { parseBoolean } from "../../core/runtime/options.js";
import { panelOf, targetOf, triggersOf } from "./structure.js";
import type { Tabs, TabsHost, TabsPart } from "./types.js";

export const isPageLink = ({ element }: TabsPart): boolean => isTag(element, "a") && !targetOf(element);

function readTrigger(item: Tabs["item"], trigger: HTMLElement): void {
  const panel = panelOf.get(trigger);
  const value = panel ? (authored(panel, "data-value") ?? (authored(panel, "id") || undefined)) : targetOf(trigger);
  if (value !== undefined && (panel || item.value === undefined)) item.value = value;
  if (panel) item.disabled = parseBoolean(authored(panel, "data-disabled") ?? "false", "data-disabled");
}

export const parts: Record<string, PartDeclaration<Tabs>> = {
  root: { anonymous: true },
  list: {},
  trigger: {
    options: {
      /**
       * Names the tab in options, events and commands, and ties it to its panel.
       * @default worked out from its link or its place
       */
      value: "text",
      /** Keeps the visitor from selecting this tab. @default `false` */
      disabled: "boolean",
    },
    read: readTrigger,
    required: true,
  },
  "trigger-wrapper": { props: () => ({ role: "presentation" }) },
  content: {
    options: {
      /** The value of the tab that shows this panel. @default that of the tab in the same place */
      value: "text",
    },
  },
  indicator: {},
};

export const enabledTabs = (host: TabsHost): TabsPart[] =>
  triggersOf(host).filter(({ item }: TabsPart) => !item.disabled);

export const hasTab = (host: TabsHost, value: unknown): boolean =>
  host.parts("trigger").some(({ item }: TabsPart) => item.value === value);

/** By idle host, the tab that it shows where no option names one. It stays when tabs come and go, as a running host's does. */
export const shownTabs = new WeakMap<TabsHost, string | undefined>();

const isMarked = (part: TabsPart): boolean =>
  authored(part.element, "aria-selected") === "true" ||
  (isPageLink(part) && isCurrentPage((part.element as HTMLAnchorElement).href));

export function startingValue(host: TabsHost, declared?: string | null): string | undefined {
  if (declared && hasTab(host, declared)) return declared;
  if (declared && !host.running) host.report(`no tab has the value "${declared}"`);
  if (hasTab(host, shownTabs.get(host))) return shownTabs.get(host);
  const enabled = enabledTabs(host);
  return (enabled.find(isMarked) ?? (host.options.deselectable ? undefined : enabled[0]))?.item.value;
}
