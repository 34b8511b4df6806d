/** The requests that htmx 2, htmx 4 and Turbo make for a page. */
import { isSignIn } from "./pages.js";

/** What they tell of an answer before they act on it. Each is dispatched on the element that sent the request. */
export const ANSWERS = ["htmx:beforeOnLoad", "htmx:before:response", "turbo:before-fetch-response"];

export interface LibraryAnswer {
  /** htmx 2 */
  xhr?: XMLHttpRequest;
  requestConfig?: { path: string; triggeringEvent?: Event };
  /** htmx 4 */
  ctx?: { request: { action: string }; response?: { raw: Response }; sourceEvent?: Event };
  /** Turbo */
  fetchResponse?: { response: Response; contentType: string | null; responseHTML: Promise<string | undefined> };
}

export const answerOf = (event: Event): LibraryAnswer => (event as CustomEvent<LibraryAnswer>).detail;

const responseOf = ({ ctx, fetchResponse }: LibraryAnswer): Response | undefined =>
  ctx?.response?.raw ?? fetchResponse?.response;

export const statusOf = (answer: LibraryAnswer): number => (answer.xhr ?? responseOf(answer))?.status ?? 0;

/** Whether the request was redirected to a sign-in page. Turbo does not say where it was sent. */
export function isTurnedAway(answer: LibraryAnswer): boolean {
  const response = responseOf(answer);
  const reached = answer.xhr?.responseURL ?? (response?.redirected && response.url);
  const asked = answer.requestConfig?.path ?? answer.ctx?.request.action ?? "";
  return !!reached && isSignIn(new URL(asked, document.baseURI), new URL(reached));
}

export const isAccepted = (answer: LibraryAnswer): boolean =>
  statusOf(answer) >= 200 && statusOf(answer) < 300 && !isTurnedAway(answer);

/** htmx makes the request as such an element is clicked, and no submit event follows. */
export const hasOwnRequest = (element: Element, methods = "get|post|put|patch|delete"): boolean =>
  element.getAttributeNames().some((name: string) => new RegExp(`^(data-)?hx-(${methods})$`).test(name));

/** A button by which htmx saves its form. Its `hx-get` and `hx-delete` save nothing. */
export const isSender = (button: Element | null): boolean =>
  (button as HTMLButtonElement | null)?.type === "submit" && hasOwnRequest(button as Element, "post|put|patch");
