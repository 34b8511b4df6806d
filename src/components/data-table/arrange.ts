/** Moves rows into a new order. */
import { activeElementOf } from "../../core/runtime/focus.js";
import type { Entry } from "./model.js";

type Mover = Element & { moveBefore?: Node["insertBefore"] };

/** These lose their state when they are taken out of the page, even for a moment. */
const STATEFUL = ["[popover]", "dialog", "iframe", "object", "embed", "video", "audio"];
/** A call takes only so many arguments. */
const BATCH = 10_000;

/** The longest run of entries that are in order already, and so need not move. */
function settled(now: Entry[], wanted: Entry[]): Set<Entry> {
  const places = new Map<Entry, number>();
  now.forEach((entry: Entry, index: number) => void places.set(entry, index));
  const ends: number[] = [];
  const before = new Int32Array(now.length);
  for (const entry of wanted) {
    const place = places.get(entry) as number;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < place) low = middle + 1;
      else high = middle;
    }
    before[place] = low ? (ends[low - 1] as number) : -1;
    ends[low] = place;
  }
  const kept = new Set<Entry>();
  for (let place = ends.at(-1) ?? -1; place >= 0; place = before[place] as number) kept.add(now[place] as Entry);
  return kept;
}

function holdersOfState(parent: Element): Set<Node> {
  const holders = new Set<Node>();
  // Browsers find one simple selector much sooner than a list of them.
  const stateful = STATEFUL.flatMap((selector: string) => [...parent.querySelectorAll(selector)]);
  const focused = activeElementOf(parent);
  if (focused && parent.contains(focused)) stateful.push(focused);
  for (let inner of stateful) {
    while (inner.parentElement && inner.parentElement !== parent) inner = inner.parentElement;
    holders.add(inner);
  }
  return holders;
}

function countBreaks(now: Entry[], wanted: Entry[]): number {
  const followers: Array<Entry | undefined> = [];
  for (let at = 0; at < now.length; at++) followers[(now[at] as Entry).index] = now[at + 1];
  return wanted.filter((entry: Entry, at: number) => followers[entry.index] !== wanted[at + 1]).length;
}

function nodesOf(entries: Entry[]): Element[] {
  const all: Element[] = [];
  for (const { nodes } of entries) for (const node of nodes) all.push(node);
  return all;
}

/** Emptying a parent and filling it again is quicker than moving most of its children. */
function refill(parent: Element, now: Entry[], wanted: Entry[]): void {
  const [leaving, coming] = [nodesOf(now), nodesOf(wanted)];
  // Text, comments and fixed rows keep their places.
  const children: Node[] = [];
  let index = 0;
  for (let child: Node | null = parent.firstChild; child; child = child.nextSibling) {
    children.push(child === leaving[index] ? (coming[index++] as Node) : child);
  }
  parent.replaceChildren();
  for (let start = 0; start < children.length; start += BATCH) parent.append(...children.slice(start, start + BATCH));
}

/** `moveBefore` keeps a row's state where the browser has it, but costs more style work than `insertBefore`. */
function moveAround(parent: Mover, wanted: Entry[], kept: Set<Entry>, end: Node | null, holders: Set<Node>): void {
  let waiting: Element[] = [];
  function placeBefore(next: Node | null): void {
    for (const node of waiting) {
      if (parent.moveBefore && holders.has(node)) parent.moveBefore(node, next);
      else parent.insertBefore(node, next);
    }
    waiting = [];
  }
  for (const entry of wanted) {
    if (kept.has(entry)) placeBefore(entry.nodes[0] as Element);
    else waiting.push(...entry.nodes);
  }
  placeBefore(end);
}

export function arrange(now: Entry[], wanted: Entry[]): void {
  const last = now.at(-1)?.nodes.at(-1);
  const parent = last?.parentElement as Mover | null | undefined;
  if (!last || !parent || wanted.every((entry: Entry, index: number) => entry === now[index])) return;
  const holders = holdersOfState(parent);
  // Where few entries have a new neighbour, as after the swap of one row, few need to move.
  const breaks = countBreaks(now, wanted);
  if (!holders.size && breaks * 2 > parent.childElementCount) refill(parent, now, wanted);
  else moveAround(parent, wanted, settled(now, wanted), last.nextSibling, holders);
}
