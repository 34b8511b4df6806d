/** The visible input. It takes any text, and its editing keys are the browser's. */

import { showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { isTyped } from "../../families/entry/filled.js";
import { type Lines, takingLines, withTabs } from "../../families/entry/lines.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import type { Range } from "./decorations.js";
import { shortText } from "./display.js";
import { entryOf, readingOf, textOf } from "./entry.js";
import { hasNotation } from "./format.js";
import type { NumberHost, NumberInput } from "./types.js";

/** Takes text that a script or a form filler wrote. It is left as written, since the writer may go on from it. */
export const takeFilled = (host: NumberHost, text: string): void =>
  host.service.context.set("value", entryOf(host).replace(text));

export function typing(host: NumberHost): Hooks<NumberInput> {
  const entry = entryOf(host);
  let selected: Range | undefined;

  function shownText(): string {
    const { value } = readingOf(host);
    const isShort = hasNotation(entry.display) && !host.api.focused && !entry.isEdited && value !== undefined;
    return isShort ? shortText(value, entry.display) : textOf(host);
  }

  function noteEdit({ value }: HTMLInputElement, inputType = "insertFromPaste"): void {
    entry.edit(value, inputType, selected);
    selected = undefined;
    host.service.context.set("value", value);
    host.render();
  }

  function noteSelection({ target }: Event): void {
    const { selectionStart: start, selectionEnd: end } = target as HTMLInputElement;
    selected = start === end ? undefined : [start ?? 0, end ?? 0];
  }

  const lines = takingLines(({ text }: Lines) => withTabs(text), noteEdit);
  for (const type of ["beforeinput", "paste"]) host.listen(host.element, type, noteSelection, true);

  function takeLargeStep(event: KeyboardEvent): void {
    const { prop, send } = host.service;
    // With Control, these keys change the browser's tab.
    if (event.defaultPrevented || event.isComposing || event.ctrlKey || prop("readOnly")) return;
    event.preventDefault();
    send({ type: event.key === "PageUp" ? "INPUT.ARROW_UP" : "INPUT.ARROW_DOWN", step: prop("largeStep") });
  }

  function fitInput(props: PartProps): void {
    const { onKeyDown, onBlur } = props as Record<string, (event: Event) => void>;
    Object.assign(props, {
      "aria-valuemin": entry.limits.min,
      "aria-valuemax": entry.limits.max,
      "aria-valuenow": readingOf(host).value,
      "aria-valuetext": props["aria-valuetext"] ?? (host.api.value || undefined),
      "aria-roledescription": undefined,
      placeholder: nativeAttribute(host, "placeholder"),
      onInput: (event: InputEvent) => isTyped(event) && noteEdit(event.target as HTMLInputElement, event.inputType),
      ...lines,
      onBlur(event: FocusEvent): void {
        // A refused submit passes the focus through the native input, which must not end the edit.
        if (event.relatedTarget !== host.first(NATIVE)) onBlur?.(event);
      },
      onKeyDown(event: KeyboardEvent): void {
        if (event.key === "Home" || event.key === "End") return;
        if (event.key === "PageUp" || event.key === "PageDown") takeLargeStep(event);
        else onKeyDown?.(event);
        // A step that is refused changes no text, but brings up the message.
        if (event.defaultPrevented) host.render();
      },
    });
  }

  return {
    part({ name }: Part<NumberInput>, props: PartProps): void {
      if (name === "input") fitInput(props);
      if (name === "value-text") props.children = shownText();
    },
    rendered(): void {
      const text = shownText();
      for (const { element } of host.parts("input")) {
        const input = element as HTMLInputElement;
        // Tab selects the short notation, and what is typed next must replace the digits that take its place.
        const isSelected = !!input.value && input.selectionStart === 0 && input.selectionEnd === input.value.length;
        const mustSelect = isSelected && input.value !== text && hasNotation(entry.display) && input.matches(":focus");
        showText(input, text);
        if (mustSelect) input.select();
      }
    },
  };
}
