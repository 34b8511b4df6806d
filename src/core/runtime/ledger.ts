/**
 * Remembers what the author wrote under each attribute that Partwise changes.
 *
 * The record is also kept in an attribute, for two reasons. A snapshot of the page carries it along, so that the
 * copy can be taken back to the author's markup. A morph to the server's HTML removes it, which is how one is seen.
 * Names that start with a colon are style properties.
 */
import { isHeld } from "./holds.js";
import { unfenced } from "./ownership.js";

export const LEDGER = "data-partwise-was";
/** Marks a generated element. The value `wrapper` says that its children are the author's. */
export const GENERATED = "data-partwise-made";

const MARKED = `[${LEDGER}],[${GENERATED}]`;

/** A snapshot may be anyone's HTML, so it must not be able to conjure a handler, a URL or a style. */
const RESTORABLE =
  /^(data-.*|aria-.*|id|role|hidden|type|dir|for|tabindex|name|value|disabled|required|readonly|checked|selected|multiple|min|max|step|placeholder|title)$/;

type Ledger = Map<string, string | null>;

const ledgers = new WeakMap<Element, Ledger>();

function parse(element: Element): Ledger {
  const text = element.getAttribute(LEDGER) ?? "";
  const values = new URLSearchParams(text.replaceAll(" ", "&"));
  const entries = text.match(/\S+/g)?.map((each: string) => each.split("="));
  return new Map(entries?.map(([name = "", value]) => [name, value === undefined ? null : values.get(name)]));
}

/** An attribute as the author wrote it, whatever Partwise has put in its place. */
export function authored(element: Element, name: string): string | null {
  const original = ledgers.get(element)?.get(name);
  return original === undefined ? read(element, name) : original;
}

export function authoredNames(element: Element): string[] {
  const names = element.getAttributeNames();
  const ledger = ledgers.get(element);
  return ledger ? [...names, ...ledger.keys()] : names;
}

function read(element: Element, name: string): string | null {
  if (name[0] !== ":") return element.getAttribute(name);
  return (element as HTMLElement).style.getPropertyValue(name.slice(1)) || null;
}

function put(element: Element, name: string, value: string | null): void {
  if (name[0] === ":") (element as HTMLElement).style.setProperty(name.slice(1), value);
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Writes attributes, where `null` removes one. */
export function overwrite(element: Element, changes: Iterable<[string, string | null]>): void {
  const ledger: Ledger = ledgers.get(element) ?? new Map();
  const size = ledger.size;
  for (const [name, value] of changes) {
    const current = read(element, name);
    if (current === value || isHeld(element, name)) continue;
    if (!ledger.has(name)) ledger.set(name, current);
    put(element, name, value);
  }
  if (ledger.size === size) return;
  ledgers.set(element, ledger);
  save(element, ledger);
}

function save(element: Element, ledger: Ledger): void {
  let text = "";
  for (const [name, value] of ledger) text += value === null ? ` ${name}` : ` ${name}=${encodeURIComponent(value)}`;
  put(element, LEDGER, text.slice(1) || null);
}

/** The page wrote these attributes itself, so what stands in them now is the author's. */
export function concede(element: Element, isConceded: (name: string) => boolean): void {
  const ledger = ledgers.get(element);
  if (!ledger) return;
  const size = ledger.size;
  for (const name of ledger.keys()) if (isConceded(name)) ledger.delete(name);
  // A morph may have removed the record already.
  if (ledger.size < size && element.hasAttribute(LEDGER)) save(element, ledger);
}

/** From now on, only the attribute tells what was changed. */
export function forget(element: Element): void {
  ledgers.delete(element);
}

/** Takes the elements of a snapshot back to the author's markup. Those of live hosts are left alone. */
export function cleanSnapshot(host: Element, live: Pick<WeakSet<Element>, "has">): void {
  if (!ledgers.has(host)) restore(host);
  if (!host.querySelector(MARKED)) return;
  for (const element of unfenced(host, MARKED)) {
    if (element.hasAttribute(GENERATED) && !live.has(element)) discard(element);
    if (!ledgers.has(element)) restore(element);
  }
}

function discard(element: Element): void {
  const inside = element.getAttribute(GENERATED) ? [...element.childNodes] : [];
  element.replaceWith(...inside.filter((node: Node) => (node as Partial<Element>).getAttribute?.(GENERATED) !== ""));
}

/** Puts back what the ledger attribute records. */
function restore(element: Element): void {
  if (!element.hasAttribute(LEDGER)) return;
  for (const [name, value] of parse(element)) {
    if (name && name !== "sandbox") put(element, name, RESTORABLE.test(name) ? value : null);
  }
  put(element, LEDGER, null);
  if (element.getAttribute("style") === "") put(element, "style", null);
}

/** Whether the page has disabled a control, and not a host. */
export const isWrittenDisabled = (control?: Element): boolean => !!control && authored(control, "disabled") !== null;
