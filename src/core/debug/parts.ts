/** Checks the names of parts, and that each stands in a host that has such a part. */
import vocabulary from "partwise:vocabulary";
import type { Scene } from "../contract.js";
import { closest, contains } from "../runtime/dom.js";
import { authored, GENERATED } from "../runtime/ledger.js";
import { belongsTo, HOSTS, unfenced } from "../runtime/ownership.js";
import { checkPartOptions } from "./options.js";
import { listed, nearest } from "./spelling.js";
import { type Hosts, markOf, reportLoose, type Subject, writtenOn } from "./subject.js";

/** Other names, such as `title`, may be a page's own, or serve only its styles. */
const ACTING = /trigger$/;

/** What ARIA and other libraries call a part. */
const SYNONYMS = new Map(Object.entries({ option: "item", menuitem: "item", panel: "content", tabpanel: "content" }));

const kindsWith = (part: string): string[] =>
  Object.keys(vocabulary).filter((kind: string) => vocabulary[kind]?.parts.includes(part));

/** Whether an element is marked as a part that no host around it has. A kind that failed to load may have any. */
export function isStray(element: Element, { page }: Pick<Scene, "page">): boolean {
  const name = markOf(element)?.replace(/^[A-Z].*/, (word: string) => word.toLowerCase());
  for (let host = closest(element, HOSTS); host; host = closest(host.parentElement, HOSTS)) {
    if (page.kindsOf(host).some(([, kind]) => !kind || kind.parts.has(name as string))) return false;
  }
  return !!name;
}

/** For a part outside all hosts. */
export function checkStrayPart(element: Element, scene: Scene, misnamed: Element[]): void {
  const name = markOf(element);
  if (!name || !(ACTING.test(name) || name === "content") || !kindsWith(name).length) return;
  if (closest(element, `[${GENERATED}=""]`) || misnamed.some((each: Element) => contains(each, element))) return;
  let unknown: string | undefined;
  for (let host = closest(element, HOSTS); host; host = closest(host.parentElement, HOSTS)) {
    if (scene.slotsOf(host).length) return;
    unknown ??= host.getAttribute("class")?.match(/\S+-js(?!\S)/)?.[0];
  }
  // Beside a trigger it would repeat that report, and without a class that hints at a host it may be the page's own.
  if (name === "content" && (!unknown || element.parentElement?.querySelector("[data-part$=trigger]"))) return;
  const mend = unknown
    ? `"${unknown}" names no kind, and this is a part of ${listed(kindsWith(name), "and")}`
    : "move it into one, or open that host with commandfor";
  reportLoose(scene, element, `the part "${name}" is in no host; ${mend}`);
}

function checkName(subject: Subject, element: Element, name: string): void {
  const names = Object.keys(subject.parts);
  const others = [name.replace(`${subject.name}-`, ""), SYNONYMS.get(name)];
  const isLacking = (each: string): boolean => others.includes(each) && !subject.host?.parts(each).length;
  const meant = nearest(name, names) ?? names.find(isLacking);
  if (meant) subject.report(`"${name}" is no part; did you mean "${meant}"?`, element);
  else if (ACTING.test(name) || name === "close") {
    const word = name.replace(/-?trigger$/, "");
    const acting = names.filter((each: string) => ACTING.test(each));
    const fitting = acting.filter((each: string) => word && each.startsWith(word));
    const quoted = (fitting.length ? fitting : acting).map((each: string) => `"${each}"`);
    if (quoted.length) subject.report(`"${name}" is no part of ${subject.name}; expected ${listed(quoted)}`, element);
  }
}

/** An attribute that was meant to be `data-part`. */
function checkMark(subject: Subject, element: Element): void {
  for (const attribute of writtenOn(element)) {
    const value = authored(element, attribute) as string;
    if (Object.hasOwn(subject.parts, value) && nearest(attribute, ["data-part"]))
      subject.report(`${attribute}="${value}" marks no part; did you mean data-part?`, element);
  }
}

export function checkParts(subject: Subject, hosts: Hosts): void {
  const { element: host, page, parts } = subject;
  for (const element of unfenced(host, "*")) {
    if (!belongsTo(host, page, element)) continue;
    const name = markOf(element);
    if (!name) checkMark(subject, element);
    else if (!Object.hasOwn(parts, name) && isStray(element, subject)) checkName(subject, element, name);
    if (!hosts.has(element)) checkPartOptions(subject, element, hosts);
  }
}
