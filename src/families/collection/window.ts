/** Keeps in the DOM only the rows of a long list that are in sight, with a spacer for those above and below. */
import { element, generated } from "../../core/runtime/generate.js";

/** The rows beyond each edge. */
const OVERSCAN = 6;
const MOST_ROWS = 200;

export interface Rows {
  scroller: HTMLElement;
  count: number;
  /** Puts these rows in the DOM, between the spacers. */
  draw(start: number, end: number): void;
  elementAt(index: number): HTMLElement | undefined;
}

const spacer = (): HTMLElement => generated(element("div", { "aria-hidden": "true", "data-spacer": true }));

export class ListWindow {
  readonly before = spacer();
  readonly after = spacer();
  #start = 0;
  #size = 10 + 2 * OVERSCAN;
  /** Rows may differ. The mean sizes the spacers, and scrolling makes up for the error. */
  #rowHeight = 32;
  #due?: "scroll" | "resize";
  #release?: () => void;
  #scroller?: HTMLElement;

  constructor(private readonly requestRender: () => void) {}

  /** Watches a scroller, or without one lets go. */
  attach(scroller?: HTMLElement): void {
    if (scroller === this.#scroller) return;
    this.#release?.();
    this.#scroller = scroller;
    this.#release = undefined;
    if (!scroller) {
      this.before.remove();
      this.after.remove();
      return;
    }
    const onScroll = (): void => {
      this.#due ??= "scroll";
      this.requestRender();
    };
    const observer = new ResizeObserver(() => {
      this.#due = "resize";
      // Drawing inside the observer's own pass could resize the scroller again.
      requestAnimationFrame(this.requestRender);
    });
    observer.observe(scroller);
    scroller.addEventListener("scroll", onScroll, { passive: true });
    this.#release = (): void => {
      observer.disconnect();
      scroller.removeEventListener("scroll", onScroll);
    };
  }

  rewind(): void {
    this.#start = 0;
  }

  /** `target` is the index of a row that must exist, or -1. */
  render(rows: Rows, target: number): void {
    const due = this.#due;
    this.#due = undefined;
    if (target >= 0 && (target < this.#start || target >= this.#start + this.#size)) this.#jump(rows, target);
    else if (due && rows.scroller.clientHeight && this.before.isConnected) this.#follow(rows, due === "resize");
    else this.#draw(rows, this.#start);
  }

  #draw({ count, draw }: Rows, start: number): void {
    this.#start = Math.max(0, Math.min(start, count - this.#size));
    const end = Math.min(count, this.#start + this.#size);
    this.before.style.blockSize = `${Math.round(this.#start * this.#rowHeight)}px`;
    this.after.style.blockSize = `${Math.round((count - end) * this.#rowHeight)}px`;
    draw(this.#start, end);
  }

  /** Offsets ignore the popup's opening animation, which scales it. */
  #topOf(row: HTMLElement): number {
    return row.offsetTop - this.before.offsetTop;
  }

  #jump(rows: Rows, target: number): void {
    this.#draw(rows, target - (this.#size >> 1));
    const row = rows.elementAt(target);
    if (row) rows.scroller.scrollTop = this.#topOf(row) - (rows.scroller.clientHeight - row.offsetHeight) / 2;
  }

  #follow(rows: Rows, measure: boolean): void {
    const { scroller, count, elementAt } = rows;
    const { scrollTop, clientHeight, scrollHeight } = scroller;
    const drawn = Array.from({ length: this.#size }, (_: unknown, index: number) => elementAt(this.#start + index));
    const [first, last] = [drawn[0], drawn.at(-1)];
    if (measure && first && last) {
      this.#rowHeight = Math.max(1, (last.offsetTop - first.offsetTop) / (drawn.length - 1));
      this.#size = Math.min(MOST_ROWS, Math.ceil(clientHeight / this.#rowHeight) + 2 * OVERSCAN);
    }
    const index = drawn.findIndex((row) => row && this.#topOf(row) + row.offsetHeight > scrollTop);
    const anchor = drawn[index];
    const top = anchor ? this.#topOf(anchor) : 0;
    const isAtEnd = scrollTop + clientHeight >= scrollHeight - 1;
    if (anchor && top < scrollTop + clientHeight && scrollTop > 0 && !isAtEnd) {
      this.#draw(rows, this.#start + index - OVERSCAN);
      const drift = anchor.isConnected ? this.#topOf(anchor) - top : 0;
      if (Math.abs(drift) > 1) scroller.scrollTop = scrollTop + drift;
    } else if (isAtEnd && scrollTop > 0) {
      this.#draw(rows, count);
      scroller.scrollTop = scroller.scrollHeight;
    } else this.#draw(rows, Math.floor(scrollTop / this.#rowHeight) - OVERSCAN);
  }
}
