/** Says each new step, and moves the focus to it where that would be lost. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Host, Part } from "../../core/declaration.js";
import { contains } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { stepLabel } from "./structure.js";
import type { Steps } from "./types.js";

export const contentOf = (host: Host<Steps>, index: number): HTMLElement | undefined =>
  host.parts("content").find(({ item }: Part<Steps>) => item.index === index)?.element;

export function focusStep(host: Host<Steps>): void {
  (contentOf(host, host.api.value) ?? host.first("completed-content") ?? host.first("prev-trigger"))?.focus();
}

export function tellsOfSteps(host: Host<Steps>): Hooks<Steps> {
  let shown: number | undefined;
  let hadFocus: HTMLElement | undefined;

  /** A tab that has the focus has said it already. */
  function titleOf(index: number): string | undefined {
    const partOf = (name: string): Part<Steps> | undefined =>
      host.parts(name).find(({ item }: Part<Steps>) => item.index === index);
    const tab = partOf("trigger")?.element;
    if (tab === activeElementOf(host.element)) return;
    const number = partOf("indicator")?.element.textContent ?? "";
    return partOf("content")?.item.title ?? tab?.textContent.replace(number, "").trim();
  }

  function tell(before?: HTMLElement): void {
    const { value, count } = host.api;
    const focused = activeElementOf(host.element);
    const isLeft = !focused || focused === before || focused === host.element.ownerDocument.body;
    if (isLeft && before?.matches(":disabled,[hidden],[hidden] *")) focusStep(host);
    // Orca reads a panel that takes the focus, but not its name.
    const words = [stepLabel(host, value, count), titleOf(value)].filter(Boolean);
    if (value < count) announce(host.element, words.join(": "), host);
  }

  return {
    part({ name }: Part<Steps>): void {
      if (name !== "root") return;
      // A browser may blur an element as soon as it is hidden.
      const focused = activeElementOf(host.element);
      hadFocus = focused && contains(host.element, focused) ? focused : undefined;
    },
    rendered(): void {
      const { value } = host.api;
      // Whatever brought the step into view may be about to focus a field in it.
      if (value !== (shown ?? value)) queueMicrotask(tell.bind(null, hadFocus));
      shown = value;
    },
  };
}
