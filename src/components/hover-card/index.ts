import * as zag from "@zag-js/hover-card";
import { popup } from "../../core/behaviours/popup.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { findsTrigger, hint, inSentence } from "../../families/overlay/hint.js";
import { triggerPart } from "../../families/overlay/parts.js";
import idle, { type HoverCard } from "./idle.js";

/** Zag closes the card as the focus leaves the trigger, also for a link in the card, which then takes the focus along. */
function keepsForFocus(host: Host<HoverCard>): Hooks<HoverCard> {
  let lastTrigger: HTMLElement | undefined;
  const onBlur = ({ relatedTarget }: FocusEvent): void => {
    const isInCard = host.first("content")?.contains(relatedTarget as Node | null);
    if (!isInCard && relatedTarget !== lastTrigger) host.service.send({ type: "TRIGGER_BLUR" });
  };
  return {
    part({ name, element }: Part<HoverCard>, props: PartProps): void {
      if (name === "trigger" && element.matches(":focus")) lastTrigger = element;
      if (name === "trigger" || name === "content") props.onBlur = onBlur;
      if (name !== "content" || host.api.open || !element.querySelector(":focus-visible")) return;
      lastTrigger?.focus({ preventScroll: true });
      // That focus is no request to open the card again.
      host.service.send({ type: "TRIGGER_BLUR" });
    },
  };
}

export default component<HoverCard>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: {
    trigger: triggerPart(),
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true, anonymous: true },
  },
  use: [findsTrigger, inSentence, popup, hint, keepsForFocus, opensToReveal],
});
