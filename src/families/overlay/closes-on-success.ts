/**
 * Closes an overlay once the server has accepted its form. Many servers refuse a form with the status 200, so an answer
 * that writes into the form counts as a refusal, or as the next step.
 */
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, Host } from "../../core/declaration.js";
import { ANSWERS, answerOf, isAccepted } from "../../core/requests/libraries.js";
import { closest, isElement, matches } from "../../core/runtime/dom.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { swapped } from "./library-swap.js";
import { focusNews, showsErrors } from "./news-focus.js";
import { formOfSubmit, isOwn } from "./own-submits.js";
import type { Overlay } from "./remote.js";

/** A morph may change nothing else, but it takes away every attribute that the server did not print. */
const MARK = "data-partwise-sent";
const FIELD = `:is(input:not([type=hidden]),select,textarea):not([${GENERATED}=""] *,[${GENERATED}])`;

/** A button's text may change while its form is on the way. */
function isFromServer(node: Node): boolean {
  const element = isElement(node) ? node : node.parentElement;
  const shows =
    !!node.textContent?.trim() || (isElement(node) && !!(matches(node, FIELD) || node.querySelector(FIELD)));
  return shows && node.isConnected && !closest(element, `button,script,[${GENERATED}=""]`);
}

/** Returns the function that ends the watch, and says whether the server has written into the content since. */
function watchContent(content: HTMLElement): () => boolean {
  const field = content.querySelector(FIELD);
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((more: MutationRecord[]) => records.push(...more));
  field?.setAttribute(MARK, "");
  observer.observe(content, { childList: true, subtree: true });
  return (): boolean => {
    records.push(...observer.takeRecords());
    observer.disconnect();
    const isMorphed = !!field && !field.hasAttribute(MARK);
    field?.removeAttribute(MARK);
    return isMorphed || records.some(({ addedNodes }: MutationRecord) => [...addedNodes].some(isFromServer));
  };
}

export function closesOnSuccess<T extends Overlay>(host: Host<T>): Hooks<T> {
  const { element } = host;
  let waiting: AbortController | undefined;

  async function onAnswer(event: Event): Promise<void> {
    const answer = answerOf(event);
    if (!formOfSubmit(host, event)) return;
    waiting?.abort();
    const wait = new AbortController();
    waiting = wait;
    const wasWritten = watchContent(host.first("content") as HTMLElement);
    element.setAttribute(MARK, "");
    await swapped(element.ownerDocument, answer, wait.signal);
    const isWritten = wasWritten();
    const isPageMorphed = !element.hasAttribute(MARK);
    element.removeAttribute(MARK);
    if (wait.signal.aborted) return;
    wait.abort();
    const content = host.first("content") as HTMLElement;
    // A page that is drawn again prints its form whatever became of the post.
    const asksForMore = isPageMorphed
      ? showsErrors(content)
      : isWritten && !!firstUnfenced(content, `${FIELD},form button`);
    if (isAccepted(answer) && !asksForMore) closeBecause(host, "submit");
    else if (isWritten) focusNews(host);
  }

  function onSuccess(event: Event): void {
    if (isOwn(host, event.target))
      setTimeout(() => event.defaultPrevented || !host.running || closeBecause(host, "submit"));
  }

  for (const type of ANSWERS) host.listen(element, type, onAnswer, true);
  host.listen(element, "form:success", onSuccess);
  return { stop: (): undefined => void waiting?.abort() };
}
