import type * as zag from "@zag-js/collapsible";
import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import { foundIn, hiddenUntilFound } from "../../core/behaviours/find-in-page.js";
import type { Host, IdleDeclaration, IdleHost, OptionDetails, Types } from "../../core/declaration.js";
import { idOf } from "../../core/runtime/ids.js";
import { parseNumber } from "../../core/runtime/options.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { lentTrigger } from "../../families/overlay/borrowed-trigger.js";

export type Collapsible = Types<zag.Props, zag.Api, object>;

const length: OptionDetails<number | string> = {
  type: "string",
  parse(text: string): string | undefined {
    const value = parseNumber(text) === undefined ? text : `${text}px`;
    return CSS.supports("max-height", value) ? value : undefined;
  },
  expected: "a number of pixels or a CSS length",
};

export function adoptTrigger(host: Host<Collapsible>): void {
  const [content] = host.find("content");
  const button = firstUnfenced(host.element, "button");
  if (button && !content?.contains(button)) host.ensure("trigger", { adopt: "button" });
}

function idle(host: IdleHost<Collapsible>): boolean {
  const { open, defaultOpen, disabled, collapsedHeight, collapsedWidth } = host.options;
  const [content] = host.find("content");
  if (!content || collapsedHeight || collapsedWidth || lentTrigger(host) || foundIn.has(host)) return false;
  const isOpen = !!(open ?? defaultOpen);
  const state = { "data-state": isOpen ? "open" : "closed", "data-disabled": disabled };
  const id = idOf(content, `collapsible:${host.id}:content`);
  adoptTrigger(host);
  host.draw("root", rootOf(host), { "data-state": state["data-state"] });
  drawAll(host, "indicator", state);
  const expands = { "aria-controls": id, "aria-expanded": isOpen, "aria-disabled": disabled || undefined };
  drawAll(host, "trigger", { ...state, ...expands, type: "button" });
  host.draw("content", content, {
    ...state,
    // Content that starts open has no state, so that it does not animate in.
    "data-state": isOpen ? undefined : "closed",
    "data-collapsible": "",
    id,
    hidden: !isOpen && (disabled || hiddenUntilFound(host, content)),
  });
  return true;
}

const declaration: IdleDeclaration<Collapsible> = {
  options: {
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** Keeps the visitor from opening or closing it. @default `false` */
    disabled: "boolean",
    /** How much of the content's height stays in view while it is closed. @default none */
    collapsedHeight: length,
    /** How much of the content's width stays in view while it is closed. @default none */
    collapsedWidth: length,
    /** @like openOptions */
    onOpenChange: { type: "event", alias: ["data-on-value-change"] },
    /** It has closed, and its exit animation has ended. */
    onExitComplete: "event",
  },
  commands: [
    /** @like OPEN_COMMANDS */
    "open",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** Whether the content is open or still closing. */
    "visible",
    /** Whether it is disabled. */
    "disabled",
    /** Measures the content again, for `--height` and `--width`. */
    "measureSize",
  ],
  idle,
};

export default declaration;
