/** The options that dialogs, sheets, popovers, panels and tooltips have in common. */

import type { BeforeCloseProps } from "../../core/behaviours/popup-options.js";
import type { OptionDetails } from "../../core/declaration.js";
import { unfenced } from "../../core/runtime/ownership.js";

function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** Searches a host's shadow root before its document. */
function findFrom(host: Element, selector: string): HTMLElement[] {
  const roots = new Set([host.getRootNode() as ShadowRoot, host.ownerDocument]);
  return [...roots].flatMap((root: ParentNode) => unfenced(root, selector));
}

/** A prop that is a function to an element, written as a selector. */
export const elementOption: OptionDetails<() => HTMLElement | null> = {
  type: "string",
  parse: (text: string, _: string, host: Element) =>
    isSelector(text) ? () => findFrom(host, text)[0] ?? null : undefined,
  expected: "a CSS selector",
};

export const elementsOption: OptionDetails<Array<() => HTMLElement | null>> = {
  type: "string",
  parse: (text: string, _: string, host: Element) =>
    isSelector(text) ? findFrom(host, text).map((each) => () => each) : undefined,
  expected: "a CSS selector",
};

export const openOptions = {
  open: "boolean",
  defaultOpen: "boolean",
  triggerValue: "string",
  defaultTriggerValue: "string",
  onOpenChange: "event",
  onTriggerValueChange: "event",
} as const;

export const OPEN_COMMANDS = ["open", "setOpen", "triggerValue", "setTriggerValue"] as const;

export const outsideOptions = {
  onFocusOutside: "event",
  onInteractOutside: "event",
  onPointerDownOutside: "event",
} as const;

export const dismissOptions = {
  ...outsideOptions,
  closeOnEscape: "boolean",
  closeOnInteractOutside: "boolean",
  restoreFocus: "boolean",
  initialFocusEl: elementOption,
  finalFocusEl: elementOption,
  onEscapeKeyDown: "event",
  onRequestDismiss: "event",
} as const;

export interface LayerProps extends BeforeCloseProps {
  /** `false` leaves the overlay in the page's own stacking order. */
  topLayer?: boolean;
  /** Called once the overlay has closed and its exit animation has ended. */
  onClose?(): void;
  /** Closes it once the server has accepted a form in it. This is the default where it has a `remote` part. */
  closeOnSuccess?: boolean;
}

export const layerOptions = {
  topLayer: "boolean",
  closeOnSuccess: "boolean",
  onClose: "event",
  onBeforeClose: "event",
} as const;
