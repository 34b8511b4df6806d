import { sharedLoader } from "../../core/loader/loader.js";
import { type Pagefind, provide } from "./pagefind.js";

export type { Pagefind, PagefindPage } from "./pagefind.js";

/** Starts the site searches in a scope. They, and those that arrive in it later, use this Pagefind module. */
export function initializeSiteSearch(pagefind?: Pagefind, scope: Document | Element | ShadowRoot = document): void {
  if (pagefind) provide(scope, pagefind);
  sharedLoader().start(scope.getRootNode() as Document);
}
