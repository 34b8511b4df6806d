/** Zag's callbacks go out as events, and commands come in as events. */

import type { Instance, Site } from "../contract.js";
import { adoptSheet, HIDING } from "./base-style.js";
import { contains, isElement } from "./dom.js";
import { camel, kebab } from "./names.js";
import type { Values } from "./options.js";
import { hostOfKind } from "./ownership.js";
import { revealInvalidControls } from "./reveal.js";
import type { Shape } from "./shape.js";

/** An event and a command may share a name, so Partwise must know its own events. */
export const outgoing = new WeakSet<Event>();

/**
 * Dispatches an event so that every host of a chain, innermost first, and the document each see it once.
 * Returns false when a listener prevented it.
 */
export function dispatch(chain: HTMLElement[], type: string, detail: unknown): boolean {
  const top = chain.at(-1) as HTMLElement;
  const source = chain.find((host: HTMLElement) => contains(top, host));
  let allowed = true;
  for (const host of chain) {
    const bubbles = host === source;
    if (!bubbles && contains(host, source as HTMLElement)) continue;
    const event = new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable: true });
    outgoing.add(event);
    if (!host.dispatchEvent(event)) allowed = false;
  }
  return allowed;
}

/** Every member of an API is a command, apart from the props getters. */
export const commandNames = (api: object): string[] =>
  Object.keys(api)
    .filter((key: string) => !/^get.+Props$/.test(key))
    .map(kebab);

/** Listens on a host's root, so that an idle host needs no listener of its own. */
function listenForCommands(root: Node, { name, page, signal }: Site, names: string[]): void {
  function run(event: Event, host: Element, api?: Values): void {
    if (!api) return;
    const { value, args = [value], callback } = (event as CustomEvent).detail ?? {};
    const member = api[camel(event.type.slice(name.length + 1))];
    try {
      const result = typeof member === "function" ? member(...args) : member;
      callback?.(result);
    } catch (error) {
      page.report(host, name, `the command ${event.type} failed (${error})`);
    }
  }
  function onCommand(event: Event): void {
    const host = event.bubbles ? hostOfKind(event.target, name) : event.target;
    if (!isElement(host) || outgoing.has(event)) return;
    page.whenRunning(host, name, (instance: Instance) => run(event, host, instance.handle() as Values | undefined));
  }
  for (const command of names) root.addEventListener(`${name}:${command}`, onCommand, { capture: true, signal });
}

/** Gives a host's root the base style and, once its kind's commands are known, the listeners. */
export function equipRoot({ commands, commandRoots }: Pick<Shape, "commands" | "commandRoots">, site: Site): void {
  const root = site.element.getRootNode();
  if (commandRoots.get(root) === site.signal) return;
  adoptSheet(site.element, HIDING);
  if (!commands) return;
  revealInvalidControls(root, site.signal);
  commandRoots.set(root, site.signal);
  listenForCommands(root, site, commands);
}
