/** Checks the events that a page dispatches as commands. */
import type { Scene, Site } from "../contract.js";
import { closest, isElement } from "../runtime/dom.js";
import { commandNames, outgoing } from "../runtime/events.js";
import { camel } from "../runtime/names.js";
import { HOSTS, hostOfKind, isFenced } from "../runtime/ownership.js";
import { listed, nearest, plain } from "./spelling.js";
import { type Subject, subjectOf } from "./subject.js";

const OPENING = /^(open|close|show|hide|toggle)$/;

/** `name` is what follows the colon. Any name that is not close to a command may be an event of the page's own. */
function problemOf({ name: kind, api = {}, table }: Subject, name: string, detail: unknown): string | undefined {
  const commands = commandNames(api);
  const { callback, args, value } = Object(detail);
  const isMethod = typeof api[camel(name)] === "function";
  if (OPENING.test(name) && commands.includes("set-open") && !isMethod && !callback)
    return `opens and closes nothing; dispatch ${kind}:set-open with detail: { value: ${!/close|hide/.test(name)} }`;
  if (commands.includes(name)) {
    const needsValue = name.startsWith("set-") && isMethod && (api[camel(name)] as () => void).length > 0;
    const hasOther = detail != null && (typeof detail !== "object" || Object.keys(detail).length > 0);
    const isMisplaced = needsValue && hasOther && value === undefined && !args && !("value" in Object(detail));
    return isMisplaced ? "has no value; expected detail: { value }" : undefined;
  }
  if (table.has(`data-on-${name}`)) return;
  const meant = nearest(name, commands);
  const setters = commands.filter((each: string) => each.startsWith("set-"));
  // A name such as `validated` tells of something, and asks for nothing.
  if (meant && !name.endsWith("ed")) return `is no command; did you mean ${kind}:${meant}?`;
  if (/^set[-A-Z]/.test(name)) return `is no command; expected ${listed(setters.length ? setters : commands)}`;
}

function check(event: Event, target: EventTarget, scene: Scene): void {
  const [, prefix, name] = event.type.match(/^([\w-]+):([\w-]+)$/) ?? [];
  if (!prefix || !name || outgoing.has(event) || isFenced(target)) return;
  // Stimulus names its events in the same way.
  if (closest(target, `[data-controller~="${prefix}"]`) && !name.startsWith("set")) return;
  const kind = [...scene.registry.keys()].find((each: string) => plain(each) === plain(prefix));
  if (!kind) return;
  const host = event.bubbles ? hostOfKind(target, kind) : isElement(target) ? target : null;
  const site = host && scene.slotsOf(host).find((each: Site) => each.name === kind);
  const report = (problem: string): void =>
    scene.page.report(isElement(target) ? target : document.documentElement, kind, `${event.type} ${problem}`);
  if (site && prefix !== kind) report(`is no command; did you mean ${kind}:${name}?`);
  else if (site) {
    void subjectOf(site, scene).then((subject?: Subject) => {
      const problem = subject?.api && problemOf(subject, name, (event as CustomEvent).detail);
      if (problem) report(problem);
    });
  } else if (name.startsWith("set-") && (!isElement(target) || scene.signalOf(target))) {
    const isInside = !!closest(target, HOSTS) && !!hostOfKind(target, kind);
    report(`reaches no host; dispatch it on a .${kind}-js element${isInside ? ", or let it bubble" : ""}`);
  }
}

const wrapped = new WeakSet<object>();

/** No listener can hear an event whose name it does not know, so this wraps the method that sends them all. */
export function watchCommands({ EventTarget: { prototype } }: typeof window, scene: Scene): void {
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const { dispatchEvent } = prototype;
  prototype.dispatchEvent = function (this: EventTarget, event: Event): boolean {
    // A call of the global `dispatchEvent` has no `this`.
    if (typeof event?.type === "string") check(event, this ?? window, scene);
    return dispatchEvent.call(this, event);
  };
}
