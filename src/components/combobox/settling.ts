/** Keeps the text in the input and the posted value in agreement. */
import type { Service } from "@zag-js/combobox";
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import { MEMO } from "../../core/behaviours/field/validity.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import type { Typing } from "../../families/collection/list-posting.js";
import { listOf } from "../../families/collection/model.js";
import { selectOf } from "../../families/collection/native-options.js";
import type { Combobox, ComboboxHost, ComboboxProps } from "./types.js";

/** The hosts whose visitor is done with a text that names no item. */
const refused = new WeakSet<ComboboxHost>();

/** The hosts whose choice has just changed. The machine writes its label a moment later. */
const choosing = new WeakSet<ComboboxHost>();

const inputOf = (host: ComboboxHost): HTMLInputElement => host.first("input") as HTMLInputElement;

/** What the input holds when there is nothing to settle. */
const labelOf = (host: ComboboxHost): string =>
  host.prop("selectionBehavior") === "replace" ? host.api.valueAsString : "";

/** Outside a form nothing is posted, so text that names no item gives way to the choice. */
const isInForm = (host: ComboboxHost): boolean => !!selectOf(host)?.form;

/** Text that is preserved is a filter, and stands for no value. */
const keepsText = (host: ComboboxHost): boolean => isInForm(host) && host.prop("selectionBehavior") !== "preserve";

function isUnsettled(host: ComboboxHost): boolean {
  const text = host.api.inputValue.trim();
  // The page may hold the text itself, and a value whose item has yet to arrive has no label.
  const startingText = host.element.hasAttribute(MEMO) ? undefined : host.options.defaultInputValue;
  const isPagesText = text === (host.options.inputValue ?? startingText)?.trim();
  return text !== labelOf(host).trim() && !isPagesText && !choosing.has(host) && !host.prop("readOnly");
}

/** The choice that a text in the input stands for, if it names one or is empty. */
function namedValues(host: ComboboxHost, text: string): string[] | undefined {
  const { multiple, value: chosen } = host.api;
  const value = text && (listOf(host).named(text)?.value ?? (host.options.allowCustomValue ? text : undefined));
  if (value === undefined) return undefined;
  return [...new Set([...(multiple ? chosen : []), value])].filter(Boolean);
}

/** The same, unless that is one choice too many. */
function valuesOfText(host: ComboboxHost, text: string): string[] | undefined {
  const values = namedValues(host, text);
  const isTooMany = values && values.length > host.api.value.length && listOf(host).limit?.allows(values) === false;
  return isTooMany ? undefined : values;
}

const isBeingTyped = (host: ComboboxHost): boolean => keepsText(host) && isUnsettled(host);

function problemOf(host: ComboboxHost): string {
  const text = host.api.inputValue.trim();
  if (!isBeingTyped(host) || valuesOfText(host, text)) return "";
  return (namedValues(host, text) && listOf(host).limit?.text()) || translate(host, "combobox.unmatched");
}

export const typing: Typing<Combobox> = {
  refusal: {
    problem: problemOf,
    isChanging: (host: ComboboxHost) => !refused.has(host),
  },
  // A script may send the form before the text is settled.
  typedValues(host: ComboboxHost): string[] | undefined {
    if (!isBeingTyped(host) || host.prop("controlled")) return undefined;
    const replacesChoice = refused.has(host) && host.prop("selectionBehavior") === "replace";
    return valuesOfText(host, host.api.inputValue.trim()) ?? (replacesChoice ? [] : undefined);
  },
};

/** Takes a text as a form filler's. The input follows the assignment. */
export function takeFilled(host: ComboboxHost, text: string): void {
  inputOf(host).value = text;
}

