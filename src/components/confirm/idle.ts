import type { Host, IdleDeclaration, Types } from "../../core/declaration.js";

interface ConfirmProps {
  message?: string;
  title?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  variant?: string;
  onOpenChange?(details: { open: boolean }): void;
  onAnswer?(details: { confirmed: boolean }): unknown;
}

export interface ConfirmApi {
  open: boolean;
  setOpen(open: boolean): void;
}

export type Confirm = Types<ConfirmProps, ConfirmApi, object>;
export type ConfirmHost = Host<Confirm>;

/** Turbo would request a link as the pointer rests on it. */
export const stopPrefetch = (host: ConfirmHost): void =>
  host.listen(host.element, "turbo:before-prefetch", (event: Event) => event.preventDefault());

const declaration: IdleDeclaration<Confirm> = {
  options: {
    /** The question. @default a message in the page's language */
    message: "text",
    /** A heading above the question. @default none */
    title: "text",
    /** The text of the confirming button. @default a message in the page's language */
    confirmLabel: "text",
    /** The text of the button that cancels. @default a message in the page's language */
    cancelLabel: "text",
    /** With `danger`, the confirming button has the `danger` colour. @default none */
    variant: "string",
    /** The question has opened or closed. */
    onOpenChange: "event",
    /** The visitor has answered. Prevent this event to stop the action after a yes. */
    onAnswer: "event",
  },
  commands: [
    /** Whether the question is open. */
    "open",
    /** Opens or closes the question. */
    "setOpen",
  ],
  asks: true,
  // The host may be another kind's part, so nothing is written on it.
  idle(host: ConfirmHost): boolean {
    stopPrefetch(host);
    return true;
  },
};

export default declaration;
