import type { Hooks, Host, Part } from "../../core/declaration.js";
import { isFree } from "../../core/runtime/generate.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { toValues } from "../../core/runtime/options.js";
import { borrowWrapped } from "../../families/overlay/borrowed-trigger.js";
import type { ToggleGroup } from "./types.js";

/** The text of each button as the server printed it. A browser that translates the page must not change the values. */
const printedTexts = new WeakMap<Element, string>();

export function readItem(item: ToggleGroup["item"], element: HTMLElement, host: Host<ToggleGroup>): void {
  if (host.morphed || !printedTexts.get(element)) printedTexts.set(element, element.textContent.trim());
  item.value ??= authored(element, "value") ?? (printedTexts.get(element) || (undefined as never));
}

/** The items that the server printed as pressed. */
export const printedValue = (host: Host<ToggleGroup>): string[] =>
  host
    .parts("item")
    .filter(({ element }: Part<ToggleGroup>) => authored(element, "aria-pressed")?.toLowerCase() === "true")
    .map(({ item }: Part<ToggleGroup>) => item.value);

/** Plain buttons serve as items. */
export function adoptButtons(host: Host<ToggleGroup>): void {
  for (const button of host.element.querySelectorAll("button")) {
    const marked = authored(button, "data-part");
    if (isFree(host, button)) host.claim(button, "item");
    else if (!marked || marked === "trigger") borrowWrapped(host, button, "item");
  }
}

/** A radio must not keep the `aria-pressed` that the server printed. */
export function dropPressed(host: Host<ToggleGroup>): void {
  if (!host.options.multiple)
    for (const { element } of host.parts("item")) overwrite(element, [["aria-pressed", null]]);
}

export function items(host: Host<ToggleGroup>): Hooks<ToggleGroup> {
  return {
    prepare: () => adoptButtons(host),
    props(props): void {
      props.defaultValue ??= printedValue(host);
    },
    api: (api) => ({ setValue: (value: unknown) => api.setValue(toValues(value)) }),
    rendered: () => dropPressed(host),
  };
}
