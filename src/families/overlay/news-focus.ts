/** The focus in an open overlay whose content the server has just written. */
import type { Host, Types } from "../../core/declaration.js";
import { matches } from "../../core/runtime/dom.js";
import { firstUnfenced, unfenced } from "../../core/runtime/ownership.js";
import { focusFirst } from "./initial-focus.js";

export interface InitialFocus {
  initialFocusEl?(): HTMLElement | null | undefined | false;
}

type Overlay = Types<InitialFocus, { open: boolean }, object>;

/** A summary, or a field that is marked as ARIA, Bootstrap or Rails does it. */
const FAULTY =
  "[data-part=error-summary]:not(:empty),[aria-invalid=true]," +
  ":is(input,select,textarea):is(.is-invalid,.field_with_errors>*)";

const firstFaulty = (content: HTMLElement): HTMLElement | undefined =>
  unfenced(content, FAULTY).find((each: HTMLElement) => each.getClientRects().length);

export const showsErrors = (content: HTMLElement): boolean =>
  !!firstFaulty(content) || !!firstUnfenced(content, ".errorlist,[data-part=error]:not(:empty,[hidden])");

const openContentOf = <T extends Overlay>(host: Host<T>): HTMLElement | undefined =>
  host.running && host.api.open ? host.first("content") : undefined;

/** Returns whether there was an error. */
function focusError<T extends Overlay>(host: Host<T>): boolean {
  const content = openContentOf(host);
  const faulty = content && firstFaulty(content);
  if (faulty && faulty.tabIndex < 0 && !matches(faulty, "[tabindex]")) faulty.tabIndex = -1;
  faulty?.focus();
  return !!faulty;
}

/** A form shows the errors of its JSON script only as it starts. */
function awaitFormErrors<T extends Overlay>(host: Host<T>): void {
  const form = firstUnfenced(host.element, ".form-js[data-errors]");
  if (form) host.page.whenRunning(form, "form", () => setTimeout(() => focusError(host)));
}

/** For an overlay that is about to open, and will then move the focus by itself. */
export function focusErrors<T extends Overlay>(host: Host<T>): void {
  setTimeout(() => focusError(host) || awaitFormErrors(host));
}

/** Focuses the first error, or else what the overlay would focus as it opens. */
export function focusNews<T extends Overlay>(host: Host<T>): void {
  // Listeners run outside a render, so that what they change is seen.
  queueMicrotask(() => {
    const content = openContentOf(host);
    if (!content || focusError(host)) return;
    focusFirst(content, host.options.initialFocusEl?.() || undefined);
    awaitFormErrors(host);
  });
}
