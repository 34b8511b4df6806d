/** The submits that an overlay answers for, and that htmx must not send twice. */
import type { Hooks, Host } from "../../core/declaration.js";
import { answerOf, isSender } from "../../core/requests/libraries.js";
import { closest, isTag } from "../../core/runtime/dom.js";
import type { Overlay } from "./remote.js";

/** Whether an element is in an overlay that follows the server's answers, and not in another one inside it. */
export function isOwn<T extends Overlay>(host: Host<T>, element: unknown): boolean {
  const isWanted = host.options.closeOnSuccess ?? !!host.first("remote");
  return isWanted && closest(element, "[data-partwise-layer]") === host.first("positioner");
}

/** The form whose submit a library's event is about. A request that checks a field, or saves on each change, is none. */
export function formOfSubmit<T extends Overlay>(host: Host<T>, event: Event): HTMLFormElement | undefined {
  const sender = event.target as Element;
  if (!host.api.open || !isOwn(host, sender)) return;
  const { requestConfig, ctx } = answerOf(event);
  const cause = requestConfig?.triggeringEvent ?? ctx?.sourceEvent;
  if (isTag(sender, "form")) return (cause?.type ?? "submit") === "submit" ? sender : undefined;
  return (isSender(sender) && (sender as HTMLButtonElement).form) || undefined;
}

/** htmx queues the second half of a double click, and sends it when the first is answered. */
export function submitsOnce<T extends Overlay>(host: Host<T>): Hooks<T> {
  /** A form that a quick server has accepted is still in sight while the overlay animates out. */
  let answered: HTMLFormElement | undefined;
  let pending: { form: HTMLFormElement; request: unknown } | undefined;

  function requestOf(event: Event): unknown {
    const { xhr, ctx } = answerOf(event);
    return xhr ?? ctx;
  }

  function onRequest(event: Event): void {
    const form = !event.defaultPrevented && formOfSubmit(host, event);
    if (form) pending = { form, request: requestOf(event) };
  }

  function onEnd(event: Event): void {
    if (!pending || pending.request !== requestOf(event)) return;
    answered = pending.form;
    pending = undefined;
  }

  function onAttempt(event: Event): void {
    const button = closest<HTMLButtonElement>(event.target, "button,input");
    const form = event.type === "submit" ? event.target : isSender(button) && button?.form;
    if (!form || (form !== pending?.form && (form !== answered || host.api.open))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  const root = host.element.getRootNode();
  for (const type of ["htmx:beforeRequest", "htmx:before:request"]) host.listen(root, type, onRequest);
  for (const type of ["htmx:afterRequest", "htmx:finally:request"]) host.listen(root, type, onEnd, true);
  for (const type of ["submit", "click"]) host.listen(host.element, type, onAttempt, true);
  return {
    event(name: string): undefined {
      if (name === "close") answered = undefined;
    },
  };
}
