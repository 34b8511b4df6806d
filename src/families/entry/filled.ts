/** Text can reach a visible input without the focus: from a script, a form filler or a password manager. */
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { shownTexts } from "../../core/behaviours/field/shown-text.js";
import type { AnyTypes, Behaviour, Hooks, Host, Part } from "../../core/declaration.js";
import { LEDGER } from "../../core/runtime/ledger.js";

/**
 * Calls `take` with each part of a name whose text was written and not typed. The host renders at once, because the
 * writer may send the form in its next statement. Edits at the caret are left to the kind.
 */
export function filled<T extends AnyTypes>(
  name: string,
  take: (host: Host<T>, text: string, part: Part<T>) => void,
): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    const watched = new Map<HTMLElement, () => void>();

    function check(target: EventTarget | null): void {
      const part = host.parts(name).find(({ element }: Part<T>) => element === target);
      const input = target as HTMLInputElement;
      if (!part || !host.running || input.value === shownTexts.get(input)) return;
      // A morph takes the ledger away before it empties an input, and the host then repairs both.
      if (!input.hasAttribute(LEDGER)) return;
      take(host, input.value, part);
      host.render();
      host.flush();
    }

    function watchParts(): void {
      const elements = new Set(host.parts(name).map(({ element }: Part<T>) => element));
      for (const [element, undo] of watched) if (!elements.has(element) && watched.delete(element)) undo();
      for (const element of elements) {
        const onAssigned = (): void => check(element);
        if (!watched.has(element)) watched.set(element, onAssignment(element, onAssigned));
      }
    }

    for (const type of ["input", "change"]) {
      host.listen(host.element, type, (event: Event) => isTyped(event) || check(event.target), true);
    }

    return {
      started: watchParts,
      refreshed: watchParts,
      stop(): undefined {
        for (const undo of watched.values()) undo();
      },
    };
  };
}

/** Whether an `input` event tells of an edit at the caret. The browser's autofill names no `inputType`. */
export const isTyped = (event: Event): boolean =>
  !!(event as InputEvent).inputType && (event.target as Element).matches(":focus");
