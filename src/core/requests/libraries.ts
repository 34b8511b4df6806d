/** The requests that htmx 2, htmx 4 and Turbo make for a page. */

/** What they tell of an answer before they act on it. Each is dispatched on the element that sent the request. */
export const ANSWERS = ["htmx:beforeOnLoad", "htmx:before:response", "turbo:before-fetch-response"];

export interface LibraryAnswer {
  /** htmx 2 */
  xhr?: XMLHttpRequest;
  requestConfig?: { triggeringEvent?: Event };
  /** htmx 4 */
  ctx?: { response: { status: number }; sourceEvent?: Event };
  /** Turbo */
  fetchResponse?: { statusCode: number; contentType: string | null; responseHTML: Promise<string | undefined> };
}

export const answerOf = (event: Event): LibraryAnswer => (event as CustomEvent<LibraryAnswer>).detail;

export function isAccepted({ xhr, ctx, fetchResponse }: LibraryAnswer): boolean {
  const status = xhr?.status ?? ctx?.response.status ?? fetchResponse?.statusCode ?? 0;
  return status >= 200 && status < 300;
}

/** htmx makes the request as such an element is clicked, and no submit event follows. */
export const hasOwnRequest = (element: Element, methods = "get|post|put|patch|delete"): boolean =>
  element.getAttributeNames().some((name: string) => new RegExp(`^(data-)?hx-(${methods})$`).test(name));

/** A button by which htmx saves its form. Its `hx-get` and `hx-delete` save nothing. */
export const isSender = (button: Element | null): boolean =>
  (button as HTMLButtonElement | null)?.type === "submit" && hasOwnRequest(button as Element, "post|put|patch");
