import type * as zag from "@zag-js/toast";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface ToasterProps extends zag.StoreProps {
  label?: string;
  translations?: zag.IntlTranslations;
  onStatusChange?(details: zag.StatusChangeDetails & { id: string }): void;
  onAction?(details: { id: string; meta?: object }): void;
}

type StoreMethods = "promise" | "remove" | "dismiss" | "pause" | "resume" | "expand" | "collapse" | "isVisible";
type Shorthands = "error" | "success" | "info" | "warning" | "loading";

export interface ToasterApi
  extends zag.GroupApi,
    Pick<zag.Store, StoreMethods | "isDismissed" | "getVisibleToasts">,
    Record<Shorthands, (toast?: unknown) => string> {
  /** Takes a title, options or a list of either, and returns the id of the last toast. */
  create(toast: unknown): string | undefined;
  update(id: string, options: unknown): void;
  subscribeLayout(listener: (expanded: boolean) => void): () => void;
}

export type Toaster = Types<ToasterProps, ToasterApi, { value: string }, zag.GroupService>;
export type ToasterHost = Host<Toaster>;
export type ToasterPart = Part<Toaster>;
