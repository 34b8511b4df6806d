import * as zag from "@zag-js/pagination";
import { opensElsewhere } from "../../core/behaviours/location.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import type { Hooks, PartDeclaration, PartProps } from "../../core/declaration.js";
import { isSafeUrl } from "../../core/json/nodes.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { windowOf } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { ARROWS, isLinked, pages } from "./pages.js";
import type { Pagination, PaginationHost, PaginationPart, PaginationProps } from "./types.js";
import { pageOfUrl, urlOfPage } from "./urls.js";

function asLink(props: PartProps, { element }: PaginationPart, host: PaginationHost, page: number): PartProps {
  if (host.api.type !== "link") return props;
  const isDisabled = props["data-disabled"] !== undefined;
  // A link that the server printed keeps its URL.
  if (authored(element, "href") !== null || element.localName !== "a") props.href = undefined;
  props.onClick = (event: MouseEvent): void => {
    if (isDisabled) event.preventDefault();
    // The browser reads `href` after the listeners, by when a new page would have changed it.
    else if (!opensElsewhere(event)) setTimeout(() => host.api.setPage(page));
  };
  return props;
}

function itemProps(api: zag.Api, part: PaginationPart, host: PaginationHost): PartProps {
  const props: PartProps = { ...api.getItemProps({ type: "page", value: Number(part.item.value) }) };
  if (!part.element.matches("a,button")) props["aria-label"] = undefined;
  if (authored(part.element, "aria-current")) props["aria-current"] ??= "false";
  return asLink(props, part, host, Number(part.item.value));
}

function arrow(name: string): PartDeclaration<Pagination> {
  const getter = `get${name[0]?.toUpperCase()}${name.slice(1)}TriggerProps` as "getPrevTriggerProps";
  return {
    anonymous: true,
    props(api: zag.Api, part: PaginationPart, host: PaginationHost): PartProps {
      const props: PartProps = { ...api[getter]() };
      if (props.href) props.rel = authored(part.element, "rel") ?? name;
      // Words of the author's are the name, which a label would hide from voice control.
      if (/\p{L}/u.test(part.element.textContent)) props["aria-label"] = undefined;
      const targets: Record<string, number> = { first: 1, prev: api.page - 1, next: api.page + 1 };
      return asLink(props, part, host, targets[name] ?? api.totalPages);
    },
  };
}

function paging(host: PaginationHost): Hooks<Pagination> {
  let startPage = 1;
  const urlPage = (): number | undefined => (isLinked(host) ? pageOfUrl(host.options, location.href) : undefined);

  // Back may bring the page out of the browser's cache as it was just after the click.
  for (const type of ["pageshow", "popstate"]) {
    host.listen(windowOf(host.element), type, (event: Event) => {
      const isReturn = type === "popstate" || (event as PageTransitionEvent).persisted;
      if (isReturn && isLinked(host)) host.api.setPage(urlPage() ?? startPage);
    });
  }

  return {
    props(props: Partial<PaginationProps>): void {
      const items = host.parts("item");
      const current = items.find(({ element }: PaginationPart) => authored(element, "aria-current"));
      const size = props.defaultPageSize ?? 10;
      const printed = Math.max(1, ...items.map(({ item }: PaginationPart) => Number(item.value) || 0));
      const isSafe = !props.pageUrl || isSafeUrl(props.pageUrl);
      if (!isSafe) host.report(`data-page-url is "${props.pageUrl}"; expected an http, https or relative URL`);
      props.count ??= (props.totalPages ?? printed) * size;
      props.type = isLinked(host) ? "link" : "button";
      props.getPageUrl ??= ({ page, pageSize }) => urlOfPage(isSafe ? host.options : {}, page, pageSize, location.href);
      const given = props.defaultPage ?? (current && Number(current.item.value));
      const last = Math.max(1, Math.ceil(props.count / size));
      props.defaultPage = Math.min(given ?? urlPage() ?? 1, last);
      props.page &&= Math.min(props.page, last);
      if (!host.running) startPage = Math.min(given ?? 1, last);
      props.translations = {
        rootLabel: translate(host, "pagination.label"),
        ...Object.fromEntries(
          ARROWS.map((name: string) => [`${name}TriggerLabel`, translate(host, `pagination.${name}`)]),
        ),
        itemLabel: ({ page }) => translate(host, "pagination.page", { page }),
        ...props.translations,
      };
    },
    refreshed(): void {
      const { page, totalPages, setPage } = host.api;
      if (page > totalPages) setPage(totalPages);
    },
    part({ name, element }: PaginationPart, props: PartProps): void {
      if (name === "root" && !element.closest("nav")) props.role = "navigation";
      else if (name === "root" && element.localName !== "nav") props["aria-label"] = undefined;
    },
  };
}

export default component<Pagination>({
  machine: zag.machine,
  connect: zag.connect,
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
  parts: {
    root: { anonymous: true },
    list: {},
    item: {
      options: { value: "text" },
      read: (item: object, element: HTMLElement) =>
        void Object.assign(item, { value: element.textContent.trim(), ...item }),
      props: itemProps,
      anonymous: true,
    },
    ellipsis: { props: () => ({ "aria-hidden": true }) },
    ...Object.fromEntries(ARROWS.map((name: string) => [`${name}-trigger`, arrow(name)])),
  },
  use: [(host: PaginationHost) => pages(host, itemProps), paging],
});
