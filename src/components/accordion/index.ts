import * as zag from "@zag-js/accordion";
import { leavesShortcuts } from "../../core/behaviours/arrows.js";
import { prepareFindInPage } from "../../core/behaviours/find-in-page.js";
import { fragmentTarget } from "../../core/behaviours/location.js";
import { reveals } from "../../core/behaviours/reveals.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { windowOf } from "../../core/runtime/dom.js";
import { toValues } from "../../core/runtime/options.js";
import idle, { type Accordion, lockProps, parts } from "./idle.js";

function expand(host: Host<Accordion>, { item }: Part<Accordion>): void {
  const { expanded, disabled } = host.api.getItemState(item);
  if (!expanded && !disabled) host.api.setValue(host.options.multiple ? [...host.api.value, item.value] : [item.value]);
}

/** Opens the item that the URL's fragment, or the browser's find-in-page, points into. */
function revealOnDemand(host: Host<Accordion>): Hooks<Accordion> {
  let canFindInPage = false;

  function revealFragment(): void {
    const target = fragmentTarget(host.element);
    const holder = target && host.parts("item").find(({ element }: Part<Accordion>) => element.contains(target));
    if (!holder || host.api.getItemState(holder.item).expanded) return;
    expand(host, holder);
    requestAnimationFrame(() => target.scrollIntoView());
  }

  host.listen(windowOf(host.element), "hashchange", revealFragment);
  return {
    prepare(): void {
      canFindInPage = prepareFindInPage(host.element);
    },
    started: revealFragment,
    part(part: Part<Accordion>, props: PartProps): void {
      if (part.name !== "item-content" || !canFindInPage || !props.hidden || props["data-disabled"] !== undefined)
        return;
      // Such content stays in the accessibility tree as an empty box, which must not be a landmark.
      Object.assign(props, { hidden: "until-found", role: undefined, "aria-labelledby": undefined });
      props.onBeforeMatch = (): void => expand(host, part);
    },
  };
}

const lenientValue = (): Hooks<Accordion> => ({
  api: (api: zag.Api) => ({ setValue: (value: unknown) => api.setValue(toValues(value)) }),
});

function triggerProps(api: zag.Api, { item, element }: Part<Accordion>, host: Host<Accordion>): object {
  const props = api.getItemTriggerProps(item);
  const { expanded, disabled } = api.getItemState(item);
  return {
    ...props,
    ...lockProps(host, expanded, disabled),
    // The machine ignores a click that no focus came before, such as a script's.
    onClick(event: MouseEvent): void {
      element.focus({ preventScroll: true });
      props.onFocus?.(event);
      props.onClick?.(event);
    },
  };
}

export default component<Accordion>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: {
    ...parts,
    item: { ...parts.item, props: (api, { item, given }) => ({ ...api.getItemProps(item), "data-value": given }) },
    "item-trigger": { ...parts["item-trigger"], props: triggerProps },
  },
  use: [revealOnDemand, reveals("item-content", expand), lenientValue, leavesShortcuts(["item-trigger"])],
});
