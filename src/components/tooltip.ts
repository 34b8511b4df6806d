import { addDomEvent } from "@zag-js/dom-query";
import * as zag from "@zag-js/tooltip";
import { type PopupProps, popup, popupOptions } from "../core/behaviours/popup.js";
import { positioning } from "../core/behaviours/positioning.js";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend, type ParamsOf } from "../core/runtime/machine.js";
import { findsTrigger, hint, inSentence, restHint } from "../families/overlay/hint.js";
import { OPEN_COMMANDS, openOptions, triggerPart } from "../families/overlay/parts.js";

interface TooltipProps extends zag.Props, PopupProps {
  /** The text, where there is no `content` part. The default is the trigger's `title`, else its `aria-label`. */
  content?: string;
}

type Tooltip = Types<TooltipProps, zag.Api, zag.TriggerProps>;

/** Hears Escape ahead of the dialog or menu that the tooltip is in, so that one press closes one layer. */
function trackEscapeKey({ prop, send, scope }: ParamsOf<zag.Machine>): unknown {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || event.isComposing || !prop("closeOnEscape")) return;
    event.stopPropagation();
    event.preventDefault();
    send({ type: "close", src: "keydown.escape" });
  };
  return addDomEvent(scope.getWin(), "keydown", onKeyDown, true);
}

/** Generates the content from the host's or the trigger's text. */
function plainText(host: Host<Tooltip>): Hooks<Tooltip> {
  const textOf = (trigger?: HTMLElement): string | undefined =>
    host.options.content || (trigger && (authored(trigger, "title") || authored(trigger, "aria-label"))) || undefined;

  function currentText(): string | undefined {
    const triggers = host.parts("trigger");
    return textOf((triggers.find(({ item }) => item.value === host.api.triggerValue) ?? triggers[0])?.element);
  }

  function fitTrigger(trigger: HTMLElement, props: PartProps): void {
    const title = authored(trigger, "title");
    const isControl = trigger.matches("a[href],button,input,select,textarea");
    if (!isControl && authored(trigger, "tabindex") === null) props.tabIndex = 0;
    if (!title) return;
    // The browser would show the title as well, but it may be all the name that the trigger has.
    props.title = false;
    const isNamed = trigger.textContent.trim() || (trigger as HTMLInputElement).labels?.length;
    if (isControl && !isNamed) props["aria-label"] = title;
  }

  return {
    prepare(): void {
      if (textOf(host.find("trigger")[0])) host.ensure("content", { tag: "span" });
    },
    props(props: Partial<TooltipProps>): void {
      // WCAG asks that the pointer can move onto what hovering revealed.
      props.interactive ??= true;
    },
    part({ name, element }: Part<Tooltip>, props: PartProps): void {
      if (name === "trigger") fitTrigger(element, props);
      if (name === "content" && isGenerated(element)) props.children = currentText();
    },
  };
}

export default component<Tooltip>({
  machine: amend(zag.machine, { trackEscapeKey }),
  connect: zag.connect,
  options: {
    ...openOptions,
    ...popupOptions,
    positioning,
    content: "text",
    "aria-label": "text",
    openDelay: "number",
    closeDelay: "number",
    closeOnClick: "boolean",
    closeOnEscape: "boolean",
    closeOnPointerDown: "boolean",
    closeOnScroll: "boolean",
    interactive: "boolean",
    disabled: "boolean",
  },
  parts: {
    trigger: triggerPart(),
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true },
  },
  observe: ["title"],
  use: [findsTrigger, plainText, inSentence, popup, hint],
  commands: [...OPEN_COMMANDS, "reposition"],
  park: restHint,
});
