/**
 * Keeps refused text as it was typed. A native control cannot: it drops the text, or holds it as if it were in the
 * server's format, where `1.234` may be a number after all. So the text is noted on the host, where a snapshot, Back
 * and a draft find it, and it comes back as if typed again.
 */

import type { AnyTypes, Behaviour, Hooks, Host, Part } from "../../declaration.js";
import { parseList } from "../../runtime/options.js";
import { placed } from "../../runtime/order.js";
import { observedAttributes } from "../../runtime/watcher.js";
import { hasProblem, REFUSED } from "./validity.js";

/**
 * `native` names the parts that post, and `take` is the kind's way to take a whole text into
 * one of its `input` parts.
 */
export function keepsRefused<T extends AnyTypes>(
  native: string,
  take: (host: Host<T>, text: string, part: Part<T>) => void,
): Behaviour<T> {
  observedAttributes.add(REFUSED);
  return placed({ after: ["stand-in"] }, (host: Host<T>): Hooks<T> => {
    const textOf = ({ element }: Part<T>): string => (element as HTMLInputElement).value;
    let noted: string | null = null;
    let first: string | undefined;
    let isDue = false;

    function retype(note: string): void {
      isDue = false;
      if (host.signal.aborted) return;
      const texts = parseList(note) ?? [];
      for (const [index, part] of host.parts("input").entries()) {
        const text = texts[index] ?? "";
        if (text !== textOf(part)) take(host, text, part);
      }
      host.render();
    }

    return {
      rendered(): void {
        const found = host.element.getAttribute(REFUSED);
        const shown = JSON.stringify(host.parts("input").map(textOf));
        first ??= shown;
        if (found && found !== noted) {
          noted = found;
          isDue = true;
          // By then the control's own value, which comes back with it, has been taken.
          setTimeout(retype, 0, found);
        }
        if (isDue) return;
        const isRefused = shown !== first && host.parts(native).some(({ element }: Part<T>) => hasProblem(element));
        noted = isRefused ? shown : null;
        if (noted === found) return;
        if (noted) host.element.setAttribute(REFUSED, noted);
        else host.element.removeAttribute(REFUSED);
      },
    };
  });
}
