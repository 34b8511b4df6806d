/** Wakes hosts ahead of a visitor's events, and decides which events must wait for a host's code. */

import type { Instance, Root, Site } from "../contract.js";
import { closest, isFenced } from "./dom.js";
import { visit } from "./page.js";
import { noteInput } from "./page-focus.js";
import { hasHeld, heldSlots, hold, isForPart, isRepeatable, slotsHeldAt, summon } from "./replay.js";
import { pending, type Slot, slotsOf, started, wake } from "./slots.js";
import { guard } from "./unasked.js";

const WAKING = ["pointerover", "pointerdown", "focusin", "input", "change"];
const HELD = ["click", "contextmenu", "keydown", "submit"];
/** It asks the hosts around its target to show that. */
const REVEAL = "partwise:reveal";
/** Commands are named by a kind's API, which has not loaded yet. These are the ones that pages send at load. */
const EARLY_COMMANDS = ["set-open", "set-value", "set-checked", "toggle-checked", "create"];

export function listenForInput(root: Root, signal: AbortSignal): void {
  for (const type of [...WAKING, ...HELD, REVEAL]) root.addEventListener(type, onInput, { capture: true, signal });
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
  const [kind, command] = event.type.split(":");
  const isCommand = EARLY_COMMANDS.includes(command as string);
  const waiting = slots.filter((slot: Slot) => {
    // A mounted host hears its own commands. After a failed load only a pointer tries again, and nothing is held.
    if (isCommand && (slot.name !== kind || slot.instance)) return false;
    if (slot.failed) return event.type === "pointerdown" && void wake(slot);
    wake(slot, event);
    return slot.loading || (event.type === "keydown" && hasHeld(slot));
  });
  const target = path[0] as HTMLElement;
  if (guard(event, slots) && event.type === "click") return void hold(event, target, waiting);
  const behind = event.type === "keydown" ? [...slotsHeldAt(target), ...waiting.filter(hasHeld)] : [];
  if (behind.length && isRepeatable(event as KeyboardEvent)) hold(event, target, [...behind, ...waiting]);
  else if (event.type === "submit") {
    const needed = [
      ...waiting.filter(({ element }: Slot) => element === target),
      ...[...[...pending].filter(({ loading }: Slot) => loading), ...heldSlots()].filter(({ element }: Slot) =>
        postsTo(element, target),
      ),
    ];
    if (needed.length) hold(event, target, needed);
  } else if (event.type === "input") {
    // What is typed into a generated input reaches the form only through its host.
    if (target.matches?.("[data-partwise-made]")) waiting.forEach(started);
  } else if (waiting.length && !WAKING.includes(event.type)) {
    if (!HELD.includes(event.type) || isForPart(event, target)) hold(event, target, waiting);
  }
}

const postsTo = (host: Element, form: Element): boolean =>
  closest(host, "form") === form ||
  [...host.querySelectorAll<HTMLInputElement>("[form]")].some((control: HTMLInputElement) => control.form === form);

/** `commandfor` is read from the click, so it works where the browser has no invoker commands, and on any element. */
function onInvokerClick(event: Event): void {
  const invoker = closest<HTMLElement>(event.target, "[commandfor][command^='--']");
  const host = invoker && (invoker.getRootNode() as Document).getElementById(invoker.getAttribute("commandfor") ?? "");
  if (!host || event.defaultPrevented || isFenced(invoker)) return;
  for (const slot of visit(host)) {
    event.preventDefault();
    summon(slot, invoker, (instance: Instance) =>
      instance.invoke?.(invoker.getAttribute("command") as string, invoker),
    );
  }
}
