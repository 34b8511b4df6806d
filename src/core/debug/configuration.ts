/** Checks what `configure` was given, and for which element. */
import type { Scene } from "../contract.js";
import { closest } from "../runtime/dom.js";
import { detailsOf } from "../runtime/options.js";
import { HOSTS } from "../runtime/ownership.js";
import { listed, nearest, plain } from "./spelling.js";
import { type Hosts, reportLoose, type Subject } from "./subject.js";

/** The props that no kind declares, because the core sees to them. */
const CORE = ["ids", "translations"];

const isCallback = (name: string): boolean => /^on[A-Z]/.test(name);

function mendFor(key: string, subjects: Subject[], props: string[]): string {
  const entries = subjects.flatMap(({ table }: Subject) => [...table]);
  const [, [path] = []] = entries.find(([attribute]) => plain(attribute) === plain(key)) ?? [];
  if (path && path.length > 1) return `did you mean ${path.reduceRight((inner, outer) => `${outer}: { ${inner} }`)}?`;
  const meant = path?.[0] ?? nearest(key, props) ?? (!isCallback(key) && nearest(`on${key}`, props));
  if (meant) return `did you mean ${meant}?`;
  const alike = props.filter((name: string) => isCallback(name) === isCallback(key));
  const similar = alike.filter((name: string) => plain(name).includes(plain(key).replace(/^on/, "")));
  return alike.length ? `expected ${listed(similar.length ? similar : alike)}` : "it has no callbacks";
}

export function checkConfiguration(subject: Subject, hosts: Hosts): void {
  const { element, name, page, report } = subject;
  const subjects = hosts.get(element) ?? [];
  if (subjects[0] !== subject) return;
  const declared: Subject["declared"] = Object.assign({}, ...subjects.map((each: Subject) => each.declared));
  const props = Object.keys(declared);
  for (const [key, value] of Object.entries(page.configurationOf(element) ?? {})) {
    const option = Object.hasOwn(declared, key) && declared[key];
    if (!option && !CORE.includes(key))
      report(`configure was given ${key}, which ${name} does not declare; ${mendFor(key, subjects, props)}`);
    else if (option && detailsOf(option).type === "event" && value != null && typeof value !== "function")
      report(`configure was given a ${typeof value} as ${key}; expected a function`);
  }
}

/** A host may arrive after it was configured, so an unknown id is reported only if a host's is close to it. */
export function checkStrayConfiguration(elements: Element[], scene: Scene, hosts: Hosts): void {
  const byId = new Map([...hosts.keys()].map((host: Element) => [host.getAttribute("id") ?? "", host]));
  for (const id of scene.awaited.keys()) {
    const meant = typeof id === "string" && nearest(id.replace(/^#/, " "), byId.keys());
    const problem = `configure was given the id "${id}", which no host has; did you mean "${meant}"?`;
    if (meant) reportLoose(scene, byId.get(meant) as Element, problem);
  }
  for (const element of elements) {
    if (!scene.page.configurationOf(element) || scene.slotsOf(element).length) continue;
    const around = closest(element, HOSTS);
    const mend = around && hosts.has(around) ? "give it the host around this element" : "expected a <kind>-js class";
    reportLoose(scene, element, `configure was given this element, which is no host; ${mend}`);
  }
}
