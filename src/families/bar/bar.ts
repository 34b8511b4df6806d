/** One tab stop over a row of controls, which may be native or belong to other kinds. It needs no machine. */
import { type Axis, destination, type Move } from "../../core/behaviours/arrows.js";
import type { Page } from "../../core/contract.js";
import type { PartProps } from "../../core/declaration.js";
import { overrule } from "../../core/runtime/binder.js";
import { matches, windowOf } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { authored } from "../../core/runtime/ledger.js";
import { type Paced, requestUpdate } from "../../core/runtime/pacer.js";
import { quietly } from "../../core/runtime/watcher.js";
import { canTakeFocus, elementsOf, isRadio, isUnavailable, radioPeers } from "./controls.js";

export interface BarOptions {
  orientation?: "horizontal" | "vertical";
  loopFocus?: boolean;
  typeahead?: boolean;
  label?: string;
}

/** What sets a toolbar and a menu bar apart. */
export interface Pattern {
  role: string;
  isItem(element: HTMLElement): boolean;
  /** Further attributes of an item, or of another element in the bar. */
  propsOf?(element: HTMLElement, isItem: boolean): PartProps | undefined;
  listen(bar: Bar): void;
}

/** Other kinds write these too, which the runtime's own observer does not tell of. */
const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ["disabled", "hidden", "inert", "href", "class", "role", "tabindex", "aria-hidden", "data-partwise"],
};

