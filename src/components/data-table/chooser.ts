/** Fills the `columns` part with a button, and a native popover that has a checkbox for each column. */
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import type { Hooks } from "../../core/declaration.js";
import { contains, matches } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element, generated } from "../../core/runtime/generate.js";
import { isHeld } from "../../core/runtime/holds.js";
import { choosable } from "./columns.js";
import type { Column } from "./model.js";
import { say, storeOf } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** `form=""` takes a control out of any form around it, so that it is neither reset nor sends that form. */
export const LOOSE_CHECKBOX = { type: "checkbox", form: "", autocomplete: "off" };

const choiceFor = ({ name, label }: Column): HTMLElement =>
  element("label", {}, element("input", { ...LOOSE_CHECKBOX, value: name }), label);

export function chooser(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  // A morph takes these out of the page. The same elements go back in, so the focus can return to them.
  const list = generated(element("div", { popover: "auto", role: "group" }));
  const button = generated(element("button", { type: "button" }));
  button.popoverTargetElement = list;
  const boxes = (): HTMLInputElement[] => [...list.querySelectorAll("input")];
  let listed: string | undefined;
  let wasOpen = false;

  function onChange(event: Event): void {
    const { value, checked } = event.target as HTMLInputElement;
    const others = store.view.hiddenColumns.filter((name: string) => name !== value);
    host.api.setHiddenColumns(checked ? others : [...others, value]);
  }

  function onKeyDown(event: Event): void {
    const step = STEPS[(event as KeyboardEvent).key];
    if (!step || !matches(list, ":popover-open")) return;
    event.preventDefault();
    const enabled = boxes().filter(({ disabled }: HTMLInputElement) => !disabled);
    const index = enabled.indexOf(activeElementOf(list) as HTMLInputElement);
    enabled.at(index < 0 ? Math.min(step, 0) : (index + step) % enabled.length)?.focus();
  }

  function closeBehind({ relatedTarget }: Event & Partial<FocusEvent>): void {
    if (relatedTarget && !contains(list.parentNode as Node, relatedTarget as Node)) list.togglePopover(false);
  }

  for (const type of ["input", "change"]) host.listen(list, type, keepInside);
  host.listen(list, "change", onChange);
  host.listen(list, "beforetoggle", (event: Event) => {
    wasOpen = (event as ToggleEvent).newState === "open";
  });
  for (const each of [button, list]) {
    host.listen(each, "keydown", onKeyDown);
    host.listen(each, "focusout", closeBehind);
  }

  return {
    prepare(): void {
      const [holder] = host.find("columns");
      if (holder && list.parentNode === holder && button.parentNode === holder) return;
      if (!holder) return void [button.remove(), list.remove()];
      holder.append(button, list);
      // The click also gives the popover its anchor.
      if (wasOpen) button.click();
    },
    rendered(): void {
      if (!list.isConnected) return;
      const columns = choosable(store.model);
      const names = JSON.stringify(columns.map(({ name, label }: Column) => [name, label]));
      if (listed !== names) list.replaceChildren(...columns.map(choiceFor));
      listed = names;
      const label = say(host, "columns");
      if (button.textContent !== label) button.textContent = label;
      list.setAttribute("aria-label", label);
      const all = boxes();
      for (const box of all) box.checked = !store.view.hiddenColumns.includes(box.value);
      // A table with no column left could not be read.
      const hasFixed = store.model.columns.some(({ header }: Column) => header.hasAttribute("data-fixed"));
      const isLast = !hasFixed && all.filter(({ checked }: HTMLInputElement) => checked).length === 1;
      for (const box of all) if (!isHeld(box, "disabled")) box.toggleAttribute("disabled", isLast && box.checked);
    },
    stop: (): undefined => void [button.remove(), list.remove()],
  };
}
