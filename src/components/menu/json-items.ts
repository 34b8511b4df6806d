/** The elements for the leaves of a JSON menu. */
import { type DataNode, flagOf } from "../../core/json/nodes.js";
import { element } from "../../core/runtime/generate.js";

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value ? value : undefined);

export function textParts({ name, source }: DataNode): HTMLElement[] {
  const [icon, shortcut] = [textOf(source.icon), textOf(source.shortcut)];
  return [
    ...(icon ? [element("span", { "data-part": "item-icon" }, icon)] : []),
    element("span", { "data-part": "item-text" }, name),
    ...(shortcut ? [element("kbd", { "data-part": "item-shortcut" }, shortcut)] : []),
  ];
}

export function itemElement(node: DataNode): HTMLElement {
  const { id, name, href, disabled, source } = node;
  const { type, closeOnSelect } = source;
  if (type === "separator") return element("li", { "data-part": "separator" });
  if (type === "header") return element("li", { "data-part": "header" }, name);
  const isOption = type === "checkbox" || type === "radio";
  const attributes = {
    "data-part": "item",
    "data-value": id,
    "data-disabled": disabled,
    "data-selected": flagOf(source.selected),
    "data-close-on-select": closeOnSelect == null ? null : `${flagOf(closeOnSelect)}`,
    ...(isOption && { "data-type": type, "data-name": textOf(source.field), "data-checked": flagOf(source.checked) }),
    ...(href && { href, target: textOf(source.target), rel: textOf(source.rel) }),
  };
  return element(href ? "a" : "li", attributes, ...textParts(node));
}
