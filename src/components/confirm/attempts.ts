/** Stops what a host would do, before any listener of the page or of a library hears of it. */
import { getModifierKeys } from "@zag-js/dom-query";
import { click } from "../../core/behaviours/key-click.js";
import { hasOwnRequest } from "../../core/requests/libraries.js";
import { closest, isTag, matches, windowOf } from "../../core/runtime/dom.js";
import type { ConfirmHost } from "./idle.js";

/** Does what was stopped. */
export type Attempt = () => void;

const requestSubmit = (form: Element, submitter?: Element): void =>
  HTMLFormElement.prototype.requestSubmit.call(form, submitter as HTMLElement);

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The form that a click on an element would send with a submit event. */
function formSentBy(element: Element): HTMLFormElement | undefined {
  const { type, form } = element as HTMLButtonElement;
  return (/^(submit|image)$/.test(type) && !hasOwnRequest(element) && form) || undefined;
}

export interface Attempts {
  /** What a click on the host would do, for a question that a script opens. */
  usual: Attempt;
  allow(attempt: Attempt): void;
}

export function stopAttempts(host: ConfirmHost, ask: (attempt: Attempt) => void): Attempts {
  const { element } = host;
  const isForm = isTag(element, "form");
  const usual: Attempt = () => (isForm ? requestSubmit(element) : click(element));
  /** A yes lasts until the visitor's next input, since a form or the loader may hold the attempt and repeat it. */
  let isAllowed = false;
  let stoppedClick: Attempt | undefined;

  function endAllowance(event: Event): void {
    if (event.isTrusted) isAllowed = false;
  }

  function onClick(event: Event): void {
    const path = event.composedPath();
    if (isForm || !path.includes(element)) return;
    endAllowance(event);
    if (isAllowed) return;
    stop(event);
    if (matches(element, "[aria-disabled=true],[data-scope][data-disabled]")) return;
    // A menu item may wrap the link or button that acts.
    const target = closest(path[0], "a[href],button,input") ?? element;
    const actor = element.contains(target) ? target : element;
    const modifiers = getModifierKeys(event as MouseEvent);
    const attempt: Attempt = () => click(actor, modifiers);
    const form = formSentBy(actor);
    stoppedClick = form && attempt;
    // The form checks itself first, so that nobody confirms what it would then refuse.
    if (form) requestSubmit(form, actor);
    else ask(attempt);
  }

  /** A `form-js` form announces a submit once its checks have passed, and before it takes itself for sent. */
  function onSubmit(event: Event): void {
    const submitter: Element | null = ((event as CustomEvent).detail ?? event).submitter;
    if (isAllowed || !(isForm ? event.target === element : element.contains(submitter))) return;
    stop(event);
    ask(stoppedClick ?? (submitter ? () => click(submitter) : usual));
    stoppedClick = undefined;
  }

  const view = windowOf(element);
  for (const type of ["pointerdown", "keydown", "click"]) host.listen(view, type, endAllowance, true);
  // A click that has started the host is past the window already.
  for (const target of [view, element]) host.listen(target, "click", onClick, true);
  // The form layer listens on the document, and must go first.
  const above = closest(element, ":root") ?? element.getRootNode();
  for (const type of ["form:submit", "submit"]) host.listen(above, type, onSubmit, true);

  return {
    usual,
    allow(attempt: Attempt): void {
      isAllowed = true;
      attempt();
    },
  };
}
