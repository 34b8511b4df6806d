import type * as zag from "@zag-js/tooltip";
import { type PopupProps, popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { Host, IdleDeclaration, IdleHost, PartProps, Types } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { drawClosed, drawHint } from "../../families/overlay/idle.js";
import { OPEN_COMMANDS, openOptions } from "../../families/overlay/options.js";

export interface TooltipProps extends zag.Props, PopupProps {
  content?: string;
}

export type Tooltip = Types<TooltipProps, zag.Api, zag.TriggerProps>;

export const textOf = ({ options }: Host<Tooltip>, trigger?: HTMLElement): string | undefined =>
  options.content || (trigger && (authored(trigger, "title") || authored(trigger, "aria-label"))) || undefined;

/** The trigger is described while closed too: a change as it opens is spoken again, and a touch never opens it. */
function descriptionOf(host: Host<Tooltip>, trigger: HTMLElement): string | undefined {
  const content = host.find("content").find((each: HTMLElement) => !isGenerated(each));
  const text = host.options["aria-label"] ?? (content ? content.textContent : textOf(host, trigger));
  const name = authored(trigger, "aria-label") || trigger.textContent.trim() || authored(trigger, "title");
  return host.options.disabled || text === name ? undefined : text?.trim().replace(/\s+/g, " ");
}

export function fitTrigger(host: Host<Tooltip>, trigger: HTMLElement): PartProps {
  const props: PartProps = {
    "aria-description": authored(trigger, "aria-description") ?? descriptionOf(host, trigger),
  };
  const title = authored(trigger, "title");
  const isControl = trigger.matches("a[href],button,input,select,textarea");
  if (!isControl && authored(trigger, "tabindex") === null) props.tabIndex = 0;
  if (!title) return props;
  // The browser would show the title as well, but it may be all the name that the trigger has.
  props.title = false;
  const isNamed = trigger.textContent.trim() || (trigger as HTMLInputElement).labels?.length;
  if (isControl && !isNamed) props["aria-label"] = title;
  return props;
}

const declaration: IdleDeclaration<Tooltip> = {
  options: {
    ...openOptions,
    ...popupOptions,
    positioning,
    /** The text of a tooltip that has no `content` part. @default the trigger's `title`, else its `aria-label` */
    content: "text",
    /** A text that screen readers get in place of the content. @default none */
    "aria-label": "text",
    /** The milliseconds that the pointer must stay on the trigger before the tooltip opens. */
    openDelay: "number",
    /** The milliseconds that the tooltip stays after the pointer has left. */
    closeDelay: "number",
    /** Closes the tooltip when its trigger is clicked. */
    closeOnClick: "boolean",
    /** @like dismissOptions */
    closeOnEscape: "boolean",
    /** Closes the tooltip as soon as its trigger is pressed. @default the same as `data-close-on-click` */
    closeOnPointerDown: "boolean",
    /** Closes the tooltip when the page scrolls. */
    closeOnScroll: "boolean",
    /** Keeps the tooltip open while the pointer is on it. @default `true` */
    interactive: "boolean",
    /** Keeps the tooltip from opening. */
    disabled: "boolean",
  },
  observe: ["title"],
  commands: [
    ...OPEN_COMMANDS,
    /** @like DROPDOWN_COMMANDS */
    "reposition",
  ],
  idle(host: IdleHost<Tooltip>): boolean {
    const triggers = drawHint(host, (trigger: HTMLElement) => fitTrigger(host, trigger));
    return !!triggers && (drawClosed(host) || !!textOf(host, triggers[0]));
  },
};

export default declaration;
