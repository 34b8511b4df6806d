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
    page: wholeNumber(1),
    defaultPage: wholeNumber(1),
    pageSize: wholeNumber(1),
    defaultPageSize: wholeNumber(1),
    count: wholeNumber(0),
    totalPages: wholeNumber(0),
    siblingCount: wholeNumber(0, 100),
    boundaryCount: wholeNumber(0, 100),
    type: ["link", "button"],
    pageUrl: "string",
    pageParam: "string",
    getPageUrl: "script",
    translations: "script",
    onPageChange: "event",
    onPageSizeChange: "event",
  },
  observe: ["data-value"],
  commands: [
    "count",
    "page",
    "pageSize",
    "totalPages",
    "pages",
    "previousPage",
    "nextPage",
    "pageRange",
    "type",
    "getPageUrl",
    "slice",
    "setPageSize",
    "setPage",
    "goToNextPage",
    "goToPrevPage",
    "goToFirstPage",
    "goToLastPage",
  ],
  // Each press changes where the links lead.
  codeFirst: "run",
  idle,
};

export default declaration;
