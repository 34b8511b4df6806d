import * as zag from "@zag-js/collapsible";
import { raf } from "@zag-js/dom-query";
import { prepareFindInPage } from "../../core/behaviours/find-in-page.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import idle, { adoptTrigger, type Collapsible } from "./idle.js";

/** Zag waits for an `animationend`, which never comes when the content is out of sight or the animation is cut short. */
function trackExitAnimation({ scope, send }: ParamsOf<zag.Machine>): () => void {
  let isCurrent = true;
  const cancel = raf(() => {
    const content = scope.getById(scope.ids?.content ?? `collapsible:${scope.id}:content`);
    const running = content?.getAnimations().filter((each) => each.effect?.getTiming().iterations !== Infinity) ?? [];
    void Promise.allSettled(running.map((each: Animation) => each.finished)).then(
      () => isCurrent && send({ type: "animation.end" }),
    );
  });
  return (): void => {
    isCurrent = false;
    cancel();
  };
}

function disclosure(host: Host<Collapsible>): Hooks<Collapsible> {
  let isFocused = false;
  const setFocused = (value: boolean) => (): void => {
    isFocused = value;
    host.render();
  };
  const reveal = (): void => {
    if (!host.api.disabled) host.api.setOpen(true);
  };
  return {
    prepare: () => adoptTrigger(host),
    part({ name }: Part<Collapsible>, props: PartProps): void {
      const { open, disabled } = host.api;
      props["data-focus"] = isFocused;
      if (name === "trigger") {
        Object.assign(props, { "aria-expanded": open, "aria-disabled": disabled || undefined });
        Object.assign(props, { onFocus: setFocused(true), onBlur: setFocused(false) });
      }
      if (name !== "content") return;
      if (props.hidden && !disabled && prepareFindInPage(host.element)) props.hidden = "until-found";
      props.onBeforeMatch = reveal;
      // What a partial collapse cuts off can still be tabbed to, and must then come into view.
      props.onFocus = ({ target }: Event): void => {
        if (!host.api.visible && (target as Element).matches(":focus-visible")) reveal();
      };
    },
  };
}

export default component<Collapsible>({
  ...idle,
  machine: amend(zag.machine, { trackExitAnimation, trackTabbableElements: null }),
  connect: zag.connect,
  parts: { root: { anonymous: true }, trigger: { anonymous: true }, indicator: {}, content: { required: true } },
  use: [disclosure, borrowsTrigger, opensToReveal],
});
