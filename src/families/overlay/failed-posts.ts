/** Keeps an overlay's form when its post fails, and says so. htmx and Turbo would show an error page, or nothing. */
import type { Hooks, Host } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { ANSWERS, answerOf, isTurnedAway, statusOf } from "../../core/requests/libraries.js";
import { contains } from "../../core/runtime/dom.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { formOfSubmit } from "./own-submits.js";
import type { Overlay } from "./remote.js";

const UNPROCESSABLE = 422;
const MESSAGES: Record<number, string> = { 401: "request.expired", 413: "request.tooLarge", 419: "request.expired" };
const NO_ANSWERS = ["htmx:sendError", "htmx:timeout", "htmx:error", "turbo:fetch-request-error"];

interface Failure {
  form: HTMLFormElement;
  status: number;
  isSignedOut: boolean;
}

export function keepsFailedForm<T extends Overlay>(host: Host<T>): Hooks<T> {
  const { element } = host;
  const note = create("p", { role: "alert", class: "pw-alert pw-alert--danger pw-full", "data-part": "failure" });
  /** The answer that is being handled, unless it is a good one. */
  let failure: Failure | undefined;

  function say(form: HTMLFormElement, key: string, status = 0): void {
    note.textContent = translate(host, key, { status: `${status}` });
    Element.prototype.prepend.call(form, generated(note));
    note.scrollIntoView({ block: "nearest" });
  }

  function sayFailure({ form, status, isSignedOut }: Failure): void {
    say(form, isSignedOut ? "request.expired" : (MESSAGES[status] ?? "form.failed"), status);
  }

  function onAnswer(event: Event): void {
    const answer = answerOf(event);
    const form = formOfSubmit(host, event);
    if (!form) return;
    const [status, isSignedOut] = [statusOf(answer), isTurnedAway(answer)];
    failure = status >= 400 || isSignedOut ? { form, status, isSignedOut } : undefined;
    note.remove();
  }

  /** The server may aim its answer elsewhere, or send the form back, and is then left to say what it has to. */
  function isErrorPage({ status, isSignedOut }: Failure, target: Node | null, text: string): boolean {
    const isAimedHere = contains(element, target) || (!!target && contains(target, element));
    return isAimedHere && (isSignedOut || (status !== UNPROCESSABLE && !/<form[\s>]/i.test(text)));
  }

  function beforeHtmxSwap(event: Event): void {
    const { detail } = event as CustomEvent;
    const { xhr, ctx, requestConfig } = detail;
    if (!failure || !contains(failure.form, requestConfig?.elt ?? ctx.sourceElement)) return;
    if (isErrorPage(failure, detail.target ?? ctx.target, xhr?.responseText ?? ctx.text)) {
      sayFailure(failure);
      if (ctx) event.preventDefault();
      else detail.shouldSwap = false;
    } else if (failure.status === UNPROCESSABLE && xhr?.getResponseHeader("content-type")?.includes("html")) {
      // Unless it is configured otherwise, htmx 2 drops the form that comes back with its errors.
      Object.assign(detail, { shouldSwap: true, isError: false });
    } else if (xhr && !detail.shouldSwap) sayFailure(failure);
    failure = undefined;
  }

  function onFrameMissing(event: Event): void {
    if (!failure?.form.isConnected) return;
    event.preventDefault();
    sayFailure(failure);
    failure = undefined;
  }

  function onNoAnswer(event: Event): void {
    const { xhr, ctx } = answerOf(event);
    // Both versions of htmx have an `htmx:error`, and raise it for other faults too.
    const isUnanswered = event.type !== "htmx:error" || (!xhr && !!ctx && !ctx.response);
    const form = isUnanswered && formOfSubmit(host, event);
    if (form) say(form, "request.offline");
  }

  for (const type of ANSWERS) host.listen(element, type, onAnswer, true);
  for (const type of NO_ANSWERS) host.listen(element, type, onNoAnswer, true);
  for (const type of ["htmx:beforeSwap", "htmx:before:swap"])
    host.listen(element.getRootNode(), type, beforeHtmxSwap, true);
  host.listen(element, "turbo:frame-missing", onFrameMissing, true);
  return { event: (name: string): undefined => void (name === "close" && note.remove()) };
}
