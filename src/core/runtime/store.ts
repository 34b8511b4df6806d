/**
 * Stands in for `@zag-js/store` under the vanilla adapter, which only ever sets `value`. The original wraps values
 * in deep proxies, which cost time and would reach pages in event details, where `structuredClone` refuses them.
 */
class Cell {
  listener?: () => void;
  #value: unknown;
  #due = false;

  constructor(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }

  set value(next: unknown) {
    if (Object.is(next, this.#value)) return;
    this.#value = next;
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      this.listener?.();
    });
  }
}

export const proxy = ({ value }: { value: unknown }): Cell => new Cell(value);

export function subscribe(cell: Cell, listener: () => void): () => void {
  cell.listener = listener;
  return (): void => {
    cell.listener = undefined;
  };
}
