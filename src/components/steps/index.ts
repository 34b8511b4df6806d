import * as zag from "@zag-js/steps";
import { destination, moveOf } from "../../core/behaviours/arrows.js";
import type { Hooks, Host, Part } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import { guardSteps } from "./guard.js";
import idle from "./idle.js";
import {
  countOf,
  ensureList,
  isMarkedSkippable,
  isStep,
  namingProps,
  reachProps,
  stepLabel,
  stepParts,
} from "./structure.js";
import { tellsOfSteps } from "./telling.js";
import type { Steps } from "./types.js";

function structure(host: Host<Steps>): Hooks<Steps> {
  return {
    prepare: () => ensureList(host),
    props(props: Partial<zag.Props>): void {
      const count = countOf(host);
      props.count = count;
      props.isStepSkippable ??= (index: number) => isMarkedSkippable(host, index);
      const { defaultStep = 0 } = props;
      if (isStep(defaultStep, count)) return;
      host.report(`the step is ${defaultStep}; expected a whole number from 0 to ${count}`);
      props.defaultStep = 0;
      props.step &&= 0;
    },
  };
}

function listProps(api: zag.Api, { element }: Part<Steps>, host: Host<Steps>): object {
  return {
    ...api.getListProps(),
    // The items are presentational, so the tabs are the list's own already.
    "aria-owns": undefined,
    "aria-label": translate(host, "steps.list"),
    onKeyDown(event: KeyboardEvent): void {
      const triggers = host.find("trigger", element);
      const move = moveOf(event, "both", host.options.dir);
      if (!move || !triggers.includes(event.target as HTMLElement) || host.options.linear) return;
      event.preventDefault();
      destination(triggers, event.target as HTMLElement, move)?.focus();
    },
    // The tab stop follows the focus.
    onFocus: () => host.render(),
    onBlur: () => host.render(),
  };
}

const isLast = (api: zag.Api): boolean => api.value >= api.count - 1;

export default component<Steps>({
  ...idle,
  machine: amend(zag.machine, {
    setStep({ context, event, prop }): void {
      context.set("step", Math.max(0, Math.min(Math.trunc(event.value) || 0, prop("count"))));
    },
  }),
  connect: zag.connect,
  parts: {
    root: {},
    list: { props: listProps },
    ...stepParts,
    item: { ...stepParts.item, props: (api, { item }) => ({ ...api.getItemProps(item), role: "presentation" }) },
    separator: {
      ...stepParts.separator,
      props: (api, { item }) => ({ ...api.getSeparatorProps(item), "aria-hidden": true }),
    },
    trigger: {
      ...stepParts.trigger,
      props: (api, { item }, host) => ({
        ...api.getTriggerProps(item),
        ...reachProps(host, item.index, api.value, api.count),
      }),
    },
    content: {
      ...stepParts.content,
      props: (api, { item }, host) => ({ ...api.getContentProps(item), ...namingProps(host, item, api.count) }),
    },
    "completed-content": { props: (api: zag.Api) => ({ hidden: !api.isCompleted, tabIndex: -1 }) },
    "prev-trigger": {},
    "next-trigger": {
      props: (api, _, host) => ({
        ...api.getNextTriggerProps(),
        hidden: isLast(api) && host.parts("submit-trigger").length > 0,
      }),
    },
    "submit-trigger": { props: (api: zag.Api) => ({ hidden: !isLast(api) }) },
    progress: {
      props: (api, _, host) => ({
        ...api.getProgressProps(),
        "aria-label": translate(host, "progress.label"),
        "aria-valuetext": stepLabel(host, Math.min(api.value, api.count - 1), api.count),
      }),
    },
  },
  use: [structure, guardSteps, tellsOfSteps],
});
