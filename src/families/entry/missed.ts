/**
 * Notes what a visitor does to an idle field before its code runs. The browser edits the text meanwhile, and
 * `catching-up.ts` then takes the machine through the same steps, in turn with the clicks and keys that the loader held.
 */
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import type { AnyTypes, Host } from "../../core/declaration.js";

export interface Text {
  value: string;
  start: number;
  end: number;
  direction?: HTMLInputElement["selectionDirection"] & string;
}

export interface Missed {
  target: HTMLElement;
  /** A script's assignment has none. */
  event?: Event;
  before?: Text;
  after?: Text;
  /** What was pasted, by its type. An event gives that away only while it lasts. */
  clipboard?: Record<string, string | undefined>;
}

/** By running host, the function that does a step again. */
export const redoers = new WeakMap<object, (missed: Missed) => void>();

/** The keys that a machine may give a meaning of its own. */
const EDITING_KEYS = /^(Backspace|Delete|Home|End|Arrow.+)$/;

export const textIn = ({ value, selectionStart, selectionEnd, selectionDirection }: HTMLInputElement): Text => ({
  value,
  start: selectionStart ?? 0,
  end: selectionEnd ?? 0,
  direction: selectionDirection ?? undefined,
});

export function note<T extends AnyTypes>(host: Host<T>, missed: Missed): void {
  host.page.whenRunning(host.element, host.kind, () => redoers.get(host)?.(missed));
}

/** The text before the edit that is under way, and the press that is. A host may be drawn again in between. */
let before: Text | undefined;
let press: Event | undefined;

export function noteEdits<T extends AnyTypes>(host: Host<T>, target: HTMLInputElement): void {
  const stop = onAssignment(target, () => note(host, { target, after: textIn(target) }));
  host.signal.addEventListener("abort", stop);
  host.listen(target, "beforeinput", () => {
    before = textIn(target);
  });
  host.listen(target, "input", (event: Event) => note(host, { target, event, before, after: textIn(target) }));
  host.listen(target, "keydown", (event: Event) => {
    if (EDITING_KEYS.test((event as KeyboardEvent).key)) note(host, { target, event, before: textIn(target) });
  });
  host.listen(target, "paste", (event: Event) => {
    const read = (type: string): [string, string?] => [type, (event as ClipboardEvent).clipboardData?.getData(type)];
    const clipboard = Object.fromEntries(["text/plain", "text/html"].map(read));
    note(host, { target, event, before: textIn(target), clipboard });
  });
  host.listen(target, "focusout", (event: Event) => note(host, { target, event }));
}

/** For parts that act as the pointer goes down. The core tells them only of a press that still lasts. */
export function notePresses<T extends AnyTypes>(host: Host<T>): void {
  const noteEvent = (event: Event): void => note(host, { target: event.target as HTMLElement, event });
  host.listen(host.element, "pointerdown", (event: Event) => {
    press = event;
    // A button leaves the focus with the input.
    if ((event.target as Element).closest("button")) event.preventDefault();
  });
  host.listen(host.element, "pointerup", (event: Event) => {
    const { target } = press ?? {};
    if (press && host.element.contains(target as Node) && !(target as Element).matches("input")) {
      for (const each of [press, event]) noteEvent(each);
    }
    press = undefined;
  });
  host.listen(host.element, "dblclick", noteEvent);
}
