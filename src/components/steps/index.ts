import * as zag from "@zag-js/steps";
import type { Hooks, Host, Part, PartDeclaration } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { element as create } from "../../core/runtime/generate.js";
import { amend } from "../../core/runtime/machine.js";
import { guardSteps } from "./guard.js";
import type { Step, Steps } from "./types.js";

/** A part without `data-index` has the index of its place among its like. */
const indexed = (name: string, more: PartDeclaration<Steps> = {}): PartDeclaration<Steps> => ({
  options: { index: "number", skippable: "boolean", title: "text" },
  read(item: Step, element: HTMLElement, host: Host<Steps>): void {
    item.index ??= host.find(name).indexOf(element);
  },
  ...more,
});

/** Short markup has only the contents, and the list is made from their titles. */
function shortMarkup(host: Host<Steps>): Hooks<Steps> {
  let builtFrom: string | undefined;
  return {
    prepare(): void {
      const contents = host.find("content");
      const titles = contents.map((each: HTMLElement) => each.getAttribute("data-title"));
      const isOwn = host.find("list")[0]?.hasAttribute("data-partwise-made") ?? !host.find("trigger").length;
      if (!isOwn || !titles.some(Boolean)) return;
      const list = host.ensure("list", { tag: "ol", place: (made) => contents[0]?.before(made) }) as HTMLElement;
      const labels = titles.map(
        (title, index) => title || translate(host, "steps.step", { number: index + 1, count: titles.length }),
      );
      if (list.firstChild && builtFrom === `${labels}`) return;
      builtFrom = `${labels}`;
      const part = (name: string, ...children: string[]): HTMLElement =>
        create("span", { "data-part": name }, ...children);
      const itemOf = (label: string, index: number): HTMLElement => {
        const trigger = create(
          "button",
          { "data-part": "trigger" },
          part("indicator", `${index + 1}`),
          " ",
          create("span", {}, label),
        );
        return create("li", { "data-part": "item" }, trigger, part("separator"));
      };
      list.replaceChildren(...labels.map(itemOf));
    },
    props(props: Partial<zag.Props>): void {
      const count =
        props.count ?? Math.max(1, ...["content", "item", "trigger"].map((name) => host.parts(name).length));
      const marked = [...host.parts("item"), ...host.parts("content")].filter(
        ({ item }: Part<Steps>) => item.skippable,
      );
      props.count = count;
      props.isStepSkippable ??= (index: number) => marked.some(({ item }: Part<Steps>) => item.index === index);
      const { defaultStep = 0 } = props;
      if (Number.isInteger(defaultStep) && defaultStep >= 0 && defaultStep <= count) return;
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
      const at = triggers.indexOf(event.target as HTMLElement);
      const forward = host.options.dir === "rtl" ? -1 : 1;
      const moves = {
        ArrowRight: at + forward,
        ArrowLeft: at - forward,
        ArrowDown: at + 1,
        ArrowUp: at - 1,
        Home: 0,
        End: -1,
      };
      const next = moves[event.key as keyof typeof moves];
      if (next === undefined || at < 0 || host.options.linear) return;
      event.preventDefault();
      triggers.at(next % triggers.length)?.focus();
    },
  };
}

/** A panel needs a tab. Without one, a step is a group that is named by its number. */
function contentProps(api: zag.Api, { item }: Part<Steps>, host: Host<Steps>): object {
  const props = api.getContentProps(item);
  if (host.parts("trigger").length) return props;
  const label = item.title ?? translate(host, "steps.step", { number: item.index + 1, count: api.count });
  return { ...props, role: "group", "aria-labelledby": undefined, "aria-label": label };
}

const isLast = (api: zag.Api): boolean => api.value >= api.count - 1;

export default component<Steps>({
  machine: amend(zag.machine, {
    setStep({ context, event, prop }): void {
      context.set("step", Math.max(0, Math.min(Math.trunc(event.value) || 0, prop("count"))));
    },
  }),
  connect: zag.connect,
  options: {
    step: "number",
    defaultStep: "number",
    count: "number",
    linear: "boolean",
    orientation: ["horizontal", "vertical"],
    isStepValid: "script",
    isStepSkippable: "script",
    onStepChange: "event",
    onStepComplete: "event",
    onStepInvalid: "event",
  },
  parts: {
    root: {},
    list: { props: listProps },
    item: indexed("item", { props: (api, { item }) => ({ ...api.getItemProps(item), role: "presentation" }) }),
    trigger: indexed("trigger", { of: ["item"] }),
    indicator: indexed("indicator", { of: ["item", "trigger"] }),
    separator: indexed("separator", {
      of: ["item"],
      props: (api, { item }) => ({ ...api.getSeparatorProps(item), "aria-hidden": true }),
    }),
    content: indexed("content", { props: contentProps }),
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
        "aria-valuetext": translate(host, "steps.step", {
          number: Math.min(api.value + 1, api.count),
          count: api.count,
        }),
      }),
    },
  },
  use: [shortMarkup, guardSteps],
});
