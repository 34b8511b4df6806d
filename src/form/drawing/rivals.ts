/** A form has one field for each path. Where branches give a property different ones, only that of the branch on show is drawn. */
import { isHiddenByCondition } from "../../core/runtime/holds.js";
import { resolvePath } from "../fields/places.js";
import { RIVAL } from "../markup/drawn.js";
import type { Steps } from "../page/steps.js";
import { type Data, getAt, isSame, isWithin, type Keys, parentOf, toPointer } from "../values/paths.js";

export const drawnRivalsIn = (parts: HTMLElement[]): HTMLElement[] =>
  parts.filter((part: HTMLElement) => part.matches(RIVAL) && part.firstElementChild);

export class Rivals {
  /** What a branch's field held when another took its place. */
  #setAside = new WeakMap<Element, unknown>();

  constructor(private readonly steps: Pick<Steps, "model" | "store">) {}

  /** Those that a condition has hidden. Their values are kept for when they come back. */
  takeHidden(parts: HTMLElement[]): HTMLElement[] {
    const hidden = drawnRivalsIn(parts).filter(isHiddenByCondition);
    for (const part of hidden) this.#setAside.set(part, this.steps.store.valueAt(this.#keysOf(part), false));
    return hidden;
  }

  /** Those that a write may replace. The value then waits without a field, until the conditions have chosen one. */
  outdatedBy(parts: HTMLElement[], data: Data, path: string): HTMLElement[] {
    const { model, store } = this.steps;
    const isKept = (keys: Keys): boolean => isSame(getAt(data, keys), store.valueAt(keys, false));
    return drawnRivalsIn(parts).filter((part: HTMLElement) => {
      const keys = this.#keysOf(part);
      const source = part.closest<HTMLElement>("[data-visible-when]")?.dataset.visibleWhen ?? "";
      return (
        isWithin(parentOf(toPointer(keys)), path) && !(isKept(keys) && isKept(resolvePath(source, model.rowOf(part))))
      );
    });
  }

  /** For a part that is drawn again. What was written since comes first. */
  bringBack(part: HTMLElement): void {
    const { model, store } = this.steps;
    const value = this.#setAside.get(part);
    if (!this.#setAside.delete(part) || value === undefined) return;
    const keys = this.#keysOf(part);
    if (store.valueAt(keys, false) === undefined) model.unplaced.push({ keys, value });
  }

  forget(): void {
    this.#setAside = new WeakMap();
  }

  #keysOf(part: HTMLElement): Keys {
    return resolvePath(part.dataset.path ?? "", this.steps.model.rowOf(part));
  }
}
