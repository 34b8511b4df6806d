import * as zag from "@zag-js/accordion";
import { prepareFindInPage } from "../core/behaviours/find-in-page.js";
import { fragmentOf } from "../core/behaviours/location.js";
import { reveals } from "../core/behaviours/reveals.js";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { windowOf } from "../core/runtime/dom.js";
import { toValues } from "../core/runtime/options.js";

type Accordion = Types<zag.Props, zag.Api, zag.ItemProps>;

function expand(host: Host<Accordion>, { item }: Part<Accordion>): void {
  const { expanded, disabled } = host.api.getItemState(item);
  if (!expanded && !disabled) host.api.setValue(host.options.multiple ? [...host.api.value, item.value] : [item.value]);
}

/** Opens the item that the URL's fragment, or the browser's find-in-page, points into. */
function revealOnDemand(host: Host<Accordion>): Hooks<Accordion> {
  let canFindInPage = false;

  function revealFragment(): void {
    const id = fragmentOf(location.hash);
    const target = id ? (host.element.getRootNode() as Document).getElementById(id) : null;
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

function triggerProps(api: zag.Api, { item, element }: Part<Accordion>): object {
  const props = api.getItemTriggerProps(item);
  return {
    ...props,
    // The machine ignores a click that no focus came before, such as a script's.
    onClick(event: MouseEvent): void {
      element.focus({ preventScroll: true });
      props.onFocus?.(event);
      props.onClick?.(event);
    },
  };
}

export default component<Accordion>({
  machine: zag.machine,
  connect: zag.connect,
  options: {
    value: "list",
    defaultValue: "list",
    multiple: "boolean",
    collapsible: "boolean",
    disabled: "boolean",
    orientation: ["vertical", "horizontal"],
    onValueChange: "event",
    onFocusChange: "event",
  },
  parts: {
    root: {},
    item: {
      options: { value: "text", disabled: "boolean" },
      read(item: zag.ItemProps): void {
        // A `false` here would overrule a disabled accordion.
        item.disabled ||= undefined;
      },
      state: (api: zag.Api, item: zag.ItemProps) => api.getItemState(item),
      anonymous: true,
    },
    "item-trigger": { of: ["item"], props: triggerProps, idKey: "itemTrigger", required: true },
    "item-indicator": { of: ["item"] },
    "item-content": { of: ["item"], idKey: "itemContent", required: true, presence: true },
  },
  use: [revealOnDemand, reveals("item-content", expand), lenientValue],
});
