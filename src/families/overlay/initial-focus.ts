/** The first focus in an overlay. */
import { windowOf } from "../../core/runtime/dom.js";
import { tabStops } from "./tab-stops.js";

const AUTOFOCUS = "[autofocus],[data-autofocus]";

function firstControl(root: HTMLElement): HTMLElement | undefined {
  for (const stop of tabStops(root)) if (!stop.hasAttribute("data-no-autofocus")) return stop;
}

/** On a phone, unless its visitor is using a keyboard already. */
const raisesKeyboard = (control: HTMLElement): boolean =>
  control.matches(":read-write") &&
  windowOf(control).matchMedia("(pointer: coarse)").matches &&
  !control.ownerDocument.querySelector(":focus-visible");

/**
 * Focuses what an option has chosen, else what the markup marks, else `fallback` or the first control. The content takes
 * the focus itself where one of the last two lies below the fold, or would raise a keyboard that nobody asked for.
 */
export function focusFirst(root: HTMLElement, chosen?: HTMLElement | null, fallback?: HTMLElement): void {
  const wanted = chosen ?? (root.matches(AUTOFOCUS) ? root : root.querySelector<HTMLElement>(AUTOFOCUS));
  const target = wanted ?? fallback ?? firstControl(root) ?? root;
  const canScroll = root.scrollHeight > root.clientHeight;
  // The padding stands for the actions that are pinned there.
  const fold = (): number =>
    root.getBoundingClientRect().bottom - (Number.parseFloat(getComputedStyle(root).scrollPaddingBottom) || 0);
  const isBelowFold = canScroll && target.getBoundingClientRect().bottom > fold();
  if (wanted) wanted.focus({ preventScroll: !isBelowFold });
  else (isBelowFold || raisesKeyboard(target) ? root : target).focus({ preventScroll: true });
}
