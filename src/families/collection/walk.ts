/** The keys of a native list that Zag's lack: Page Up and Page Down, and those that choose many items at once. */
import { announce } from "../../core/behaviours/announce.js";
import type { AnyTypes, Host } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";

export interface Stop {
  value: string;
  disabled?: boolean;
}

/** A list, a level or a tree, as these keys see it. */
export interface Walk {
  /** The items that are shown, in order. */
  stops(): Stop[];
  current(): string | null | undefined;
  /** `isPlain` is false while Shift or Control is held, when the choice must not follow the move. */
  moveTo(value: string, isPlain: boolean): void;
  /** How many items a key moves by, where that is not as in a column. */
  stride?(event: KeyboardEvent): number | undefined;
  many?: Choosing;
}

export interface Choosing {
  /** Nothing where only one item can be chosen. */
  chosen(): string[] | undefined;
  choose(values: string[]): void;
  canChoose(value: string): boolean;
  /** Returns false for a choice that is refused as a whole. */
  admits?(values: string[]): boolean;
  /** What Control+A takes, where that is more than is shown. */
  all?(): Stop[];
  /** A range has taken this value in. */
  added?(value: string): void;
}

const PAGE = 10;
const STRIDES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Number.MAX_SAFE_INTEGER,
  Home: -Number.MAX_SAFE_INTEGER,
};

export const isPageKey = ({ key }: KeyboardEvent): boolean => key === "PageDown" || key === "PageUp";

/** The enabled item that lies so many places on, or the nearest to it. */
function stopAfter(stops: Stop[], from: string | null | undefined, stride: number): Stop | undefined {
  const index = stops.findIndex(({ value }: Stop) => value === from) + stride;
  const aim = Math.max(0, Math.min(stops.length - 1, index));
  const isEnabled = ({ disabled }: Stop): boolean => !disabled;
  const [after, before] = [stops.slice(aim).find(isEnabled), stops.slice(0, aim + 1).findLast(isEnabled)];
  return stride > 0 ? (after ?? before) : (before ?? after);
}

export class Walker {
  /** Where a range starts: on the item that was chosen last. */
  #anchor?: string;
  #end?: string;
  /** What the range has added, and so gives back as it shrinks. */
  #added = new Set<string>();
  #seen: string[] = [];
  /** What the range asked for last. That choice comes back a render or two later, and moves no anchor. */
  #proposed = new Set<string>();

  constructor(
    private readonly host: Pick<Host<AnyTypes>, "element">,
    private readonly walk: Walk,
  ) {}

  /** Returns whether the key is dealt with. */
  onKey(event: KeyboardEvent): boolean {
    const isTaken = !event.defaultPrevented && !event.altKey && !event.isComposing && this.#take(event);
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  /** To be called after each render. */
  noteChoice(): void {
    const [chosen = [], current] = [this.walk.many?.chosen(), this.walk.current()];
    const isNew = current && (chosen.length !== this.#seen.length || !this.#seen.includes(current));
    const isOwn = (): boolean =>
      chosen.length === this.#proposed.size && chosen.every((each) => this.#proposed.has(each));
    if (isNew && chosen.includes(current) && !isOwn()) this.#startAt(current);
    this.#seen = chosen;
  }

  /** Chooses the items from the anchor to this one, and keeps the choices outside them. */
  extendTo(end: string): void {
    const many = this.walk.many as Choosing;
    const before = new Set(many.chosen());
    const stops = this.walk.stops();
    const indexOf = (wanted?: string): number => stops.findIndex(({ value }: Stop) => value === wanted);
    if (indexOf(this.#anchor) < 0) this.#startAt(stops.find(({ value }: Stop) => before.has(value))?.value ?? end);
    const ends = [indexOf(this.#anchor), indexOf(end)];
    const kept = new Set([...before].filter((value: string) => !this.#added.has(value)));
    const span = this.#choosable(stops.slice(Math.min(...ends), Math.max(...ends) + 1));
    const added = span.filter((value: string) => !kept.has(value));
    this.#end = end;
    if (many.admits?.([...kept, ...added]) === false) return;
    this.#added = new Set(added);
    this.#proposed = new Set([...kept, ...this.#added]);
    for (const value of this.#added) if (!before.has(value)) many.added?.(value);
    this.#choose([...this.#proposed]);
  }

  /** A screen reader tells only of the item that it is on. */
  #choose(values: string[]): void {
    const host = this.host as Host<AnyTypes>;
    this.walk.many?.choose(values);
    announce(host.element, translate(host, "list.chosen", { count: values.length }), this);
  }

  #startAt(value: string): void {
    this.#anchor = this.#end = value;
    this.#added = new Set();
    this.#proposed = new Set();
  }

  #choosable(stops: Stop[]): string[] {
    return stops.flatMap(({ value, disabled }: Stop) => (!disabled && this.walk.many?.canChoose(value) ? value : []));
  }

  #take(event: KeyboardEvent): boolean {
    const { walk } = this;
    const { key, shiftKey } = event;
    const [chosen, current] = [walk.many?.chosen(), walk.current()];
    const isControl = event.ctrlKey || event.metaKey;
    const isExtending = shiftKey && !!chosen;
    if (chosen && isControl && !shiftKey && key.toLowerCase() === "a") {
      const all = [...new Set([...chosen, ...this.#choosable(walk.many?.all?.() ?? walk.stops())])];
      if (walk.many?.admits?.(all) !== false) this.#choose(all);
      return true;
    }
    if (isExtending && key === " " && current) {
      this.extendTo(current);
      return true;
    }
    const stride = walk.stride?.(event) ?? STRIDES[key];
    // Control with a page key changes the browser's tab.
    if (!stride || (isPageKey(event) ? isControl : !isExtending && !(event.ctrlKey && chosen))) return false;
    const target = stopAfter(walk.stops(), current, stride)?.value;
    if (target === undefined) return true;
    if (isExtending && current !== this.#end) this.#startAt(current ?? target);
    walk.moveTo(target, !isExtending && !isControl);
    if (isExtending) this.extendTo(target);
    return true;
  }
}
