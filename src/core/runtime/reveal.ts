/** Brings a field that stops a submit into sight, out of a closed tab, section, slide or dialog. */
import { closest, isTag } from "./dom.js";
import { HOSTS } from "./ownership.js";

/** A bubbling event. Each component around its target answers by showing the target, and prevents the event to say so. */
export const REVEAL = "partwise:reveal";

/** Long enough for a carousel to scroll. */
const PATIENCE_MS = 1000;

/** Whether an element is drawn and can take the focus. A carousel makes the slides that are out of view inert. */
export const isInSight = (element: Element): boolean =>
  (element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0) &&
  !closest(element, "[inert]");

/** Opens what hides an element, and calls back when `shown` is in sight or nothing is going to show it. */
export function reveal(element: Element, next: () => void, shown: Element = element): void {
  for (let up: Element | null = element; up; up = up.parentElement) {
    if (isTag(up, "details")) up.open = true;
    if (up.getAttribute("hidden") === "until-found") up.dispatchEvent(new Event("beforematch"));
  }
  const isPromised = !element.dispatchEvent(new Event(REVEAL, { bubbles: true, composed: true, cancelable: true }));
  const deadline = Date.now() + PATIENCE_MS;
  const mayStillCome = (): boolean => isPromised || !!closest(shown, "[data-scope]:is([inert],[data-state=open])");
  const check = (): void => {
    if (!isInSight(shown) && mayStillCome() && Date.now() < deadline) setTimeout(check, 20);
    else next();
  };
  setTimeout(check);
}

/** Has the browser point at an invalid control, which it cannot do while that is out of sight. */
export function pointAt(control: HTMLInputElement): void {
  if (isInSight(control)) control.reportValidity();
  else reveal(control, () => control.reportValidity());
}

/** The form that the visitor is trying to send. `invalid` alone does not tell, since `checkValidity()` fires it too. */
let attempted: HTMLFormElement | null | undefined;
/** The browser names every invalid control in one go, and points at the first. */
let hasFirst = false;

function noteAttempt(event: Event): void {
  const control = closest(event.target, "button,input") as HTMLInputElement | null;
  if (!control) return;
  const isEnter = (event as KeyboardEvent).key === "Enter" && control.localName === "input";
  if (event.type === "click" ? !/^(submit|image)$/.test(control.type) : !isEnter) return;
  attempted = control.form;
  hasFirst = false;
  setTimeout(() => {
    attempted = undefined;
  });
}

function onInvalid(event: Event): void {
  const control = event.target as HTMLInputElement;
  if (!attempted || control.form !== attempted) return;
  const isFirst = !hasFirst;
  hasFirst = true;
  if (isInSight(control) || !closest(control, HOSTS)) return;
  event.preventDefault();
  if (isFirst) pointAt(control);
}

export function revealInvalidControls(root: Node, signal: AbortSignal): void {
  for (const type of ["click", "keypress"]) root.addEventListener(type, noteAttempt, { capture: true, signal });
  root.addEventListener("invalid", onInvalid, { capture: true, signal });
}
