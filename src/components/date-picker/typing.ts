/** The visible inputs. They take any text, and their editing keys are the browser's. */

import { isComposingEvent } from "@zag-js/dom-query";
import { shownTexts, showText } from "../../core/behaviours/field/shown-text.js";
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { filled, isTyped } from "../../families/entry/filled.js";
import { draftsOf } from "./drafts.js";
import { nativeAt } from "./natives.js";
import { focusedCell } from "./structure.js";
import type { DateHost, DatePart, DatePicker } from "./types.js";
import { SEPARATOR } from "./verdict.js";

/** An input would join the cells of a column with spaces, which also stand inside dates. */
function pasteCells(event: ClipboardEvent): void {
  const cells = event.clipboardData?.getData("text/plain").split(/[\t\r\n]+/) ?? [];
  const text = cells.filter((cell: string) => cell.trim()).join(`${SEPARATOR} `);
  // Unlike an assignment, this command can be undone.
  if (cells.length > 1 && (event.target as Element).ownerDocument.execCommand("insertText", false, text))
    event.preventDefault();
}

function inputs(host: DateHost): Hooks<DatePicker> {
  const drafts = draftsOf(host);
  /** Text that an input of the author's held before the host ran. */
  let early: Array<[part: DatePart, text: string]> | undefined;

  function textAt(index: number): string {
    const { valueAsString, selectionMode } = host.api;
    const text = selectionMode === "multiple" && !index ? valueAsString.join(`${SEPARATOR} `) : valueAsString[index];
    return drafts.byInput.get(index)?.text ?? text ?? "";
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposingEvent(event)) return;
    if (event.key === "Enter") {
      drafts.finish();
      // It submits the form, as in a native input, unless there is a calendar to close.
      if (host.api.open && !host.api.inline) event.preventDefault();
      closeBecause(host, "select");
    } else if (event.key === "ArrowDown" && !host.api.readOnly) {
      event.preventDefault();
      if (host.api.open) focusedCell(host)?.focus();
      else host.api.setOpen(true);
    }
  }

  const inputProps = (index: number): PartProps => ({
    type: "text",
    // One end of a range may be locked by itself.
    disabled: host.api.disabled || nativeAt(host, index)?.disabled,
    readOnly: host.api.readOnly || nativeAt(host, index)?.readOnly,
    onBeforeInput: undefined,
    onInput: (event: Event) => isTyped(event) && drafts.type(index, (event.target as HTMLInputElement).value),
    onPaste: host.api.selectionMode === "multiple" ? pasteCells : undefined,
    onKeyDown,
    onBlur(): void {
      drafts.finish();
      host.service.send({ type: "INPUT.BLUR", index });
    },
  });

  return {
    props(): void {
      early ??= host.parts("input").flatMap((part: DatePart) => {
        const { value, defaultValue } = part.element as HTMLInputElement;
        return shownTexts.has(part.element) || value === defaultValue ? [] : [[part, value] as [DatePart, string]];
      });
    },
    started(): void {
      for (const [{ item, element }, text] of early?.splice(0) ?? []) {
        const index = item.index ?? 0;
        if (text === textAt(index)) continue;
        if (element.matches(":focus")) drafts.type(index, text);
        else drafts.fill(index, text);
      }
    },
    refreshed: () => drafts.review(),
    part(part: DatePart, props: PartProps): void {
      if (part.name === "input") Object.assign(props, inputProps(part.item.index ?? 0));
      if (part.name !== "clear-trigger") return;
      props.hidden = host.api.disabled || host.api.readOnly || (!!props.hidden && !drafts.byInput.size);
      props.onClick = (): void => host.api.clearValue();
    },
    rendered(): void {
      for (const { element, item } of host.parts("input")) showText(element, textAt(item.index ?? 0));
    },
  };
}

export const takeFilled = (host: DateHost, text: string, { item }: DatePart): void =>
  draftsOf(host).fill(item.index ?? 0, text);

export const typing: Behaviour<DatePicker>[] = [inputs, filled<DatePicker>("input", takeFilled)];
