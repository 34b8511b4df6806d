/** The events of the boxes. */

import { showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { isTyped } from "../../families/entry/filled.js";
import { enter, entryOf, replace } from "./entry.js";
import type { PinHost, PinInput } from "./types.js";

const MOVING_KEYS = /^(Arrow.+|Home|End|Backspace|Delete)$/;

export function typing(host: PinHost): Hooks<PinInput> {
  const entry = entryOf(host);
  let isPressed = false;

  /** The focus that a press gives comes in the task of its `mousedown`, also for a finger. */
  function notePress(): void {
    isPressed = true;
    setTimeout(() => {
      isPressed = false;
    });
  }

  function leaveEnd(): void {
    entry.isAtEnd = false;
  }

  function forgetRefusal(): void {
    entry.refusal = undefined;
    host.render();
  }

  function fitBox(box: HTMLInputElement, index: number, props: PartProps): void {
    const { onKeyDown } = props as Record<string, (event: Event) => void>;
    const take = (text: string | null): void => (text ? enter(host, text, index) : replace(host, box.value, index));
    Object.assign(props, {
      onMouseDown: notePress,
      // A press past the first empty box means that one. A script or a screen reader means the box that it names.
      onFocus: () => host.service.send({ type: "INPUT.FOCUS", index, isExact: !isPressed }),
      onBeforeInput: () => box.selectionStart !== box.selectionEnd && leaveEnd(),
      onPaste(event: ClipboardEvent): void {
        event.preventDefault();
        if (!box.readOnly) enter(host, event.clipboardData?.getData("text/plain") ?? "", index);
      },
      onChange(event: InputEvent): void {
        if (isTyped(event) && !entry.composing && !/Composition/.test(event.inputType)) take(event.data);
        host.render();
      },
      onCompositionStart(): void {
        entry.composing = box;
      },
      onCompositionEnd({ data }: CompositionEvent): void {
        entry.composing = undefined;
        if (data || !box.value) take(data);
        host.render();
      },
      // Characters come as input events, and Enter is the form's.
      onKeyDown(event: KeyboardEvent): void {
        if (!MOVING_KEYS.test(event.key) || (box.readOnly && /Backspace|Delete/.test(event.key))) return;
        leaveEnd();
        forgetRefusal();
        onKeyDown?.(event);
      },
    });
  }

  for (const type of ["pointerdown", "focusout"]) {
    host.listen(host.element, type, (event: Event) => {
      // A whole code that was pasted into an earlier box moves the focus to the last one.
      if ((event as FocusEvent).relatedTarget !== host.parts("input").at(-1)?.element) leaveEnd();
    });
  }
  host.listen(host.element.getRootNode(), "reset", forgetRefusal, true);

  return {
    part(part: Part<PinInput>, props: PartProps): void {
      if (part.name === "input") fitBox(part.element as HTMLInputElement, host.parts("input").indexOf(part), props);
    },
    event(name: string): undefined {
      if (name !== "value-change") return;
      leaveEnd();
      forgetRefusal();
    },
    rendered(): void {
      for (const [index, { element }] of host.parts("input").entries()) {
        if (element !== entry.composing) showText(element, host.api.value[index] ?? "");
      }
    },
  };
}
