/** Finds the radios and their items. */
import type * as zag from "@zag-js/radio-group";
import { ensureCheckable } from "../../core/behaviours/field/checkable.js";
import type { Host, Part, PartDeclaration, Types } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored, isWrittenDisabled } from "../../core/runtime/ledger.js";
import { belongsTo } from "../../core/runtime/ownership.js";

export type RadioGroup = Types<zag.Props, zag.Api, zag.ItemProps>;

export const RADIO = "input[type=radio i]";

/** The element that serves as an unmarked input's item: its label, or a wrapper that holds no other radio. */
function itemOf(input: HTMLInputElement, host: Element): HTMLElement | undefined {
  const wrapper = input.closest("label") ?? input.parentElement;
  return wrapper && wrapper !== host && wrapper.querySelectorAll(RADIO).length === 1 ? wrapper : undefined;
}

function readItem(item: zag.ItemProps, element: HTMLElement): void {
  const input = element.matches("input") ? element : element.querySelector("input:not([type=hidden])");
  if (!input) return;
  const value = authored(input, "value");
  if (value !== null) item.value ??= value;
  item.disabled ||= isWrittenDisabled(input);
}

function isInItem(input: Element, host: Element): boolean {
  const item = input.closest("[data-part=item]");
  return !!item && host.contains(item) && !!authored(item, "data-part");
}

export function ensureParts(host: Host<RadioGroup>): void {
  host.ensure("label", { adopt: "legend" });
  const names = new Set<string | null>();
  for (const input of host.element.querySelectorAll<HTMLInputElement>(RADIO)) {
    if (!belongsTo(host.element, host.page, input) || isInItem(input, host.element)) continue;
    const item = itemOf(input, host.element);
    host.claim(item ?? input, item ? "item" : "item-hidden-input");
    names.add(authored(input, "name"));
  }
  names.delete(null);
  if (names.size > 1 && !host.running && !host.options.name) {
    throw new Error(`its radios have the names ${[...names].join(" and ")}; expected one name`);
  }
  for (const item of host.find("item")) {
    ensureCheckable(host, "radio", { input: "item-hidden-input", control: "item-control" }, item);
  }
}

/** A plain radio with no value posts `on`. */
export function postedValueOf(input: Part<RadioGroup>): string | undefined {
  const { element, parent } = input;
  const isPlain = !isGenerated(element) && !authored(parent?.element ?? element, "data-part");
  return isPlain && authored(element, "value") === null ? undefined : (parent ?? input).given;
}

export const parts: Record<string, PartDeclaration<RadioGroup>> = {
  root: { anonymous: true },
  label: {},
  indicator: {},
  item: {
    options: {
      /** What the item posts when it is chosen. @default its native input's */
      value: "text",
      /** Keeps the visitor from choosing this item. @default its native input's */
      disabled: "boolean",
      /** Marks this item as invalid. @default `false` */
      invalid: "boolean",
    },
    read: readItem,
    anonymous: true,
  },
  "item-text": { of: ["item"] },
  "item-control": { of: ["item"] },
  // An input that stands bare among its neighbours is its own item.
  "item-hidden-input": {
    of: ["item"],
    options: {
      /** The value of the item that this input belongs to. @default that of the item around it */
      value: "text",
    },
    read: readItem,
    anonymous: true,
  },
};
