/** Whether the visitor wants shortcuts that need no modifier. WCAG 2.1.4 asks for a way to turn them off. */
import { inherited, parseBoolean } from "../../core/runtime/options.js";
import { isSingleKeys, parseKeys, type Sequence } from "./keys.js";

export const STORAGE_KEY = "partwise:single-keys";

/** The choice, where the browser refuses to store it. */
let unstored: boolean | undefined;

function choice(): boolean | undefined {
  try {
    return unstored ?? parseBoolean(localStorage.getItem(STORAGE_KEY) ?? "unset");
  } catch {
    return undefined;
  }
}

export function chooseSingleKeys(isOn: boolean): void {
  try {
    localStorage.setItem(STORAGE_KEY, `${isOn}`);
  } catch {
    unstored = isOn;
  }
}

/** The visitor's own choice comes before `data-single-keys` on the element or around it. */
export const hasSingleKeys = (element: Element): boolean =>
  choice() ?? parseBoolean(inherited(element, "data-single-keys") ?? "") !== false;

export const isTurnedOn = (sequence: Sequence, element: Element): boolean =>
  !isSingleKeys(sequence) || hasSingleKeys(element);

/** The shortcuts in `data-keys` that work for an element now. */
export const liveKeys = (text: string, element: Element): Sequence[] =>
  (parseKeys(text) ?? []).filter((sequence: Sequence) => isTurnedOn(sequence, element));
