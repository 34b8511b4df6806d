/** Takes a machine through the steps that `missed.ts` noted. The page has heard the events, so no copy bubbles. */
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import type { AnyTypes, Hooks, Host } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { redoneEdits } from "./filled.js";
import { type Missed, redoers, type Text, textIn } from "./missed.js";

/** More than a machine needs to take an event, render and move the focus. A timer would let the next key in first. */
const MICROTASKS_PER_STEP = 12;

async function settle(): Promise<void> {
  for (let turn = 0; turn < MICROTASKS_PER_STEP; turn++) await undefined;
}

function copyOf(event: Event): Event {
  const init = new Proxy(event, { get: (_: Event, key: string) => key !== "bubbles" && Reflect.get(event, key) });
  return new (event.constructor as typeof Event)(event.type, init);
}

/** What an edit makes of another text than the one that it was made in, as when a tag has been taken out of it. */
function edited({ value, start, end }: Text, inputType: string, data: string): Text {
  const from = start === end && inputType === "deleteContentBackward" ? Math.max(start - 1, 0) : start;
  const to = start === end && inputType === "deleteContentForward" ? end + 1 : end;
  const caret = from + data.length;
  return { value: value.slice(0, from) + data + value.slice(to), start: caret, end: caret };
}

/** Each step of an input method repeats its whole draft. This is what the step has added. */
function composed(before: Text, after: Text): string {
  let same = 0;
  while (same < after.end && before.value[same] === after.value[same]) same++;
  return after.value.slice(same, after.end);
}

const COMMANDS: Record<string, string> = {
  insertText: "insertText",
  deleteContentBackward: "delete",
  deleteContentForward: "forwardDelete",
};

let isCommanding = false;

/** Has the browser make a plain edit, so that Undo knows of it. Returns whether it did. */
function command(input: HTMLInputElement, inputType: string, data: string): boolean {
  const name = COMMANDS[inputType];
  if (!name || !input.matches(":focus")) return false;
  input.addEventListener("input", keepInside);
  isCommanding = true;
  const isDone = input.ownerDocument.execCommand(name, false, data);
  isCommanding = false;
  input.removeEventListener("input", keepInside);
  return isDone;
}

function redoEdit(input: HTMLInputElement, { event, before, after }: Missed): void {
  const original = event as InputEvent;
  const isComposed = original.inputType === "insertCompositionText" && !!before && !!after;
  if (isComposed && before.value === after.value) return;
  const inputType = isComposed ? "insertText" : original.inputType;
  const data = isComposed ? composed(before, after) : (original.data ?? "");
  if (!input.dispatchEvent(new InputEvent("beforeinput", { inputType, data, cancelable: true }))) return;
  if (command(input, original.inputType, data)) return;
  const { value, start, end } = after && before?.value === input.value ? after : edited(textIn(input), inputType, data);
  // The prototype's setter passes by those who watch for a script's assignments.
  Reflect.set(Object.getPrototypeOf(input), "value", value, input);
  input.setSelectionRange(start, end);
  const copy = new InputEvent("input", { inputType, data });
  redoneEdits.add(copy);
  input.dispatchEvent(copy);
}

/** A machine takes tags from the start of a text, so places count from its end. */
function selectAsIn(input: HTMLInputElement, { value, start, end, direction }: Text): void {
  const moved = (place: number): number => Math.max(place + input.value.length - value.length, 0);
  const isWhole = !!value && end - start === value.length;
  input.setSelectionRange(isWhole ? 0 : moved(start), moved(end), direction);
}

const isFilling = ({ event, after }: Missed): boolean => !!after && !(event as InputEvent | undefined)?.inputType;

export function catchingUp<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  let steps: Promise<void> = Promise.resolve();
  let waiting = 0;
  /** The machine has answered a key or a paste itself, so what the browser made of that does not count. */
  let wasAnswered = false;
  const first = activeElementOf(host.element) as HTMLInputElement | null;
  /** Where the caret is as the host starts. A copy of a key does not move it. */
  const caret = first?.matches("input") && host.element.contains(first) ? textIn(first) : undefined;

  /** The machine may have moved the focus on, as from one box of a code to the next. */
  function receiverOf({ target }: Missed): HTMLInputElement {
    const focused = activeElementOf(target);
    return (focused?.matches("input") && host.element.contains(focused) ? focused : target) as HTMLInputElement;
  }

  function redoTyping(missed: Missed, event: Event): void {
    const { before, clipboard } = missed;
    const input = receiverOf(missed);
    if (before) selectAsIn(input, before);
    if (clipboard) {
      const clipboardData = { getData: (type: string) => clipboard[type] };
      wasAnswered = !input.dispatchEvent(Object.assign(new Event("paste", { cancelable: true }), { clipboardData }));
    } else if (event.type === "keydown") wasAnswered = !input.dispatchEvent(copyOf(event));
    else if (!wasAnswered || !/^delete|Paste$/.test((event as InputEvent).inputType)) redoEdit(input, missed);
    if (before && caret && first?.matches(":focus")) selectAsIn(first, caret);
  }

  function redo(missed: Missed): void {
    const { target, event, after } = missed;
    if (host.signal.aborted) return;
    if (!event || isFilling(missed)) {
      (target as HTMLInputElement).value = after?.value ?? "";
      if (event) target.dispatchEvent(new Event("input"));
    } else if (/input|key|paste/.test(event.type)) redoTyping(missed, event);
    else if (event.type === "focusout") {
      if (!target.matches(":focus")) target.dispatchEvent(copyOf(event));
    } else {
      for (let up: Element | null = target; up && host.element.contains(up); up = up.parentElement) {
        up.dispatchEvent(copyOf(event));
      }
    }
  }

  function enqueue(missed: Missed): void {
    // A script may send the form in its next statement.
    if (!waiting && isFilling(missed)) {
      redo(missed);
      return;
    }
    waiting++;
    steps = steps
      .then(settle)
      .then(() => redo(missed))
      .catch(reportError)
      .then(() => void waiting--);
  }

  /** Text must not overtake a key that the loader still holds. */
  function waitForTurn(event: Event): void {
    const target = event.target as HTMLElement;
    if (!event.isTrusted || !event.cancelable || isCommanding) return;
    if (!host.parts("input").some(({ element }) => element === target)) return;
    let isTurn = false;
    let isHeld = false;
    host.page.whenRunning(host.element, host.kind, () => {
      isTurn = true;
      if (isHeld) enqueue({ target, event });
    });
    if (isTurn) return;
    isHeld = true;
    event.preventDefault();
    event.stopPropagation();
  }

  redoers.set(host, enqueue);
  host.listen(host.element, "beforeinput", waitForTurn, true);
  return {};
}
