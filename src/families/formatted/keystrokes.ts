/** Maskito turns the browser's editing events into edits, and keeps the history for Undo. */
import { Maskito, type MaskitoElement, type MaskitoPreprocessor } from "@maskito/core";
import { showText } from "../../core/behaviours/field/shown-text.js";
import { remove, replace, type TextState } from "./edits.js";
import type { Format } from "./types.js";

type Action = Parameters<MaskitoPreprocessor>[1];

/** Maskito's own masks drop what does not fit, so it gets one that takes everything. */
const ANY_TEXT = /^.*$/s;

/** The input as Maskito sees it. What Maskito writes must not pass for a script's text. */
const viewOf = (input: HTMLInputElement): MaskitoElement =>
  new Proxy(input, {
    get(_: HTMLInputElement, key: string): unknown {
      const member: unknown = Reflect.get(input, key);
      return typeof member === "function" ? member.bind(input) : member;
    },
    set(_: HTMLInputElement, key: string, text: string): boolean {
      if (key !== "value") return Reflect.set(input, key, text);
      showText(input, text);
      return true;
    },
  });

/** What stands in a text where the selection of an earlier one was. */
function insertedInto({ value, selection: [from, to] }: TextState, text: string): string | undefined {
  const end = text.length - (value.length - to);
  const isInPlace = end >= from && text.startsWith(value.slice(0, from)) && text.endsWith(value.slice(to));
  return isInPlace ? text.slice(from, end) : undefined;
}

/** Lays an input's text out after each edit. Returns the function that ends this. */
export function arrangeEdits(input: HTMLInputElement, format: Format): () => void {
  const listening = new AbortController();
  let action: Action = "validation";
  /** An input method's text is left alone until it is complete. */
  let beforeComposing: TextState | undefined;

  function noteComposition(): void {
    beforeComposing = { value: input.value, selection: [input.selectionStart ?? 0, input.selectionEnd ?? 0] };
  }

  const noteAction: MaskitoPreprocessor = (edit, type) => {
    action = type;
    return edit;
  };

  function arrange(after: TextState, given: TextState): TextState {
    if (action.startsWith("delete")) return remove(format, given, action === "deleteForward");
    const before = action === "insert" ? given : beforeComposing;
    beforeComposing = undefined;
    const data = before && insertedInto(before, after.value);
    return before && data !== undefined ? replace(format, before, data) : after;
  }

  input.addEventListener("compositionstart", noteComposition, { signal: listening.signal });
  const maskito = new Maskito(viewOf(input), {
    mask: ANY_TEXT,
    preprocessors: [noteAction],
    postprocessors: [arrange],
  });
  return (): void => {
    listening.abort();
    maskito.destroy();
  };
}
