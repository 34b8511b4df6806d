/** What an idle site search and a running one share. */
import { translate } from "../../core/messages/translate.js";
import { around } from "../../core/runtime/generate.js";
import type { SearchHost } from "./types.js";

export const ensureControl = (host: SearchHost, input: HTMLElement): HTMLElement | undefined =>
  host.ensure("control", { tag: "div", place: around(input) });

/** The name of an input that has no label. */
export const fallbackName = (host: SearchHost, input: HTMLElement): string | undefined =>
  (input as HTMLInputElement).labels?.length ? undefined : translate(host, "site-search.label");
