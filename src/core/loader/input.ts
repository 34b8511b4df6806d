/** Wakes hosts ahead of a visitor's events, and holds the events that come while a host's code still loads. */

import type { Root, Site } from "../contract.js";
import { closest, isFenced } from "./dom.js";
import { visit } from "./page.js";
import { noteInput } from "./page-focus.js";
import { mount, mounted, type Slot, slotsOf } from "./slots.js";

const WAKING = ["pointerover", "pointerdown", "focusin", "change", "partwise:reveal"];
const HELD = ["click", "contextmenu", "keydown", "submit"];
/** Commands are named by a kind's API, which has not loaded yet. These are the ones that pages send at load. */
const EARLY_COMMANDS = ["set-open", "set-value", "set-checked", "toggle-checked", "create"];

let heldSubmit: Element | undefined;
let replaying: Promise<unknown> = Promise.resolve();

export function listenForInput(root: Root, signal: AbortSignal): void {
  for (const type of [...WAKING, ...HELD]) root.addEventListener(type, onInput, { capture: true, signal });
  root.addEventListener("click", onInvokerClick, { signal });
  for (const type of [...HELD, "popstate"]) addEventListener(type, noteInput, { capture: true, signal });
}

/** By kind, the root that last began to listen. Listening twice is harmless, but slow for a thousand hosts. */
const listening = new Map<string, AbortSignal>();

export function listenForEarlyCommands({ element, name: kind, signal }: Site): void {
  if (listening.get(kind) === signal) return;
  listening.set(kind, signal);
  const root = element.getRootNode();
  for (const name of EARLY_COMMANDS) root.addEventListener(`${kind}:${name}`, onInput, { capture: true, signal });
}

function onInput(event: Event): void {
  const path = event.composedPath();
  // `<kind>:create` may be dispatched anywhere, as a server's header does it.
  const hosts = event.type.endsWith(":create") && !isFenced(path[0]) && `.${event.type.replace(":create", "-js")}`;
  if (hosts && !(path[0] as Element).matches?.(hosts)) {
    path.unshift(
      ...[...(event.currentTarget as Root).querySelectorAll(hosts)].filter((each: Element) => !isFenced(each)),
    );
  }
  const slots = path.flatMap((each: EventTarget) =>
    (each as Node).nodeType === 1 && !slotsOf(each)[0] ? visit(each as Element) : slotsOf(each),
  );
  const waiting = slots.filter((slot: Slot) => {
    // After a failed load a pointer tries again, but nothing is held back from the native control.
    if (slot.failed) return event.type === "pointerdown" && void mount(slot);
    mount(slot)?.wake(event);
    return slot.loading;
  });
  const target = path[0] as HTMLElement;
  if (!waiting.length || !needsComponent(event, target, waiting)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // A double click must not post twice.
  if (event.type === "submit" && heldSubmit === target) return;
  if (event.type === "submit") heldSubmit = target;
  const loaded = Promise.all(waiting.map(mounted));
  replaying = replaying
    .then(() => loaded)
    .then(() => replay(event, target))
    // Gives the component time to move focus before the next held key.
    .then(() => new Promise((resolve: (value: unknown) => void) => setTimeout(resolve, 30)));
}

function needsComponent(event: Event, target: HTMLElement, waiting: Slot[]): boolean {
  if (WAKING.includes(event.type)) return false;
  if (event.type === "submit" || !HELD.includes(event.type)) {
    return waiting.some(({ element, name }: Slot) => element === target || event.type.startsWith(`${name}:`));
  }
  if (event.type === "keydown" && !/^(Enter| |Arrow.*|Home|End)$/.test((event as KeyboardEvent).key)) return false;
  const native = closest<HTMLLabelElement>(target, "a[href],input[type],select,textarea,label");
  if (native && (native.localName !== "label" || native.control?.hasAttribute("type"))) return false;
  return !!closest(target, "[data-part]:not([data-part$=content])") && !(target.matches("input") && "key" in event);
}

function replay(event: Event, target: HTMLElement): void {
  if (event.type === "submit") {
    heldSubmit = undefined;
    (target as HTMLFormElement).requestSubmit((event as SubmitEvent).submitter);
    return;
  }
  const { key } = event as KeyboardEvent;
  const receiver = (key && ((target.getRootNode() as Document).activeElement as HTMLElement)) || target;
  const copy = new (event.constructor as typeof Event)(event.type, event);
  if (receiver.dispatchEvent(copy) && (key === "Enter" || key === " ")) receiver.click();
}

/** `commandfor` is read from the click, so it works where the browser has no invoker commands, and on any element. */
function onInvokerClick(event: Event): void {
  const invoker = closest<HTMLElement>(event.target, "[commandfor][command^='--']");
  const host = invoker && (invoker.getRootNode() as Document).getElementById(invoker.getAttribute("commandfor") ?? "");
  if (!host || event.defaultPrevented || isFenced(invoker)) return;
  for (const slot of visit(host)) {
    event.preventDefault();
    void mounted(slot).then(() => slot.instance?.invoke?.(invoker.getAttribute("command") as string, invoker));
  }
}
