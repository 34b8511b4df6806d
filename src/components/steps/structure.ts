/** Reads the steps from the markup, and completes short markup. */
import type { Host, Part, PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element as create, isGenerated } from "../../core/runtime/generate.js";
import type { Step, Steps } from "./types.js";

/** A part without `data-index` has the index of its place among its like. */
const indexed = (name: string, of?: string[]): PartDeclaration<Steps> => ({
  options: {
    /** The step that the part belongs to, counted from 0. @default its place among the parts of its name */
    index: "number",
    /** Lets the visitor pass this step without its being validated. @default `false` */
    skippable: "boolean",
    /** On a `content` part, the step's name in the generated list. @default none */
    title: "text",
  },
  read(item: Step, element: HTMLElement, host: Host<Steps>): void {
    item.index ??= host.find(name).indexOf(element);
  },
  of,
});

export const stepParts = {
  item: indexed("item"),
  trigger: indexed("trigger", ["item"]),
  indicator: indexed("indicator", ["item", "trigger"]),
  separator: indexed("separator", ["item"]),
  content: indexed("content"),
};

export const countOf = (host: Host<Steps>): number =>
  host.options.count ?? Math.max(1, ...["content", "item", "trigger"].map((name) => host.parts(name).length));

/** The step after the last is the completed state. */
export const isStep = (step: number, count: number): boolean => Number.isInteger(step) && step >= 0 && step <= count;

export const isMarkedSkippable = (host: Host<Steps>, index: number): boolean =>
  [...host.parts("item"), ...host.parts("content")].some(
    ({ item }: Part<Steps>) => item.skippable && item.index === index,
  );

export const stepLabel = (host: Host<Steps>, index: number, count: number): string =>
  translate(host, "steps.step", { number: index + 1, count });

/** The list is one tab stop: the step that has the focus, else the current one. A linear list only shows the way. */
export function reachProps(host: Host<Steps>, index: number, step: number, count: number): PartProps {
  const focused = host.parts("trigger").find(({ element }: Part<Steps>) => element === activeElementOf(element));
  const stop = focused?.item.index ?? Math.min(step, count - 1);
  return { tabIndex: index === stop ? 0 : -1, "aria-disabled": (host.options.linear && index !== step) || undefined };
}

/** A panel needs a tab. Without one, a step is a group that is named by its title or number. */
export function namingProps(host: Host<Steps>, { index, title }: Step, count: number): PartProps {
  if (host.first("trigger")) return { role: "tabpanel" };
  return { role: "group", "aria-labelledby": undefined, "aria-label": title ?? stepLabel(host, index, count) };
}

/** By generated list, the labels that it shows. */
const builtFrom = new WeakMap<Element, string>();

function buildItem(label: string, index: number): HTMLElement {
  const indicator = create("span", { "data-part": "indicator" }, `${index + 1}`);
  const trigger = create("button", { "data-part": "trigger" }, indicator, " ", create("span", {}, label));
  return create("li", { "data-part": "item" }, trigger, create("span", { "data-part": "separator" }));
}

/** Short markup has only the contents, and the list is made from their titles. */
export function ensureList(host: Host<Steps>): void {
  const contents = host.find("content");
  const titles = contents.map((each: HTMLElement) => each.getAttribute("data-title"));
  const [written] = host.find("list");
  const isOwn = written ? isGenerated(written) : !host.find("trigger").length;
  if (!isOwn || !titles.some(Boolean)) return;
  const list = host.ensure("list", { tag: "ol", place: (made) => contents[0]?.before(made) }) as HTMLElement;
  const labels = titles.map((title, index) => title || stepLabel(host, index, titles.length));
  if (list.firstChild && builtFrom.get(list) === `${labels}`) return;
  builtFrom.set(list, `${labels}`);
  list.replaceChildren(...labels.map(buildItem));
}
