/** What the visitor has typed, which items match it, and which of those Enter would choose. */
import { closest, isElement, isText, matches } from "../../core/runtime/dom.js";
import { UNMET } from "../../core/runtime/holds.js";
import { authored } from "../../core/runtime/ledger.js";
import { fold } from "../../families/collection/fold.js";
import { perHost } from "../../families/entry/per-host.js";
import type { PaletteHost, PalettePart } from "./types.js";

interface State {
  text: string;
  /** The items that match, in the order of the page. */
  shown: Set<PalettePart>;
  highlighted?: PalettePart;
  /** The visitor has moved the highlight since the text last changed, so an answer that comes must leave it. */
  isPicked?: boolean;
  /** Holds the server's items. */
  results?: HTMLElement;
  /** The text that those were found for. */
  answered?: string;
  request?: "loading" | "failed";
  retry?(): void;
}

export const stateOf = perHost((_: PaletteHost): State => ({ text: "", shown: new Set() }));

export const queryOf = (host: PaletteHost): string => stateOf(host).text.trim();

export const isDisabled = ({ element, item }: PalettePart): boolean =>
  !!item.disabled || matches(element, ":disabled") || authored(element, "aria-disabled") === "true";

/** Without its key caps and icons. */
function wordsOf(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || matches(node, "kbd,svg,[aria-hidden=true]")) return "";
  return matches(node, "input") ? (node as HTMLInputElement).value : Array.from(node.childNodes, wordsOf).join("");
}

export const labelOf = (element: Element): string =>
  (authored(element, "aria-label") ?? wordsOf(element)).replace(/\s+/g, " ").trim();

function isHiddenByPage(element: Element, list: Element | undefined): boolean {
  for (let each: Element | null = element; each && each !== list; each = each.parentElement) {
    if (authored(each, "hidden") !== null || each.hasAttribute(UNMET)) return true;
  }
  return false;
}

/** How well an item fits a folded query. It is 0 unless each word is in its label or its keywords. */
function scoreOf({ element, item }: PalettePart, query: string): number {
  if (!query) return 1;
  const label = fold(labelOf(element));
  const words = query.split(/\s+/);
  const all = `${label} ${fold(item.keywords ?? "")}`;
  if (!words.every((word: string) => all.includes(word))) return 0;
  const startsWords = words.every((word: string) => ` ${label}`.includes(` ${word}`));
  return 2 + +startsWords + +label.startsWith(query) + +(label === query);
}

export function filter(host: PaletteHost): void {
  const state = stateOf(host);
  const query = fold(queryOf(host));
  const list = host.first("list");
  let best: PalettePart | undefined;
  let bestScore = 0;
  state.shown = new Set();
  for (const part of host.parts("item")) {
    // The server knows why its items fit.
    const isResult = !!state.results && closest(part.element, "[data-part=results]") === state.results;
    const score = isResult ? 1 : scoreOf(part, query);
    if (!score || isHiddenByPage(part.element, list)) continue;
    state.shown.add(part);
    // Enter must not take an item that was found for earlier text.
    const isStale = isResult && state.answered !== queryOf(host);
    if (score > bestScore && !isStale && !isDisabled(part)) [best, bestScore] = [part, score];
  }
  // Orca stays in its reading mode, and keeps the letters for itself, if the focus arrives on an option.
  if (!query) best = undefined;
  if (!state.isPicked || !state.shown.has(state.highlighted as PalettePart)) state.highlighted = best;
}

export function setText(host: PaletteHost, text: string): void {
  const state = stateOf(host);
  const isChange = text !== state.text;
  Object.assign(state, { text, isPicked: false });
  filter(host);
  host.render(true);
  if (isChange) host.emit("input-value-change", { inputValue: text });
}

export function pick(host: PaletteHost, part: PalettePart | undefined): void {
  Object.assign(stateOf(host), { highlighted: part, isPicked: true });
  host.render();
}
