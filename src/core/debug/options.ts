/** Checks the attributes of a host, and of the elements in it, against the options that its kind has. */
import vocabulary from "partwise:vocabulary";
import { closest } from "../runtime/dom.js";
import { authored } from "../runtime/ledger.js";
import { kebab } from "../runtime/names.js";
import { detailsOf } from "../runtime/options.js";
import { HOSTS } from "../runtime/ownership.js";
import { tableOf } from "../runtime/parts.js";
import { isEveryday, isForeign } from "./foreign.js";
import { listed, nearest, plain } from "./spelling.js";
import { type Hosts, markOf, type Subject, writtenOn } from "./subject.js";

const EVENT_NAME = /^[\w:.-]+$/;
const CALL = /^[\w.]+\(.*\);?$/;

const optionsOfPart = ({ parts }: Subject, name = ""): string[] =>
  Object.hasOwn(parts, name) ? [...tableOf(parts[name]?.options ?? {}).keys()] : [];

/** The options that an element has as a host, and as a part of any host around it. */
function knownOn(element: Element, hosts: Hosts): string[] {
  const known = hosts.get(element)?.flatMap(({ table }: Subject) => [...table.keys()]) ?? [];
  const part = element.getAttribute("data-part") ?? undefined;
  for (let host = closest(element, HOSTS); host; host = closest(host.parentElement, HOSTS)) {
    for (const subject of hosts.get(host) ?? []) known.push(...optionsOfPart(subject, part));
  }
  return known;
}

/** The kinds that have an option, unless it is one word that only a few have, and so may well be the page's own. */
function ownersOf(attribute: string): string[] {
  const owners = Object.keys(vocabulary).filter((kind: string) => vocabulary[kind]?.options.includes(attribute));
  const isFlag = owners.some((kind: string) => vocabulary[kind]?.flags.includes(attribute));
  return isFlag || owners.length > 2 || /^data-.+-/.test(attribute) ? owners : [];
}

function isStandard(attribute: string, element: Element): boolean {
  for (const member in element) if (member.toLowerCase() === attribute) return true;
  return /^(aria-|for$)/.test(attribute) || element.localName.includes("-");
}

/** The options that start with the same two words, or that say the same without a word of the kind's name. */
function reworded(attribute: string, known: string[], kind: string): string {
  const start = attribute.match(/^data-[^-]+-[^-]+-/)?.[0];
  const shorter = kind.split("-").map((word: string) => attribute.replace(new RegExp(`-${word}$`), ""));
  const alike = known.filter((each: string) => shorter.includes(each) || (start && each.startsWith(start)));
  const longer = alike.filter((each: string) => each.startsWith(attribute));
  return listed(longer.length ? longer : alike);
}

function eventProblem({ name, table }: Subject, attribute: string, value: string): string | undefined {
  const events = [...table.keys()].filter((each: string) => each.startsWith("data-on-"));
  const similar = events.filter((each: string) => each.endsWith(attribute.slice("data-on".length)));
  const expected = events.length ? `expected ${listed(similar.length ? similar : events)}` : "it has none";
  // Datastar's `data-on-click` holds an expression.
  if (EVENT_NAME.test(value)) return `${attribute} names no event of ${name}; ${expected}`;
}

function problemOf(subject: Subject, attribute: string, known: string[]): string | undefined {
  const { element, name, declared } = subject;
  const value = (authored(element, attribute) as string).trim();
  const isEvent = attribute.startsWith("data-on-");
  if (known.includes(attribute)) {
    const isCode = isEvent && CALL.test(value);
    return isCode ? `${attribute} is "${value}", which is never run; expected the name of an event` : undefined;
  }
  if (!attribute.startsWith("data-")) {
    const meant = known.find((each: string) => plain(each) === plain(attribute));
    return meant && !isStandard(attribute, element) ? `${attribute} is no option; did you mean ${meant}?` : undefined;
  }
  if (isForeign(attribute, element)) return;
  const prop = Object.entries(declared).find(([key]) => `data-${kebab(key)}` === attribute);
  if (prop && detailsOf(prop[1]).type === "script") return `${attribute} is no option; set ${prop[0]} with configure`;
  if (isEveryday(attribute)) return;
  const meant = nearest(attribute, known) ?? (!isEvent && reworded(attribute, known, name));
  if (meant) return `${attribute} is no option; did you mean ${meant}?`;
  if (isEvent) return eventProblem(subject, attribute, value);
  const owners = ownersOf(attribute);
  if (owners.length) return `${attribute} is no option of ${name}; it belongs to ${listed(owners, "and")}`;
}

export function checkOptions(subject: Subject, hosts: Hosts): void {
  const { element } = subject;
  // An element that hosts several kinds has one set of attributes.
  if (hosts.get(element)?.[0] !== subject) return;
  const known = knownOn(element, hosts);
  for (const attribute of writtenOn(element)) {
    const problem = problemOf(subject, attribute, known);
    if (problem) subject.report(problem);
  }
}

/** The repeated part around an element that would read an attribute, and lacks it. */
function partThatLacks(subject: Subject, element: Element, name: string, attribute: string): string | undefined {
  return subject.parts[name]?.of?.find((outer: string) => {
    const holder = closest(element.parentElement, `[data-part="${outer}"]`);
    return holder && optionsOfPart(subject, outer).includes(attribute) && authored(holder, attribute) === null;
  });
}

/** For an element in a host, which may be one of its parts or its native control. */
export function checkPartOptions(subject: Subject, element: Element, hosts: Hosts): void {
  const name = markOf(element) ?? "";
  const isPart = Object.hasOwn(subject.parts, name);
  const isControl = subject.table.has("data-form") && /^(input|select|textarea)$/.test(element.localName);
  if (!isPart && !isControl) return;
  const known = knownOn(element, hosts);
  for (const attribute of writtenOn(element)) {
    if (!attribute.startsWith("data-") || known.includes(attribute) || isForeign(attribute, element)) continue;
    const outer = isPart && partThatLacks(subject, element, name, attribute);
    if (outer) subject.report(`${attribute} does nothing here; move it to the part "${outer}" around it`, element);
    if (outer || isEveryday(attribute)) continue;
    const meant = nearest(attribute, known);
    if (subject.table.has(attribute) && authored(subject.element, attribute) === null)
      subject.report(`${attribute} does nothing here; move it to the host, .${subject.name}-js`, element);
    else if (meant) subject.report(`${attribute} is no option; did you mean ${meant}?`, element);
  }
}
