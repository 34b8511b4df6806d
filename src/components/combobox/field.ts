/** Keeps the text in the input and the posted value in agreement. */

import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { around, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { ensureNote, redirectPress } from "../../families/collection/dropdown.js";
import { listOf } from "../../families/collection/model.js";
import { blankLabelOf, selectOf } from "../../families/collection/native-options.js";
import type { Combobox, ComboboxHost, ComboboxProps } from "./types.js";

export function comboboxField(host: ComboboxHost): Hooks<Combobox> {
  const list = listOf(host);
  const input = (): HTMLInputElement => host.first("input") as HTMLInputElement;
  const showsChoice = (): boolean => host.prop("selectionBehavior") === "replace";
  const label = (): string => (showsChoice() ? host.api.valueAsString : "");
  let shownLabel: string | undefined;

  /** The visitor is done typing: the text becomes a choice, or gives way to the one that stands. */
  function settle(): boolean {
    const { api } = host;
    const text = input().value.trim();
    if (text === label() || host.prop("readOnly")) return false;
    const value = (text && list.named(text)?.value) || (host.options.allowCustomValue && text);
    if (value) api.setValue(api.multiple ? [...new Set([...api.value, value])] : [value]);
    else if (!text) api.setValue([]);
    else if (host.prop("selectionBehavior") !== "preserve") api.setValue(api.value);
    return true;
  }

  function onEnter(event: KeyboardEvent): void {
    const { api } = host;
    if (event.defaultPrevented) return;
    const text = input().value.trim();
    const isRefused = !!text && !host.options.allowCustomValue && !list.named(text);
    // The form is sent only with what the visitor meant.
    if (settle() && (isRefused || api.multiple) && !host.options.alwaysSubmitOnEnter) event.preventDefault();
    if (api.open && !api.multiple) api.setOpen(false, "item-select");
  }

  host.listen(host.element, "focusin", () => list.isRemote || list.foldedLabels());
  host.listen(host.element, "focusout", (event: Event) => {
    const { target, relatedTarget } = event as FocusEvent;
    const owns = (node: unknown): boolean =>
      ["input", "control", "content"].some((name: string) => host.first(name)?.contains(node as Node));
    // When the window loses focus, the input stays the active element.
    if (!owns(target) || owns(relatedTarget) || activeElementOf(input()) === input()) return;
    // A morph blurs the input as it removes it.
    queueMicrotask(() => (target as Node).isConnected && !host.signal.aborted && settle());
  });

  return {
    prepare(): void {
      const text = host.find("input")[0] as HTMLElement;
      const isShort = isGenerated(text) || !authored(text, "data-part");
      const control = host.ensure("control", { tag: isShort ? "div" : undefined, place: around(text) });
      if (control && isGenerated(control)) {
        for (const name of ["clear-trigger", "trigger"]) host.ensure(name, { tag: "button", within: control });
      }
      ensureNote(host, "empty");
    },
    props(props: Partial<ComboboxProps>): void {
      const text = input();
      const printed = authored(text, "value");
      props.name ??= authored(text, "name") ?? undefined;
      props.form ??= authored(text, "form") ?? undefined;
      for (const flag of ["required", "disabled", "readOnly"] as const) {
        if (authored(text, flag.toLowerCase()) !== null) props[flag] ??= true;
      }
      // Text that the input starts with is the value, where any text can be.
      const custom =
        props.allowCustomValue && !props.multiple && (host.options.inputValue ?? host.options.defaultInputValue);
      if (custom) list.printed = [custom];
      else if (authored(text, "name")) list.printed = printed ? [printed] : [];
      props.placeholder ??= authored(text, "placeholder") ?? blankLabelOf(selectOf(host));
      // Someone who came for a drop-down expects a click to open it.
      if (isGenerated(text)) props.openOnClick ??= true;
      list.acceptsAny = list.isRemote || !!props.allowCustomValue;
      list.sensitivity = props.sensitivity;
    },
    part({ name }: Part<Combobox>, props: PartProps): void {
      if (name === "hidden-select") redirectPress(host, props);
      if (name !== "input") return;
      const { onKeyDown } = props as Record<string, (event: KeyboardEvent) => void>;
      Object.assign(props, { name: false, required: false, "aria-required": props.required || undefined });
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (event.key !== "Enter" || host.api.highlightedValue) onKeyDown?.(event);
        else onEnter(event);
      };
    },
    rendered(): void {
      const { api } = host;
      const current = label();
      // A label can change, or arrive, while its value stays.
      if (shownLabel === api.inputValue && current !== shownLabel && !api.open)
        api.setInputValue(current, "item-select");
      shownLabel = current;
      // A form's reset empties an input without telling the machine.
      if (!api.open && input().value !== api.inputValue) input().value = api.inputValue;
    },
  };
}
