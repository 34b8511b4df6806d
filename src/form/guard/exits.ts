/** The ways in which a form can be taken away while its page stays loaded. */
import { closest, contains, isTag, windowOf } from "../../core/runtime/dom.js";

/** An event that is about to replace or close `scope`. */
export interface Exit {
  event: Event;
  scope: Node | null | undefined;
  /** It only hides the form. */
  isLayer?: boolean;
  /** What it takes to stop it, beyond preventing the event. */
  refuse?(): void;
}

/** The members of the Navigation API's event that are used. Not every browser has it. */
export interface NavigateEvent extends Event {
  navigationType: string;
  userInitiated: boolean;
  destination: { sameDocument: boolean };
  sourceElement?: Element | null;
}

interface HtmxRequest {
  boosted?: boolean;
  target?: Element;
  ctx?: { target?: Element; request: { headers: Record<string, string> } };
}

const LAYERS = ["dialog", "drawer", "bottom-sheet"];

export const navigationOf = (form: Element): EventTarget | undefined => Reflect.get(windowOf(form), "navigation");

/** The Turbo frame that a link loads into. */
function frameOf(link: Element): Element | null {
  const around = link.closest("turbo-frame");
  const id = link.getAttribute("data-turbo-frame") || around?.getAttribute("target") || "_self";
  if (id === "_top") return null;
  if (id === "_parent") return closest(around?.parentElement, "turbo-frame");
  return link.ownerDocument.querySelector(`turbo-frame#${CSS.escape(id)}`) ?? around;
}

function followTurbo(page: Window, signal: AbortSignal, onExit: (exit: Exit) => void): void {
  const options = { capture: true, signal };
  /** A frame with `data-turbo-action` ends in a visit to its own address, which renders nothing. */
  let promoted: string | undefined;
  const onClick = (event: Event): void => {
    const link = event.target as Element;
    const { url, originalEvent } = (event as CustomEvent<{ url: string; originalEvent: Event }>).detail;
    const frame = frameOf(link);
    promoted = frame ? url : undefined;
    // Turbo leaves a click that is refused to the browser, and its frames do not look whether it was.
    const refuse = (): void => {
      originalEvent.preventDefault();
      event.stopImmediatePropagation();
    };
    onExit({ event, scope: frame, refuse });
  };
  const onVisit = (event: Event): void => {
    if ((event as CustomEvent<{ url: string }>).detail.url !== promoted) onExit({ event, scope: page.document });
  };
  page.addEventListener("turbo:click", onClick, options);
  page.addEventListener("turbo:before-visit", onVisit, { signal });
}

function followHtmx(form: Element, signal: AbortSignal, onExit: (exit: Exit) => void): void {
  const onRequest = (event: Event): void => {
    const { boosted, target, ctx } = (event as CustomEvent<HtmxRequest>).detail;
    if (event.target !== form && (boosted || ctx?.request.headers["HX-Boosted"]))
      onExit({ event, scope: ctx?.target ?? target });
  };
  for (const type of ["htmx:beforeRequest", "htmx:before:request"])
    windowOf(form).addEventListener(type, onRequest, { signal });
}

/** Under Turbo and htmx, Back unloads nothing. Only the Navigation API can stop it. */
function followHistory(form: Element, signal: AbortSignal, onExit: (exit: Exit) => void): void {
  const page = windowOf(form);
  const onNavigate = (event: Event): void => {
    const { navigationType, destination } = event as NavigateEvent;
    const isRestored = page.history.state?.turbo || page.history.state?.htmx;
    if (navigationType === "traverse" && destination.sameDocument && isRestored)
      onExit({ event, scope: page.document });
  };
  navigationOf(form)?.addEventListener("navigate", onNavigate, { signal });
}

function followLayers(form: Element, signal: AbortSignal, onExit: (exit: Exit) => void): void {
  const root = form.getRootNode();
  const onClose = (event: Event): void => onExit({ event, scope: event.target as Node, isLayer: true });
  for (const kind of LAYERS) root.addEventListener(`${kind}:before-close`, onClose, { signal });
  root.addEventListener("cancel", (event) => isTag(event.target, "dialog") && onClose(event), {
    capture: true,
    signal,
  });
}

/** Calls back for each exit that would take this form along, and that can still be stopped. */
export function followExits(form: Element, signal: AbortSignal, listener: (exit: Exit) => void): void {
  const onExit = (exit: Exit): void => {
    const { event, scope } = exit;
    const isHit = scope && (scope === form.ownerDocument || contains(scope, form));
    if (isHit && event.cancelable && !event.defaultPrevented) listener(exit);
  };
  followTurbo(windowOf(form), signal, onExit);
  for (const follow of [followHtmx, followHistory, followLayers]) follow(form, signal, onExit);
}
