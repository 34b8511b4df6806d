/** Which page a host is on: at the start, after an arrow, and after Back. */
import { isSafeUrl } from "../../core/json/nodes.js";
import { windowOf } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { isLinked } from "./pages.js";
import type { PaginationHost, PaginationPart } from "./types.js";
import { pageOfUrl, urlOfPage } from "./urls.js";

export interface Start {
  count: number;
  pageSize: number;
  page: number;
  /** The page that a URL without one stands for. */
  basePage: number;
  linkTo(details: { page: number; pageSize: number }): string;
}

const pageInUrl = (host: PaginationHost): number | undefined =>
  isLinked(host) ? pageOfUrl(host.options, location.href) : undefined;

/** By host, its page when it was last drawn. It starts from there, so that the page hears of a change since then. */
export const drawnPages = new WeakMap<object, number>();

export function startOf(host: PaginationHost): Start {
  const { options } = host;
  const items = host.parts("item");
  const current = items.find(({ element }: PaginationPart) => authored(element, "aria-current"));
  const pageSize = options.pageSize ?? options.defaultPageSize ?? 10;
  const printed = Math.max(1, ...items.map(({ item }: PaginationPart) => Number(item.value) || 0));
  const isSafe = !options.pageUrl || isSafeUrl(options.pageUrl);
  if (!isSafe) host.report(`data-page-url is "${options.pageUrl}"; expected an http, https or relative URL`);
  const count = options.count ?? (options.totalPages ?? printed) * pageSize;
  const given = options.page ?? options.defaultPage ?? (current && Number(current.item.value));
  const last = Math.max(1, Math.ceil(count / pageSize));
  const drawn = drawnPages.get(host);
  const wanted = given ?? drawn ?? pageInUrl(host) ?? 1;
  return {
    count,
    pageSize,
    page: wanted === drawn ? wanted : Math.min(wanted, last),
    basePage: Math.min(given ?? 1, last),
    linkTo: (details) => urlOfPage(isSafe ? options : {}, details.page, details.pageSize, location.href),
  };
}

export const targetOf = (arrow: string, page: number, total: number): number =>
  ({ first: 1, prev: page - 1, next: page + 1 })[arrow] ?? total;

/** Back may bring the page out of the browser's cache as it was just after the click. `go` gets the URL's page. */
export function onReturn(host: PaginationHost, go: (page: number | undefined) => void): void {
  for (const type of ["pageshow", "popstate"]) {
    host.listen(windowOf(host.element), type, (event: Event) => {
      const isReturn = type === "popstate" || (event as PageTransitionEvent).persisted;
      if (isReturn && isLinked(host)) go(pageInUrl(host));
    });
  }
}
