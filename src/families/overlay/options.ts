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

/**
 * These belong to the kinds that open and close. "It" is the popup, dialog or panel of the kind.
 * @shared Opening and closing
 */
export const openOptions = {
  /** Opens or closes it. This applies at the start, and whenever you change it. @default none */
  open: "boolean",
  /** Starts it open. @default `false` */
  defaultOpen: "boolean",
  /**
   * Where several triggers share it, the `data-value` of the one that it belongs to. This applies at the start, and
   * whenever you change it.
   * @default none
   */
  triggerValue: "string",
  /** The `data-value` of the trigger that it belongs to at the start. @default none */
  defaultTriggerValue: "string",
  /** It has opened or closed. */
  onOpenChange: "event",
  /** Another of its triggers has taken it over. */
  onTriggerValueChange: "event",
} as const;

/** @shared Opening and closing */
export const OPEN_COMMANDS = [
  /** Whether it is open. */
  "open",
  /** Opens or closes it. */
  "setOpen",
  /** The `data-value` of the trigger that it belongs to. */
  "triggerValue",
  /** Hands it to the trigger with this `data-value`. */
  "setTriggerValue",
] as const;

/** @shared Dismissing */
export const outsideOptions = {
  /** The focus has moved outside it. Prevent this event to keep that from closing it. */
  onFocusOutside: "event",
  /** The visitor has pressed or moved the focus outside it. Prevent this event to keep that from closing it. */
  onInteractOutside: "event",
  /** The visitor has pressed outside it. Prevent this event to keep that from closing it. */
  onPointerDownOutside: "event",
} as const;

/**
 * These decide how the visitor leaves a popup or a dialog, and where the focus goes.
 * @shared Dismissing
 */
export const dismissOptions = {
  ...outsideOptions,
  /** Closes it when the visitor presses Escape. @default `true` */
  closeOnEscape: "boolean",
  /** Closes it when the visitor presses or moves the focus outside it. @default `true` */
  closeOnInteractOutside: "boolean",
  /** Returns the focus to the element that opened it when it closes. @default `true` */
  restoreFocus: "boolean",
  /**
   * Selects the element that gets the focus when it opens.
   * @default an element with `autofocus`, else the first control
   */
  initialFocusEl: elementOption,
  /** Selects the element that gets the focus when it closes. @default the element that opened it */
  finalFocusEl: elementOption,
  /** The visitor has pressed Escape while it is the top layer. Prevent this event to keep it open. */
  onEscapeKeyDown: "event",
  /** A layer beneath it is closing, and is about to take it along. Prevent this event to keep it open. */
  onRequestDismiss: "event",
} as const;

export interface LayerProps extends BeforeCloseProps {
  topLayer?: boolean;
  onClose?(): void;
}

/** @shared Opening and closing */
export const layerOptions = {
  /** @like popupOptions */
  topLayer: "boolean",
  /** It has closed, and its exit animation has ended. */
  onClose: "event",
  /** @like popupOptions */
  onBeforeClose: "event",
} as const;

export interface ServerFormProps {
  closeOnSuccess?: boolean;
}

/** @shared Opening and closing */
export const serverFormOptions = {
  /** Closes it once the server has accepted a form in it. @default `true` if it has a `remote` part */
  closeOnSuccess: "boolean",
} as const;
