/** The functions that `partwise/components/toast` exports. */
import { sharedLoader } from "../../core/loader/loader.js";
import { unfenced } from "../../core/runtime/ownership.js";

export interface ToastOptions {
  title?: string;
  description?: string;
  type?: "info" | "success" | "error" | "warning" | "loading";
  id?: string;
  /** In milliseconds. `Infinity` keeps the toast until it is dismissed. */
  duration?: number;
  removeDelay?: number;
  closable?: boolean;
  /** From 1, the most urgent, to 8. It orders the toasts that wait for room. */
  priority?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
  action?: { label: string; onClick?(): void };
  meta?: Record<string, unknown>;
  onStatusChange?(details: { status: "visible" | "dismissing" | "unmounted"; src?: string }): void;
  /** The id of the host. The default is the first in the document. */
  groupId?: string;
}

interface Toaster {
  create(options: ToastOptions): void;
  update(id: string, options: ToastOptions): void;
  dismiss(id?: string): void;
}

let calls: Promise<unknown> = Promise.resolve();

/** Calls keep their order while a host's code loads. */
function call(host: Element, action: (toaster: Toaster) => void): void {
  calls = calls
    .then(() => sharedLoader().get(host, "toast"))
    .then((api: object) => action(api as Toaster))
    .catch(reportError);
}

const hosts = (): Element[] => unfenced(document, ".toast-js");

/** Shows a toast and returns its id. It throws when there is no such host. */
export function createToast(options: ToastOptions): string {
  const { groupId, id = `toast-${Math.random().toString(36).slice(2)}` } = options;
  const host = hosts().find((each: Element) => !groupId || each.id === groupId);
  if (!host) throw new Error(`Partwise: createToast found no .toast-js${groupId ? ` with id="${groupId}"` : ""}`);
  call(host, (toaster: Toaster) => toaster.create({ ...options, id }));
  return id;
}

type Shorthand = (title: string, description?: string) => string;

const shorthand =
  (type: ToastOptions["type"]): Shorthand =>
  (title: string, description?: string): string =>
    createToast({ title, description, type });

export const createInfoToast: Shorthand = shorthand("info");
export const createSuccessToast: Shorthand = shorthand("success");
export const createErrorToast: Shorthand = shorthand("error");
export const createWarningToast: Shorthand = shorthand("warning");
/** It stays until it is updated or dismissed. */
export const createLoadingToast: Shorthand = shorthand("loading");

export function updateToast(id: string, options: ToastOptions): void {
  for (const host of hosts()) call(host, (toaster: Toaster) => toaster.update(id, options));
}

/** Without an id, it dismisses all. */
export function dismissToast(id?: string): void {
  for (const host of hosts()) call(host, (toaster: Toaster) => toaster.dismiss(id));
}
