/** Finds or generates the list, its triggers and their contents, and pairs them. */

import { fragmentOf } from "../../core/behaviours/location.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { childrenOf, isElement, matches } from "../../core/runtime/dom.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { safeId } from "../../core/runtime/names.js";
import { firstUnfenced, unfenced } from "../../core/runtime/ownership.js";
import { borrowWrapped } from "../../families/overlay/borrowed-trigger.js";
import type { Tabs, TabsHost, TabsPart, TabsProps } from "./types.js";

/** The id that a trigger which is a link to a fragment points at. */
export function targetOf(trigger: Element): string | undefined {
  const href = trigger.getAttribute("href");
  return href?.startsWith("#") ? fragmentOf(href) || undefined : undefined;
}

/** In the page's order. A host lists those that it shares with a tooltip last. */
export const triggersOf = (host: TabsHost): TabsPart[] =>
  [...host.parts("trigger")].sort((a: TabsPart, b: TabsPart) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

const isCandidate = (child: Element): child is HTMLElement =>
  !matches(child, "script,template,style") && !authored(child, "data-part");

/** The panel that each generated trigger stands for. */
export const panelOf = new WeakMap<Element, HTMLElement>();
/** The trigger that was generated for each panel. */
const made = new WeakMap<Element, HTMLElement>();

/** A button for each panel, from its `data-label`. */
function generateTriggers(host: TabsHost, root: Element, panels: HTMLElement[]): void {
  const list = host.ensure("list", { tag: "div", place: (each: HTMLElement) => root.prepend(each) }) as HTMLElement;
  const triggers = panels.map((panel: HTMLElement) => {
    const trigger = generated(made.get(panel) ?? element("button", { "data-part": "trigger" }));
    const { label = "" } = panel.dataset;
    if (trigger.textContent !== label) trigger.textContent = label;
    made.set(panel, trigger);
    panelOf.set(trigger, panel);
    return trigger;
  });
  const isCurrent =
    triggers.length === list.children.length && triggers.every((each, at) => each === list.children[at]);
  if (!isCurrent) list.replaceChildren(...triggers);
}

function adoptTriggers(host: TabsHost, list: HTMLElement): void {
  for (const control of unfenced(list, "a[href],button")) {
    if (!authored(control, "data-part")) host.claim(control, "trigger");
  }
}

/** The contents that the author marked, or else the other children of the root. */
function findPanels(host: TabsHost, root: Element, list: Element | undefined, triggers: HTMLElement[]): HTMLElement[] {
  const marked = host.find("content");
  if (marked.length) return marked;
  const others = childrenOf(root)
    .filter(isCandidate)
    .filter((child) => !list || !child.contains(list));
  const targets = triggers.map((trigger) => others.find(({ id }) => id && id === targetOf(trigger)));
  const labelled = others.filter((child: HTMLElement) => child.hasAttribute("data-label"));
  const panels =
    triggers.length && targets.every(Boolean) ? (targets as HTMLElement[]) : labelled.length ? labelled : others;
  for (const panel of panels) host.claim(panel, "content");
  return panels;
}

/** By value where every content names a trigger, and otherwise in document order. */
export function pair(host: TabsHost): void {
  const triggers = triggersOf(host);
  const contents = host.parts("content");
  const keyOf = ({ element, id }: TabsPart): string => authored(element, "data-value") ?? `${id}`;
  const byValue = new Map(triggers.map((trigger: TabsPart) => [trigger.item.value, trigger]));
  const isKeyed = contents.every((content: TabsPart) => byValue.has(keyOf(content)));
  contents.forEach((content: TabsPart, index: number) => {
    const trigger = isKeyed ? byValue.get(keyOf(content)) : triggers[index];
    if (trigger) content.item = trigger.item;
    else host.report('it has no trigger; expected one with data-part="trigger" for each content', content.element);
  });
}

export function ensureStructure(host: TabsHost): void {
  const root = host.find("root")[0] ?? host.element;
  const written = host.find("trigger").filter((trigger: HTMLElement) => !isGenerated(trigger));
  const isLabelled = !written.length && !!firstUnfenced(root, ":scope > [data-label],[data-part=content][data-label]");
  let [list] = host.find("list");
  if (!list && !isLabelled) {
    const holder = written[0]?.closest("ul,ol") ?? written[0]?.parentElement;
    list = (holder && root.contains(holder) ? holder : childrenOf(root).find(isCandidate)) as HTMLElement;
    if (list && list !== host.element) host.claim(list, "list");
    else if (list) throw new Error('no list found; expected the triggers in an element with data-part="list"');
  }
  if (list && !isLabelled && !written.length) adoptTriggers(host, list);
  for (const tab of list ? unfenced(list, "[data-part=trigger][data-value]") : []) borrowWrapped(host, tab, "trigger");
  const panels = findPanels(host, root, list, isLabelled ? [] : host.find("trigger"));
  if (isLabelled) generateTriggers(host, root, panels);
  for (const item of list?.querySelectorAll<HTMLElement>(":scope > li:not([role=tab])") ?? []) {
    if (!authored(item, "data-part")) host.claim(item, "trigger-wrapper");
  }
}

export function idOf(host: TabsHost, name: string, value: string): string {
  const part = host.parts(name).find(({ item }: TabsPart) => item.value === value);
  return part?.id || safeId(`tabs:${host.id}:${name}-${value}`);
}

const CONTROL = ":is(a[href],button,input,select,textarea,summary):not(:disabled,[type=hidden i])";

/** A panel needs a tab stop of its own unless it begins with one. Tab would skip what comes before that. */
export function startsWithControl(panel: Element): boolean {
  const walker = panel.ownerDocument.createTreeWalker(panel, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, (node) =>
    isElement(node) && matches(node, "script,style,[hidden]") ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!isElement(node)) {
      if (node.textContent?.trim()) return false;
    } else if (matches(node, CONTROL)) return true;
    else if (matches(node, "label,legend")) return !!panel.querySelector(CONTROL);
  }
  return false;
}

/** The id of a tab's panel. Tabs that link to other pages may have none. */
export const panelIdOf = (host: TabsHost, value: string): string | undefined =>
  host.parts("content").some(({ item }: TabsPart) => item.value === value) ? idOf(host, "content", value) : undefined;

export function structure(host: TabsHost): Hooks<Tabs> {
  return {
    prepare: () => ensureStructure(host),
    props(props: Partial<TabsProps>): void {
      pair(host);
      const idsOf = (name: string) => (value: string) => idOf(host, name, value);
      props.ids = { trigger: idsOf("trigger"), content: idsOf("content"), ...props.ids };
      props.translations = { listLabel: props.listLabel, ...props.translations };
    },
    part({ name, element, item }: TabsPart, props: PartProps): void {
      if (name === "trigger") props["aria-controls"] = panelIdOf(host, item.value);
      if (name === "content" && !props.hidden && startsWithControl(element)) props.tabIndex = undefined;
    },
  };
}
