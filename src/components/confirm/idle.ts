import type { Host, IdleDeclaration, Types } from "../../core/declaration.js";

interface ConfirmProps {
  /** The question. */
  message?: string;
  /** A heading above the question. */
  title?: string;
  /** The text of the button that goes on. */
  confirmLabel?: string;
  /** The text of the button that does not. */
  cancelLabel?: string;
  /** `danger` colours the button that goes on as a warning. */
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
    message: "text",
    title: "text",
    confirmLabel: "text",
    cancelLabel: "text",
    variant: "string",
    onOpenChange: "event",
    onAnswer: "event",
  },
  commands: ["open", "setOpen"],
  // The host may be another kind's part, so nothing is written on it.
  idle(host: ConfirmHost): boolean {
    stopPrefetch(host);
    return true;
  },
};

export default declaration;
