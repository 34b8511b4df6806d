import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import type { Instance } from "../../core/contract.js";
import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { drawPieces } from "../../families/collection/pieces.js";
import { fitArrow, fitItem, fitRoot } from "./fit.js";
import { ARROWS, composePages, ensureParts, isLinked, itemPart } from "./pages.js";
import { drawnPages, onReturn, type Start, startOf, targetOf } from "./position.js";
import type { Pagination } from "./types.js";

const ARROW_PARTS = Object.fromEntries(ARROWS.map((arrow: string) => [`${arrow}-trigger`, {}]));

function setPage(host: IdleHost<Pagination>, page: number): void {
  host.page.whenRunning(host.element, host.kind, (instance: Instance) =>
    (instance.handle() as Pagination["api"] | undefined)?.setPage(page),
  );
}

function drawPages(host: IdleHost<Pagination>, { page, pageSize, linkTo }: Start, total: number): void {
  const areLinks = isLinked(host);

  const leadTo = (target: number): PartProps =>
    areLinks ? { href: linkTo({ page: target, pageSize }) } : { type: "button" };

  function itemProps({ value }: Pagination["item"], element: HTMLElement): PartProps {
    const own = Number(value);
    return fitItem(element, {
      ...leadTo(own),
      "aria-label": translate(host, "pagination.page", { page: own }),
      "aria-current": own === page ? "page" : undefined,
      "data-index": own,
      "data-selected": own === page,
    });
  }

  function arrowProps(arrow: string): PartProps {
    const isDisabled = arrow === "first" || arrow === "prev" ? page === 1 : page >= total;
    const props: PartProps = { "aria-label": translate(host, `pagination.${arrow}`), "data-disabled": isDisabled };
    if (!areLinks) return { ...props, type: "button", disabled: isDisabled };
    if (!isDisabled) return { ...props, ...leadTo(targetOf(arrow, page, total)) };
    return { ...props, role: "link", "aria-disabled": true };
  }

  for (const { element, item } of host.parts("item")) host.draw("item", element, itemProps(item, element));
  for (const arrow of ARROWS) {
    for (const { name, element } of host.parts(`${arrow}-trigger`)) {
      host.draw(name, element, fitArrow(element, arrow, arrowProps(arrow)));
    }
  }
  const props = { item: itemProps, ellipsis: () => ({ "aria-hidden": true }) };
  drawPieces(host, props, (pieces) => composePages(host, pieces, page, total));
}

function idle(host: IdleHost<Pagination>): boolean {
  inheritLocale(host);
  ensureParts(host);
  host.scan({ item: itemPart, list: {}, ...ARROW_PARTS });
  const start = startOf(host);
  const total = Math.ceil(start.count / start.pageSize);
  // The page that it showed has gone, and the machine has to say so.
  if (start.page > Math.max(1, total)) return false;
  drawnPages.set(host, start.page);
  const root = rootOf(host);
  host.draw("root", root, fitRoot(root, { "aria-label": translate(host, "pagination.label") }));
  drawAll(host, "list");
  drawAll(host, "ellipsis", { "aria-hidden": true });
  drawPages(host, start, total);
  onReturn(host, (page: number | undefined) => setPage(host, page ?? start.basePage));
  return true;
}

const declaration: IdleDeclaration<Pagination> = {
  options: {
    /** The current page, counted from 1. This applies at the start, and whenever you change it. @default none */
    page: wholeNumber(1),
    /** The page at the start. @default the one that a printed link or the URL names, else `1` */
    defaultPage: wholeNumber(1),
    /** How many items a page holds. This applies at the start, and whenever you change it. @default none */
    pageSize: wholeNumber(1),
    /** How many items a page holds at the start. */
    defaultPageSize: wholeNumber(1),
    /**
     * How many items there are on all pages together.
     * @default worked out from `data-total-pages` or the printed links
     */
    count: wholeNumber(0),
    /** How many pages there are, in place of `data-count`. @default the highest printed page */
    totalPages: wholeNumber(0),
    /** How many pages show on each side of the current one. */
    siblingCount: wholeNumber(0, 100),
    /** How many pages always show at each end. */
    boundaryCount: wholeNumber(0, 100),
    /**
     * Whether the pages are links, or buttons that only dispatch an event.
     * @default `link`, or `button` if you wrote a button
     */
    type: ["link", "button"],
    /** The URL of a page, in which `{page}` and `{pageSize}` are filled in. @default the current URL */
    pageUrl: "string",
    /** The query parameter that holds the page, where there is no `data-page-url`. @default `page` */
    pageParam: "string",
    /** Returns the URL of a page, in place of `data-page-url`. @default none */
    getPageUrl: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** Another page is the current one. */
    onPageChange: "event",
    /** The number of items on a page has changed. */
    onPageSizeChange: "event",
  },
  observe: ["data-value"],
  commands: [
    /** How many items there are. */
    "count",
    /** The current page, counted from 1. */
    "page",
    /** How many items a page holds. */
    "pageSize",
    /** How many pages there are. */
    "totalPages",
    /** The page numbers and gaps that show, in order. */
    "pages",
    /** The number of the previous page, if there is one. */
    "previousPage",
    /** The number of the next page, if there is one. */
    "nextPage",
    /** The indexes at which the current page starts and ends, as `Array.slice` takes them. */
    "pageRange",
    /** Whether the pages are links or buttons. */
    "type",
    /** Gives the URL of a page. */
    "getPageUrl",
    /** Gives the entries of a list that belong on the current page. */
    "slice",
    /** Sets how many items a page holds. */
    "setPageSize",
    /** Makes a page the current one. */
    "setPage",
    /** Makes the next page the current one. */
    "goToNextPage",
    /** Makes the previous page the current one. */
    "goToPrevPage",
    /** Makes the first page the current one. */
    "goToFirstPage",
    /** Makes the last page the current one. */
    "goToLastPage",
  ],
  // Each press changes where the links lead.
  codeFirst: "run",
  idle,
};

export default declaration;
