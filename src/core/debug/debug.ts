/** With `data-debug` on the root element: checks the whole page, and again whenever its author's markup changes. */
import type { Root, Scene } from "../contract.js";
import { isElement, windowOf } from "../runtime/dom.js";
import { authored, GENERATED } from "../runtime/ledger.js";
import { watchCommands } from "./command-events.js";
import { checkConfiguration, checkStrayConfiguration } from "./configuration.js";
import { checkControls } from "./controls.js";
import { checkClasses } from "./host-classes.js";
import { checkInvoker, watchInvokers } from "./invokers.js";
import { checkItems } from "./items.js";
import { checkNeeds } from "./needs.js";
import { checkOptions } from "./options.js";
import { checkParts, checkStrayPart } from "./parts.js";
import { type Subject, subjectOf } from "./subject.js";

/** It gathers a run of changes into one check, and lets a page's scripts finish what they add. */
const PAUSE_MS = 60;

const HOST_CHECKS = [checkOptions, checkParts, checkNeeds, checkControls, checkItems, checkConfiguration];

const watched = new WeakSet<AbortSignal>();
/** A large page that keeps changing must not spend its time on checks, so the pause grows with them. */
let lastCheckMs = 0;
let due: Promise<void> | undefined;

/** Returns when the page has been checked. */
export default function inspect(scene: Scene): Promise<void> {
  for (const [root, { signal }] of scene.roots) if (!watched.has(signal)) watch(root, signal, scene);
  due ??= settled().then(() => {
    due = undefined;
    return checkPage(scene);
  });
  return due;
}

/** Until the page has loaded, a script may still define a kind. */
async function settled(): Promise<void> {
  if (document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve));
  await new Promise((resolve) => setTimeout(resolve, Math.max(PAUSE_MS, 3 * lastCheckMs)));
}

function isAuthors({ target, attributeName: name, addedNodes }: MutationRecord): boolean {
  if (!name) {
    const isMarkup = (node: Node): boolean => isElement(node) && !node.hasAttribute(GENERATED);
    return target.nodeName === "SCRIPT" || [...addedNodes].some(isMarkup);
  }
  const element = target as Element;
  return /^(class|command|data-(?!partwise))/.test(name) && authored(element, name) === element.getAttribute(name);
}

function watch(root: Root, signal: AbortSignal, scene: Scene): void {
  watched.add(signal);
  const observer = new MutationObserver((records: MutationRecord[]) => records.some(isAuthors) && void inspect(scene));
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  watchInvokers(root, signal, scene);
  watchCommands(windowOf((root as Document).documentElement ?? root), scene);
}

async function checkPage(scene: Scene): Promise<void> {
  const within = (root: Root): Element[] => [...(isElement(root) ? [root] : []), ...root.querySelectorAll("*")];
  const isWatched = (element: Element): boolean => !!scene.signalOf(element);
  const elements = [...new Set([...scene.roots.keys()].flatMap(within))];
  const started = await Promise.all(elements.flatMap(scene.slotsOf).map((site) => subjectOf(site, scene)));
  const subjects = started.filter((subject): subject is Subject => !!subject && isWatched(subject.element));
  const byHost = new Map<Element, Subject[]>();
  for (const subject of subjects) byHost.set(subject.element, [...(byHost.get(subject.element) ?? []), subject]);

  const start = performance.now();
  for (const subject of subjects) for (const check of HOST_CHECKS) check(subject, byHost);
  // The parts in a host whose class is wrong would only repeat that report.
  const misnamed: Element[] = [];
  for (const element of elements.filter(isWatched)) {
    if (checkClasses(element, scene)) misnamed.push(element);
    checkStrayPart(element, scene, misnamed);
    checkInvoker(element, scene, byHost);
  }
  checkStrayConfiguration(elements, scene, byHost);
  lastCheckMs = performance.now() - start;
  await Promise.all(subjects.map(({ instance }: Subject) => instance.inspect?.()));
}