export function settling(host: ComboboxHost): Hooks<Combobox> {
  const list = listOf(host);
  const input = (): HTMLInputElement => inputOf(host);
  const hasFocus = (): boolean => activeElementOf(input()) === input();
  let shownLabel: string | undefined;
  let reset: Event | undefined;
  let watched: HTMLInputElement | undefined;
  let unwatch: (() => void) | undefined;

  function setRefused(isRefused: boolean): void {
    refused[isRefused ? "add" : "delete"](host);
    host.render();
  }

  /** The visitor is done typing: the text becomes a choice, or stays with a message. */
  function settle(): boolean {
    const { api } = host;
    const text = input().value.trim();
    if (text === labelOf(host).trim()) return false;
    const values = valuesOfText(host, text);
    const named = namedValues(host, text);
    // The list may cover the field's message, and outside a form there is none.
    if (named && !values) list.limit?.admits(named);
    if (values) api.setValue(values);
    else if (keepsText(host)) setRefused(true);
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

  /** A form filler writes to the input without focusing it, and perhaps with no event. */
  function takeFilledText(): void {
    if (host.signal.aborted || input().value === host.api.inputValue) return;
    host.api.setInputValue(input().value, "script");
    settle();
  }

  function noteAssignment(): void {
    // The machine assigns its own text, and a morph is undone.
    const isForeign = input().value !== (host.service as Service).context.get("inputValue");
    if (isForeign) queueMicrotask(() => host.morphed || takeFilledText());
  }

  function watchInput(): void {
    if (watched === input()) return;
    unwatch?.();
    watched = input();
    unwatch = onAssignment(watched, noteAssignment);
  }

  function forgetText(): void {
    if (isUnsettled(host)) host.api.setInputValue(labelOf(host), "item-select");
  }

  function onChoice(): void {
    choosing.add(host);
    setRefused(false);
    queueMicrotask(() => choosing.delete(host));
    // The page may refuse the choice, and the input must then show the one that stands.
    if (host.prop("controlled")) setTimeout(() => host.signal.aborted || forgetText());
  }

  host.listen(host.element.getRootNode(), "reset", (event: Event) => {
    if (event.target === input().form) reset = event;
  });
  host.listen(host.element, "focusin", () => list.isRemote || list.foldedLabels());
  host.listen(host.element, "focusout", (event: Event) => {
    const { target, relatedTarget } = event as FocusEvent;
    const owns = (node: unknown): boolean =>
      ["input", "control", "content"].some((name: string) => host.first(name)?.contains(node as Node));
    // When the window loses focus, the input stays the active element.
    if (!owns(target) || owns(relatedTarget) || hasFocus()) return;
    // A morph blurs the input as it removes it.
    queueMicrotask(() => (target as Node).isConnected && !host.signal.aborted && settle());
  });

  return {
    props(props: Partial<ComboboxProps>): void {
      Object.assign(props, { keepsText: isInForm(host) });
    },
    started(): void {
      watchInput();
      // The starting text belongs to the server's value, and Back may have brought another.
      if (host.options.defaultInputValue) queueMicrotask(() => host.element.hasAttribute(MEMO) && forgetText());
    },
    refreshed: watchInput,
    part({ name }: Part<Combobox>, props: PartProps): void {
      if (name !== "input") return;
      const { onKeyDown, onChange } = props as Record<string, (event: Event) => void>;
      props.onchange = keepInside;
      props.onChange = (event: Event): void => (hasFocus() ? onChange?.(event) : takeFilledText());
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (event.key === "Escape" && refused.has(host)) forgetText();
        if (event.key !== "Enter" || host.api.highlightedValue) onKeyDown?.(event);
        else onEnter(event);
      };
    },
    event(name: string, detail: unknown): undefined {
      if (name === "input-value-change" && (detail as { reason?: string }).reason !== "script") setRefused(false);
      if (name === "value-change") onChoice();
    },
    rendered(): void {
      const { api } = host;
      const current = labelOf(host);
      // A label can change, or arrive, while its value stays.
      if (shownLabel === api.inputValue && current !== shownLabel && !api.open)
        api.setInputValue(current, "item-select");
      shownLabel = current;
      if (refused.has(host) && !isUnsettled(host)) setRefused(false);
      // A form's reset empties an input without telling the machine.
      if ((!api.open || reset) && input().value !== api.inputValue) input().value = api.inputValue;
      if (!reset?.eventPhase) reset = undefined;
    },
    stop: (): undefined => void unwatch?.(),
  };
}
