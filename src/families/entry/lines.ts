/** An input turns line breaks into spaces, which glues a column of cells together: 12 and 500 would read as 12 500. */

import { showText } from "../../core/behaviours/field/shown-text.js";
import type { PartProps } from "../../core/declaration.js";

export interface Lines {
  text: string;
  /** Whether it was copied from a spreadsheet or a table. */
  isTable: boolean;
}

/** A tab is the one break between cells that an input keeps. */
export const withTabs = (text: string): string => text.trim().replace(/[\n\r]+/g, "\t");

/** Handlers that insert what `toLine` makes of several lines or of cells, and then call `inserted`. */
export function takingLines(toLine: (lines: Lines) => string, inserted: (input: HTMLInputElement) => void): PartProps {
  function insert(event: Event, text: string, html = ""): void {
    const input = event.target as HTMLInputElement;
    const isTable = /<t[dr][\s>]/i.test(html);
    if (input.readOnly || !event.cancelable || !text.trim() || !(isTable || /[\n\r]/.test(text))) return;
    event.preventDefault();
    const head = input.value.slice(0, input.selectionStart ?? 0) + toLine({ text, isTable });
    showText(input, head + input.value.slice(input.selectionEnd ?? 0));
    input.setSelectionRange(head.length, head.length);
    inserted(input);
  }

  return {
    onPaste(event: ClipboardEvent): void {
      insert(event, event.clipboardData?.getData("text/plain") ?? "", event.clipboardData?.getData("text/html"));
    },
    onBeforeInput: (event: InputEvent) => insert(event, event.data ?? ""),
  };
}
