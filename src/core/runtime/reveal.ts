/** Brings a field that stops a submit into sight, out of a closed tab, section, slide or dialog. */
import { closest } from "./dom.js";
import { HOSTS } from "./parts.js";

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
    if (up instanceof HTMLDetailsElement) up.open = true;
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

/** Pages call `checkValidity()` during these events to keep a button up to date. That is no attempt to submit. */
const EDITS = ["input", "change", "keyup", "blur", "focusout"];

let lastEdit: Event | undefined;
/** The browser names every invalid control in one go, and points at the first. */
let hasFirst = false;
let isRepeating = false;

function noteEdit(event: Event): void {
  // An edit's listener may cause another, which ends sooner.
  if (!lastEdit?.eventPhase) lastEdit = event;
  setTimeout(() => {
    lastEdit = undefined;
  });
}

function pointAt(control: HTMLInputElement): void {
  isRepeating = true;
  control.reportValidity();
  isRepeating = false;
}

/** The browser cannot point at a control that is out of sight, and then says nothing to the visitor. */
function onInvalid(event: Event): void {
  if (isRepeating || lastEdit?.eventPhase) return;
  const control = event.target as HTMLInputElement;
  const isFirst = !hasFirst;
  hasFirst = true;
  setTimeout(() => {
    hasFirst = false;
  });
  if (isInSight(control) || !closest(control, HOSTS)) return;
  event.preventDefault();
  if (isFirst) reveal(control, () => pointAt(control));
}

export function revealInvalidControls(root: Node, signal: AbortSignal): void {
  for (const type of EDITS) root.addEventListener(type, noteEdit, { capture: true, signal });
  root.addEventListener("invalid", onInvalid, { capture: true, signal });
}
