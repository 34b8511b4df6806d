/** Makes all but the topmost modal inert. */
import { childrenOf, matches } from "../../core/runtime/dom.js";
import { unfenced } from "../../core/runtime/ownership.js";

const MARK = "data-partwise-inert";
/** Notifications stay within reach, and only what is not inert is announced. */
const EXEMPT = ".toast-js,[aria-live]:not([data-scope])";
/** A `<dialog>` that was inert as it opened would not take the focus. */
const UNSEEN = "script,style,template,dialog:not([open])";

/** By owner, in the order of opening: the modal's own element, then the others that stay usable. */
const modals = new Map<object, Element[]>();
let marked = new Set<Element>();
let hasSwept = false;

const parentOf = (node: Node): Node | undefined => node.parentNode ?? (node as ShadowRoot).host;

function everythingBut(usable: Element[]): Set<Element> {
  const page = (usable[0] as Element).ownerDocument;
  const kept = new Set<Node>([...usable, ...unfenced(page, EXEMPT)]);
  const ancestors = new Set<Node>();
  for (const each of kept) for (let up = parentOf(each); up; up = parentOf(up)) ancestors.add(up);
  const others = new Set<Element>();
  const visit = (parent: Element | ShadowRoot): void => {
    for (const child of childrenOf(parent)) {
      if (kept.has(child) || matches(child, UNSEEN)) continue;
      if (!ancestors.has(child)) others.add(child);
      else visit(child.shadowRoot && ancestors.has(child.shadowRoot) ? child.shadowRoot : child);
    }
  };
  visit(page.body);
  return others;
}

function unmark(element: Element): void {
  element.removeAttribute("inert");
  element.removeAttribute(MARK);
}

function update(): void {
  const top = [...modals.values()].at(-1);
  const wanted = top ? everythingBut(top) : new Set<Element>();
  for (const element of marked) if (!wanted.has(element)) unmark(element);
  for (const element of wanted) {
    // What the page made inert is the page's to release.
    if (element.hasAttribute("inert") && !element.hasAttribute(MARK)) wanted.delete(element);
    else for (const name of ["inert", MARK]) element.toggleAttribute(name, true);
  }
  marked = wanted;
}

/** Blocks the page for a modal, or marks it afresh. A modal keeps its place in the order. */
export function blockPage(owner: object, usable: Element[]): void {
  modals.set(owner, usable);
  update();
}

export function releasePage(owner: object): void {
  if (modals.delete(owner)) update();
}

/** Takes the locks off a page that a history cache copied while a modal was open. */
export function releaseSnapshot(): void {
  if (hasSwept) return;
  hasSwept = true;
  queueMicrotask(() => {
    hasSwept = false;
  });
  const stale = [...document.querySelectorAll(`[${MARK}]`)].filter((element: Element) => !marked.has(element));
  stale.forEach(unmark);
  const { body } = document;
  if (!stale.length || modals.size) return;
  if (body.hasAttribute("data-inert")) body.style.removeProperty("pointer-events");
  if (body.hasAttribute("data-scroll-lock")) {
    for (const name of ["overflow", "padding-left", "padding-right"]) body.style.removeProperty(name);
  }
  for (const name of ["data-inert", "data-scroll-lock"]) body.removeAttribute(name);
}
