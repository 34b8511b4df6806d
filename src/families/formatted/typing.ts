/** The visible input: it shows the entry's text, and hands edits to it. */
import { showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { isTyped } from "../entry/filled.js";
import { NATIVE } from "../entry/natives.js";
import type { Entry } from "./entry.js";
import { arrangeEdits } from "./keystrokes.js";
import type { Formatted, FormattedHost } from "./types.js";

/** Gives the machine the value of the entry's text. */
export function publish(host: FormattedHost, entry: Entry): void {
  host.service.context.set("value", entry.value);
  host.render();
}

export function typing(host: FormattedHost, entry: Entry): Hooks<Formatted> {
  let arranged: HTMLElement | undefined;
  let stopArranging: (() => void) | undefined;

  function arrangeIn(input?: HTMLElement): undefined {
    if (input === arranged) return;
    stopArranging?.();
    arranged = input;
    stopArranging = input && arrangeEdits(input as HTMLInputElement, entry.format);
  }

  function onInput(event: Event): void {
    if (!isTyped(event)) return;
    entry.type((event.target as HTMLInputElement).value);
    publish(host, entry);
  }

  function finish(): void {
    if (!entry.isTyping) return;
    entry.fill(entry.text);
    publish(host, entry);
    host.emit("value-commit", { value: entry.value });
  }

  return {
    part({ name }: Part<Formatted>, props: PartProps): void {
      if (name !== "input") return;
      props.onInput = onInput;
      props.onKeyDown = (event: KeyboardEvent): unknown => event.key === "Enter" && !event.isComposing && finish();
      props.onBlur = ({ target, relatedTarget }: FocusEvent): void => {
        // The focus stays when another window comes up, and a refused submit only passes it through the native input.
        const isKept = ((target as Node).getRootNode() as Document).activeElement === target;
        if (!isKept && relatedTarget !== host.first(NATIVE)) finish();
      };
    },
    rendered(): void {
      const input = host.first("input") as HTMLElement;
      showText(input, entry.text);
      // Maskito would undo and redo in a read-only input too.
      arrangeIn(host.prop("readOnly") ? undefined : input);
    },
    stop: () => arrangeIn(),
  };
}