export class Bar {
  options: BarOptions = {};
  readonly #lifetime = new AbortController();
  readonly #paced: Paced = {
    flush: () => this.#draw(),
    dropUpdate: () => undefined,
    report: (problem: string) => this.page.report(this.element, this.pattern.role, problem),
  };
  readonly #mutations = new MutationObserver(() => requestUpdate(this.#paced));
  /** A style can hide the tab stop, or show the bar, with no change to the markup. */
  readonly #sizes = new ResizeObserver(() => this.#draw());
  #items: HTMLElement[] = [];
  #drawn = new Set<HTMLElement>();
  #stop?: HTMLElement;
  /** The item that last had the focus, and its place, which another takes when it goes. */
  #last?: { item: HTMLElement; index: number };
  #hasFocus = false;

  constructor(
    readonly element: HTMLElement,
    readonly page: Page,
    private readonly pattern: Pattern,
  ) {
    this.#mutations.observe(element, CHANGES);
    this.#sizes.observe(element);
    this.on("focusin", ({ target }: FocusEvent) => this.#remember(target as HTMLElement));
    // An item that is removed or disabled may be blurred first, and is dealt with by then.
    this.on("focusout", () => setTimeout(() => this.#checkFocus()));
    for (const type of ["change", "focusout"] as const) {
      this.on(type, ({ target }: Event) => isRadio(target as Element) && this.#draw());
    }
    this.on("click", (event: MouseEvent) => this.#refuseUnavailable(event));
    pattern.listen(this);
  }

  get axis(): Axis {
    return this.options.orientation ?? "horizontal";
  }

  get crossAxis(): Axis {
    return this.axis === "vertical" ? "horizontal" : "vertical";
  }

  get dir(): string {
    return windowOf(this.element).getComputedStyle(this.element).direction;
  }

  /** The items that the arrows reach. */
  get reachable(): HTMLElement[] {
    return this.#items.filter(canTakeFocus);
  }

  get focusedItem(): HTMLElement | undefined {
    return this.itemAt(activeElementOf(this.element));
  }

  itemAt(target: EventTarget | null): HTMLElement | undefined {
    return this.#items.findLast((item: HTMLElement) => item.contains(target as Node));
  }

  /** Listens ahead of the items. */
  on<Type extends keyof HTMLElementEventMap>(type: Type, listener: (event: HTMLElementEventMap[Type]) => void): void {
    this.element.addEventListener(type, listener, { capture: true, signal: this.#lifetime.signal });
  }

  setOptions(options: BarOptions): void {
    this.options = options;
    this.#draw();
  }

  neighbour(from: HTMLElement, move: Move): HTMLElement | undefined {
    return destination(this.reachable, from, move, this.options.loopFocus ?? true);
  }

  focus(): void {
    this.#draw();
    this.#stop?.focus();
  }

  /** The controls are tab stops of their own again. */
  stop(): void {
    this.#lifetime.abort();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
    quietly(() => this.#write(new Map()));
  }

  #remember(target: HTMLElement): void {
    const index = this.#items.indexOf(target);
    // Focus in a popup goes with the item that opened it.
    this.#hasFocus = true;
    if (index < 0) return;
    this.#last = { item: target, index };
    this.#draw();
  }

  /** Passes the focus on when its item has been removed, hidden or disabled. */
  #checkFocus(): void {
    if (!this.#hasFocus || !this.#last || this.#lifetime.signal.aborted) return;
    const { item } = this.#last;
    const { body, activeElement } = this.element.ownerDocument;
    const focused = activeElementOf(this.element);
    this.#hasFocus = this.element.contains(focused);
    if (!canTakeFocus(item) && (focused === item || activeElement === body)) this.focus();
  }

  #refuseUnavailable(event: MouseEvent): void {
    const item = this.itemAt(event.target);
    if (!item || !isUnavailable(item)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #chooseStop(): HTMLElement | undefined {
    const items = this.#items;
    const last = this.#last;
    if (last && items.includes(last.item)) last.index = items.indexOf(last.item);
    const index = last?.index ?? 0;
    const byNearness = [...items.slice(index), ...items.slice(0, index).reverse()];
    const isEnabled = (item: HTMLElement): boolean =>
      !item.hasAttribute("disabled") && (!!last || !isUnavailable(item));
    const stop =
      byNearness.find((item: HTMLElement) => isEnabled(item) && canTakeFocus(item)) ??
      byNearness.find(canTakeFocus) ??
      // The whole bar is out of sight or disabled for now.
      byNearness.find(isEnabled);
    // Browsers let Tab into a group of radio buttons only at the checked one.
    const peers = stop && isRadio(stop) && stop !== activeElementOf(stop) ? radioPeers(items, stop) : [];
    return peers.find((peer: HTMLElement) => peer.matches(":checked") && canTakeFocus(peer)) ?? stop;
  }

  #draw(): void {
    const { element, pattern } = this;
    if (!element.isConnected || this.#lifetime.signal.aborted) return;
    quietly(() => {
      const elements = elementsOf(element);
      this.#items = elements.filter(pattern.isItem);
      this.#moveStop(this.#chooseStop());
      const label = authored(element, "aria-label") ?? this.options.label;
      const wanted = new Map<HTMLElement, PartProps>();
      wanted.set(element, { role: pattern.role, "aria-orientation": this.axis, "aria-label": label });
      for (const each of elements) {
        const props = this.#propsOf(each);
        if (props) wanted.set(each, props);
      }
      this.#write(wanted);
    });
    this.#mutations.takeRecords();
    // A host that repairs a morph gives the focus back first.
    if (this.#hasFocus && this.#last?.item !== this.#stop) setTimeout(() => this.#checkFocus());
  }

  #propsOf(element: HTMLElement): PartProps | undefined {
    if (matches(element, "hr,[role=separator]")) return { "aria-orientation": this.crossAxis };
    const isItem = this.#items.includes(element);
    const own = this.pattern.propsOf?.(element, isItem);
    return isItem ? { ...own, tabIndex: element === this.#stop ? 0 : -1 } : own;
  }

  #moveStop(stop: HTMLElement | undefined): void {
    if (stop === this.#stop) return;
    if (this.#stop) this.#sizes.unobserve(this.#stop);
    this.#stop = stop;
    // Observing from within the observer's own callback would be reported as a loop.
    requestAnimationFrame(() => {
      if (stop && stop === this.#stop && !this.#lifetime.signal.aborted) this.#sizes.observe(stop);
    });
  }

  #write(wanted: Map<HTMLElement, PartProps>): void {
    for (const each of this.#drawn) if (!wanted.has(each)) overrule(each, this);
    for (const [each, props] of wanted) overrule(each, this, props);
    this.#drawn = new Set(wanted.keys());
  }
}
