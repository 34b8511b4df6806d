/** Finds where the focus belongs when an overlay's opener has been swapped out, removed or disabled meanwhile. */
import { isTabbable } from "@zag-js/dom-query";
import { childrenOf } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { tabStops } from "./tab-stops.js";

export interface OpenerPlace {
  root: Document;
  id: string | null;
  /** Its ancestors from the inside out, each with the place of the child that led to it. */
  trail: Array<{ parent: Element; index: number }>;
  /** What it is, and how many of its like come before it in the nearest ancestor that has an id. */
  like?: { id: string; selector: string; index: number };
}

const idOf = (element: Element): string | null => authored(element, "id") || null;

export function placeOf(opener: HTMLElement): OpenerPlace {
  const trail: OpenerPlace["trail"] = [];
  for (let child = opener; child.parentElement; child = child.parentElement) {
    trail.push({ parent: child.parentElement, index: childrenOf(child.parentElement).indexOf(child) });
  }
  const id = idOf(opener);
  const holder = id ? undefined : trail.find(({ parent }) => idOf(parent))?.parent;
  const selector = opener.localName;
  const like = holder && {
    id: idOf(holder) as string,
    selector,
    index: [...holder.querySelectorAll(selector)].indexOf(opener),
  };
  return { root: opener.getRootNode() as Document, id, trail, like };
}

/** The opener as the server printed it again: by its own id, or by that of its row, which may have moved. */
export function twinAt({ root, id: own, trail, like }: OpenerPlace): HTMLElement | undefined {
  const id = own ?? like?.id;
  const named = (id && root.getElementById?.(id)) || undefined;
  if (!like) return named;
  // What was not replaced is no row, and a count in it says little.
  const isNew = !trail.some(({ parent }) => parent === named);
  return isNew ? named?.querySelectorAll<HTMLElement>(like.selector)[like.index] : undefined;
}

/** The control that now stands in the opener's place, or else the next one after it, or the last one before. */
export function controlAt({ trail }: OpenerPlace, isApart: (control: Element) => boolean): HTMLElement | undefined {
  const kept = trail.findIndex(({ parent }) => parent.isConnected);
  let spot = trail[kept]?.parent;
  if (!spot) return;
  for (const { index } of trail.slice(0, kept + 1).reverse()) {
    const children: Element[] = childrenOf(spot);
    spot = children[index] ?? children.at(-1) ?? spot;
  }
  if (isTabbable(spot as HTMLElement) && !isApart(spot)) return spot as HTMLElement;
  let before: HTMLElement | undefined;
  for (const stop of tabStops(spot.ownerDocument.body)) {
    if (isApart(stop)) continue;
    if (spot.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING) return stop;
    before = stop;
  }
  return before;
}
