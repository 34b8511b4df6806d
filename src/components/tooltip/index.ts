import { addDomEvent } from "@zag-js/dom-query";
import * as zag from "@zag-js/tooltip";
import { popup } from "../../core/behaviours/popup.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { findsTrigger, hint, inSentence } from "../../families/overlay/hint.js";
import { triggerPart } from "../../families/overlay/parts.js";
import idle, { fitTrigger, type Tooltip, type TooltipProps, textOf } from "./idle.js";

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
  function currentText(): string | undefined {
    const triggers = host.parts("trigger");
    return textOf(host, (triggers.find(({ item }) => item.value === host.api.triggerValue) ?? triggers[0])?.element);
  }

  return {
    prepare(): void {
      if (textOf(host, host.find("trigger")[0])) host.ensure("content", { tag: "span" });
    },
    props(props: Partial<TooltipProps>): void {
      // WCAG asks that the pointer can move onto what hovering revealed.
      props.interactive ??= true;
    },
    part({ name, element }: Part<Tooltip>, props: PartProps): void {
      if (name === "trigger") Object.assign(props, fitTrigger(host, element));
      if (name === "content" && isGenerated(element)) props.children = currentText();
    },
  };
}

export default component<Tooltip>({
  ...idle,
  machine: amend(zag.machine, { trackEscapeKey }),
  connect: zag.connect,
  parts: {
    trigger: triggerPart(),
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true },
  },
  use: [findsTrigger, plainText, inSentence, popup, hint],
});
