/** Moves elements in and out of the top layer. */

/** Undoes what browsers give a popover. */
export const POPOVER_RESET = "margin:0;border:0;padding:0;width:auto;height:auto;color:inherit;background:none;";

export function setShown(element: HTMLElement | undefined, isShown: boolean): void {
  if (element?.popover && element.isConnected && element.matches(":popover-open") !== isShown) element.togglePopover();
}

/** Lifts an element above the rest of the top layer, which is ordered by arrival. */
export function raise(element: HTMLElement | undefined): void {
  const page = element?.ownerDocument;
  const focused = page?.activeElement as HTMLElement | null | undefined;
  setShown(element, false);
  setShown(element, true);
  if (page?.activeElement !== focused) focused?.focus({ preventScroll: true });
}
