/** Makes an item from the author's `<template>`. */
import { isSafeUrl } from "../../core/json/nodes.js";
import { element } from "../../core/runtime/generate.js";
import { camel } from "../../core/runtime/names.js";

export interface ItemData {
  value: string;
  label: string;
  href?: string;
  data?: Record<string, unknown>;
}

/** Data may be anyone's, so it fills no handler, style or id. */
const FILLABLE = /^(alt|title|src|href|lang|datetime|width|height|aria-.+|data-(?!part|hx-|on-|attr-).+)$/;

/** Datastar has a `data-text` of its own. */
const TEXT = ["data-text", "data-item-text"];

/** Looks a dotted key up in an item's data. `value` and `label` always exist. */
function lookUp({ value, label, href, data }: ItemData, key: string): string | undefined {
  let found: unknown = { value, id: value, label, name: label, ...data, href };
  for (const step of key.trim().split(".")) {
    const holder = Object(found);
    found = holder[[step, camel(step)].find((name: string) => Object.hasOwn(holder, name)) as string];
  }
  return found == null || typeof found === "object" ? undefined : `${found}`;
}

function fill(target: HTMLElement, item: ItemData): void {
  for (const { name, value: key } of [...target.attributes]) {
    const attribute = name.startsWith("data-attr-") && name.slice("data-attr-".length);
    if (!TEXT.includes(name) && !(attribute && FILLABLE.test(attribute))) continue;
    const text = lookUp(item, key);
    const isUrl = attribute === "src" || attribute === "href";
    if (!attribute) target.textContent = text ?? "";
    else if (text !== undefined && (!isUrl || isSafeUrl(text))) target.setAttribute(attribute, text);
    if (!attribute || attribute === "src") target.hidden ||= attribute ? !target.hasAttribute("src") : !text;
  }
}

/**
 * The template holds either the part itself or what goes inside it. An empty part named by `textPart` gets the label.
 * Without a template, the part holds `fallback`.
 */
export function fromTemplate(
  template: HTMLTemplateElement | undefined,
  item: ItemData,
  [part, textPart]: [part: string, textPart: string],
  fallback: () => Array<Node | string>,
): HTMLElement {
  const wrap = (...children: Array<Node | string>): HTMLElement =>
    element(item.href ? "a" : "div", { "data-part": part, href: item.href }, ...children);
  if (!template) return wrap(...fallback());
  const copy = document.importNode(template.content, true);
  for (const target of copy.querySelectorAll<HTMLElement>("*")) fill(target, item);
  // The keys move through the list, and Tab leaves it.
  for (const control of copy.querySelectorAll<HTMLElement>("a,button")) control.tabIndex = -1;
  const text = copy.querySelector(`[data-part=${textPart}]:not([data-text],[data-item-text])`);
  if (text && !text.firstElementChild) text.textContent = item.label;
  const own = copy.querySelector<HTMLElement>(`[data-part=${part}]`);
  if (own && !own.firstElementChild && !own.textContent.trim()) own.textContent = item.label;
  if (own?.localName === "a" && item.href) own.setAttribute("href", item.href);
  return own ?? wrap(copy);
}

/** An empty element that is a part. */
export const span = (part: string, ...children: Array<Node | string>): HTMLElement =>
  element("span", { "data-part": part }, ...children);
