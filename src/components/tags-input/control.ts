/** Generates an item for each tag. An item stands for a place in the list, so only the last one ever comes or goes. */
import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { element, generated, isGenerated, TEMPLATE } from "../../core/runtime/generate.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { ensureCount } from "../../families/entry/generate.js";
import { CROSS, icon } from "../../families/entry/icons.js";
import { afterNatives, NATIVE } from "../../families/entry/natives.js";
import { textInputs } from "../../families/entry/sole-native.js";
import type { TagsHost } from "./types.js";

export const NATIVES = `select[multiple],${textInputs("email", "url")}`;

/** A text input posts all tags as one entry, with this between them. A `<select>` posts one entry each. */
export function joinerOf(host: TagsHost): string | undefined {
  const { delimiter } = host.options;
  if (host.first(NATIVE)?.matches("input")) return (typeof delimiter === "string" && delimiter) || ",";
}

function newItem(host: TagsHost): HTMLElement {
  const template = firstUnfenced<HTMLTemplateElement>(host.element, TEMPLATE)?.content.querySelector(
    "[data-part=item]",
  );
  if (template) return document.importNode(template as HTMLElement, true);
  const text = element("span", { "data-part": "item-text" });
  const remove = element("button", { "data-part": "item-delete-trigger" }, icon(CROSS));
  const preview = element("span", { "data-part": "item-preview" }, text, remove);
  return element("span", { "data-part": "item" }, preview, element("input", { "data-part": "item-input" }));
}

/** Returns the input for new tags, which follows the items. */
export function ensureItems(host: TagsHost, count: number): HTMLElement {
  keepCodeOrder(host, "item-text", "item-input");
  const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
  const input = host.ensure("input", { within, tag: "input" }) as HTMLElement;
  // The loader holds Enter only for an input that has a type.
  if (isGenerated(input) && !input.hasAttribute("type")) input.setAttribute("type", "text");
  ensureCount(host, "item", count, () => input.before(generated(newItem(host))));
  return input;
}
