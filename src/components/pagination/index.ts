import * as zag from "@zag-js/pagination";
import { announce } from "../../core/behaviours/announce.js";
import { opensElsewhere } from "../../core/behaviours/location.js";
import type { Hooks, PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { Stage } from "../../families/collection/stage.js";
import { fitArrow, fitItem, fitRoot } from "./fit.js";
import idle from "./idle.js";
import { ARROWS, composePages, ensureParts, isLinked, itemPart } from "./pages.js";
import { onReturn, startOf, targetOf } from "./position.js";
import type { Pagination, PaginationHost, PaginationPart, PaginationProps } from "./types.js";

function asLink(props: PartProps, host: PaginationHost, page: number): PartProps {
  if (host.api.type !== "link") return props;
  const isDisabled = props["data-disabled"] !== undefined;
  props.onClick = (event: MouseEvent): void => {
    if (isDisabled) event.preventDefault();
    // The browser reads `href` after the listeners, by when a new page would have changed it.
    else if (!opensElsewhere(event)) setTimeout(() => host.signal.aborted || host.api.setPage(page));
  };
  return props;
}

function itemProps(api: zag.Api, { element, item }: PaginationPart, host: PaginationHost): PartProps {
  const value = Number(item.value);
  return asLink(fitItem(element, { ...api.getItemProps({ type: "page", value }) }), host, value);
}

function arrow(name: string): PartDeclaration<Pagination> {
  const getter = `get${name[0]?.toUpperCase()}${name.slice(1)}TriggerProps` as "getPrevTriggerProps";
  return {
    anonymous: true,
    props: (api: zag.Api, { element }: PaginationPart, host: PaginationHost) =>
      asLink(fitArrow(element, name, { ...api[getter]() }), host, targetOf(name, api.page, api.totalPages)),
  };
}

function pages(host: PaginationHost): Hooks<Pagination> {
  const stage = new Stage<Pagination>(host, {
    item: { props: itemProps },
    ellipsis: { props: (api, { item }) => ({ ...api.getEllipsisProps({ index: item.value }), "aria-hidden": true }) },
  });
  let shownPage: number | undefined;
  return {
    prepare: () => ensureParts(host),
    started: () => void stage.dropStale(),
    refreshed: () => void stage.dropStale(),
    rendered(): void {
      const focused = activeElementOf(host.element);
      const hadFocus = host.element.contains(focused);
      stage.draw(() => composePages(host, stage, host.api.page, host.api.totalPages));
      stage.render(true);
      // An arrow that reaches the end is disabled, and a page may be moved or dropped.
      const isLost = focused !== activeElementOf(host.element) || focused?.matches("[data-disabled]");
      const { page, totalPages } = host.api;
      if (hadFocus && isLost)
        host.element.querySelector<HTMLElement>("[aria-current]:not([aria-current=false])")?.focus();
      const isNews = page !== (shownPage ?? page);
      // A list often has the same pages above and below it, so all share a topic.
      if (isNews) announce(host.element, translate(host, "pagination.status", { page, count: totalPages }), host.kind);
      shownPage = page;
    },
  };
}

function paging(host: PaginationHost): Hooks<Pagination> {
  let basePage = 1;
  onReturn(host, (page: number | undefined) => host.api.setPage(page ?? basePage));

  function stayInRange(): void {
    const { page, totalPages, setPage } = host.api;
    if (page > totalPages) setPage(totalPages);
  }

  return {
    props(props: Partial<PaginationProps>): void {
      const start = startOf(host);
      props.count = start.count;
      props.type = isLinked(host) ? "link" : "button";
      props.getPageUrl ??= start.linkTo;
      props.defaultPage = start.page;
      props.page &&= Math.min(props.page, Math.max(1, Math.ceil(start.count / start.pageSize)));
      if (!host.running) basePage = start.basePage;
      props.translations = {
        rootLabel: translate(host, "pagination.label"),
        ...Object.fromEntries(
          ARROWS.map((name: string) => [`${name}TriggerLabel`, translate(host, `pagination.${name}`)]),
        ),
        itemLabel: ({ page }) => translate(host, "pagination.page", { page }),
        ...props.translations,
      };
    },
    started: stayInRange,
    refreshed: stayInRange,
  };
}

export default component<Pagination>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true, props: (api, { element }) => fitRoot(element, { ...api.getRootProps() }) },
    list: {},
    item: { ...itemPart, props: itemProps, anonymous: true },
    ellipsis: { props: () => ({ "aria-hidden": true }) },
    ...Object.fromEntries(ARROWS.map((name: string) => [`${name}-trigger`, arrow(name)])),
  },
  use: [pages, paging],
});
