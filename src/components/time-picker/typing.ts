/** The visible input and the list. The input takes any text, and its editing keys are the browser's. */
import { shownTexts, showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { isTyped } from "../../families/entry/filled.js";
import { NATIVE } from "../../families/entry/natives.js";
import { timeOf } from "../../families/time/clock.js";
import { stepByKey } from "../../families/time/keys.js";
import { fillList, listProps, placeholderOf } from "./control.js";
import { entryOf } from "./entry.js";
import { fieldOf } from "./settings.js";
import type { TimeHost, TimePart, TimePicker } from "./types.js";

export function typing(host: TimeHost): Hooks<TimePicker> {
  const entry = entryOf(host);
  const isLocked = (): boolean => !!(host.prop("disabled") || host.prop("readOnly"));
  /** The list was opened from the input, to which the focus then goes back. */
  let isLent = false;

  function openList(event: Event): void {
    const select = host.first("select") as HTMLSelectElement | undefined;
    if (!select || isLocked()) return;
    event.preventDefault();
    select.focus();
    host.flush();
    isLent = true;
    try {
      select.showPicker();
    } catch {
      // Safari has no such method, and another site's frame may not use it. The list's own keys then open it.
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    if (event.key === "Enter") entry.finish();
    else if (event.key === "ArrowDown" && event.altKey) openList(event);
    else {
      const time = stepByKey(event, entry.reading, fieldOf(host));
      if (time !== undefined) entry.choose(time);
    }
  }

  function onChoice({ target }: Event): void {
    const select = target as HTMLSelectElement;
    shownTexts.set(select, select.value);
    entry.choose(timeOf(select.value));
    host.flush();
    if (isLent) host.api.focus();
  }

  const inputProps = (): PartProps => ({
    type: "text",
    autoComplete: "off",
    spellCheck: false,
    form: host.prop("form"),
    disabled: !!host.prop("disabled"),
    readOnly: !!host.prop("readOnly"),
    required: host.prop("required"),
    "aria-invalid": host.options.invalid || undefined,
    placeholder: placeholderOf(host, fieldOf(host)),
    onInput: (event: Event) => isTyped(event) && entry.type((event.target as HTMLInputElement).value),
    onKeyDown,
    // A refused submit passes the focus through the native input, which must not end the edit.
    onBlur: ({ relatedTarget }: FocusEvent) => relatedTarget === host.first(NATIVE) || entry.finish(),
  });

  const selectProps = (): PartProps => ({
    ...listProps(host),
    disabled: isLocked(),
    onInput: onChoice,
    onBlur(): void {
      isLent = false;
    },
    // The open list keeps the press of the key that closes it to itself.
    onKeyUp: ({ key }: KeyboardEvent) => isLent && /^(Escape|Enter)$/.test(key) && host.api.focus(),
  });

  return {
    refreshed: () => entry.review(),
    part({ name }: TimePart, props: PartProps): void {
      if (name === "input") Object.assign(props, inputProps());
      if (name === "select") Object.assign(props, selectProps());
    },
    rendered(): void {
      for (const { element } of host.parts("input")) showText(element, entry.text);
      if (!entry.isTyping) fillList(host, fieldOf(host), entry.reading.time);
    },
  };
}
