/** The parts, and what they say in either state. */

import type * as zag from "@zag-js/clipboard";
import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { covered } from "../../core/behaviours/covered.js";
import type { Host, Part, PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import type { Clipboard } from "./types.js";

export const parts: Record<string, PartDeclaration<Clipboard>> = {
  root: { anonymous: true },
  label: {},
  control: {},
  input: {},
  trigger: {},
  indicator: {
    options: {
      /** Shows this indicator after a copy, instead of before it. @default `false` */
      copied: "boolean",
    },
    props: (api: zag.Api, { item }: Part<Clipboard>) => api.getIndicatorProps({ copied: !!item.copied }),
  },
  status: {},
};

export function ensureParts(host: Host<Clipboard>): void {
  keepCodeOrder(host, "input");
  host.ensure("label", { adopt: "label" });
  host.ensure("input", { adopt: "input,textarea" });
  host.ensure("trigger", { adopt: "button", tag: "button", within: host.find("control")[0] });
  host.ensure("status", { tag: "span" });
}

/** The text that the server printed in the input. */
export function printedText(host: Host<Clipboard>): string | undefined {
  const input = host.first("input") as HTMLInputElement | undefined;
  return input && (input.localName === "input" ? (authored(input, "value") ?? undefined) : input.defaultValue);
}

/** Adds the words. `outcome` is that of the copy which has just been made. */
export function fitPart(
  host: Host<Clipboard>,
  { name, element }: Part<Clipboard>,
  props: PartProps,
  outcome?: "copied" | "failed" | false,
): void {
  if (name === "trigger") {
    if (isGenerated(element)) props.children = props["aria-label"];
    // A button with words in it is named by them.
    if (isGenerated(element) || element.textContent?.trim()) props["aria-label"] = undefined;
  } else if (name === "input" && !host.parts("label").length && !(element as HTMLInputElement).labels?.length) {
    props["aria-label"] = translate(host, "clipboard.value");
  } else if (name === "status") {
    Object.assign(props, { role: "status", children: outcome ? translate(host, `clipboard.${outcome}`) : "" });
    if (outcome !== "failed") Object.assign(props, covered(element));
  }
}
