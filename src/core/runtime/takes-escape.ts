import type { PartProps } from "../declaration.js";
import { closest, contains } from "./dom.js";

/** On an element that has a use for Escape now, such as an edit to give up. The layers around it leave the key alone. */
export const TAKES_ESCAPE = "data-partwise-escape";

export const isEscape = ({ key, isComposing }: KeyboardEvent): boolean => key === "Escape" && !isComposing;

/** Whether a key was pressed in a native dialog or popover inside the element that hears it. */
export const isForNativeLayer = ({ target, currentTarget }: Event): boolean =>
  contains(currentTarget as Element, closest(target, ":modal,[popover]:not([popover=manual i])"));

/** In `part`: gives Escape to the part's own handler, and to nothing beneath. */
export function takeEscape(props: PartProps): void {
  const onKeyDown = props.onKeyDown as ((event: KeyboardEvent) => void) | undefined;
  props[TAKES_ESCAPE] = "";
  props.onKeyDown = (event: KeyboardEvent): void => {
    onKeyDown?.(event);
    if (!isEscape(event) || isForNativeLayer(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
