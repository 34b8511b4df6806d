/** Finds the Pagefind module of a host. */

/** The part of Pagefind's browser API that is used. */
export interface Pagefind {
  search(query: string): Promise<{ results: Array<{ data(): Promise<PagefindPage> }> } | null>;
}

export interface PagefindPage {
  url: string;
  excerpt?: string;
  meta?: Record<string, string | undefined>;
}

/** A symbol that every copy of the script shares. It is set on the scope that `initializeSiteSearch` was given. */
const GIVEN = Symbol.for("partwise.pagefind");

type Scope = Node & { [GIVEN]?: Pagefind };

export function provide(scope: Scope, pagefind: Pagefind): void {
  scope[GIVEN] = pagefind;
}

function provided(node: Scope | null | undefined): Pagefind | undefined {
  return node ? (node[GIVEN] ?? provided(node.parentNode ?? (node as ShadowRoot).host)) : undefined;
}

/** An attribute must not be able to run just any script, so only the site's own `pagefind.js` is imported. */
function importModule(path: string): Promise<Pagefind> {
  const url = new URL(path.endsWith("/") ? `${path}pagefind.js` : path, document.baseURI);
  if (url.origin !== location.origin || !url.pathname.endsWith("/pagefind.js")) {
    throw new Error(`data-pagefind is "${path}"; expected the path of a pagefind.js on this origin`);
  }
  return import(url.href);
}

export async function pagefindFor(host: Element, option: Pagefind | string | undefined): Promise<Pagefind> {
  if (typeof option === "object") return option;
  return provided(host) ?? importModule(option ?? "/pagefind/");
}
