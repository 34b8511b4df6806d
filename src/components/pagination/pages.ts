/** Adopts the links that the server printed, or generates the pages and the arrows around them. */
import type * as zag from "@zag-js/pagination";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { Stage } from "../../families/collection/stage.js";
import type { Pagination, PaginationHost, PaginationPart } from "./types.js";

export const ARROWS = ["first", "prev", "next", "last"];

/** Links unless the author wrote buttons or asked for them. */
export function isLinked(host: PaginationHost): boolean {
  const button = [...host.element.querySelectorAll("button[data-part]")].some((each: Element) => !isGenerated(each));
  return (host.options.type ?? (button ? "button" : "link")) === "link";
}

export function pages(
  host: PaginationHost,
  itemProps: (api: zag.Api, part: PaginationPart, host: PaginationHost) => PartProps,
): Hooks<Pagination> {
  const stage = new Stage<Pagination>(host, {
    item: { props: itemProps },
    ellipsis: { props: (api, { item }) => ({ ...api.getEllipsisProps({ index: item.value }), "aria-hidden": true }) },
  });
  const tag = (): "a" | "button" => (isLinked(host) ? "a" : "button");

  function adoptLinks(): void {
    for (const link of unfenced(host.element, "a,[aria-current]")) {
      if (authored(link, "data-part") || isGenerated(link)) continue;
      const arrow = ARROWS.find((name: string) => link.matches(`[rel~=${name}]`));
      if (arrow || /^\d+$/.test(link.textContent.trim())) host.claim(link, arrow ? `${arrow}-trigger` : "item");
    }
  }

  function compose(list: HTMLElement): void {
    const format = new Intl.NumberFormat(host.options.locale || undefined, { useGrouping: false });
    const name = tag();
    const pieces = host.api.pages.map((page, index: number) =>
      page.type === "page"
        ? stage.piece(`${name} ${format.format(page.value)}`, page, () =>
            element(name, { "data-part": "item" }, format.format(page.value)),
          )
        : stage.piece(index, { value: index }, () => element("span", { "data-part": "ellipsis" }, "…")),
    );
    stage.place(list, pieces);
  }

  return {
    prepare(): void {
      adoptLinks();
      if (host.find("item").length) return;
      for (const made of [...host.find("prev-trigger"), ...host.find("next-trigger")]) {
        if (isGenerated(made) && made.localName !== tag()) made.remove();
      }
      const [next] = [...host.find("next-trigger"), ...host.find("last-trigger")];
      const list = host.ensure("list", { tag: "span", place: next && ((made) => next.before(made)) }) as HTMLElement;
      host.ensure("prev-trigger", { tag: tag(), place: (made) => list.before(made) });
      host.ensure("next-trigger", { tag: tag(), place: (made) => list.after(made) });
    },
    refreshed(): void {
      if (host.morphed) stage.draw();
    },
    part({ name, element }: PaginationPart, props: PartProps): void {
      if (name.endsWith("-trigger") && isGenerated(element)) props.children = name === "prev-trigger" ? "‹" : "›";
    },
    rendered(): void {
      const list = host.first("list");
      const focused = activeElementOf(host.element);
      const hadFocus = host.element.contains(focused);
      stage.draw(() => list && !host.parts("item").length && compose(list));
      stage.render(true);
      // An arrow that reaches the end is disabled, and a page may be moved or dropped.
      const isLost = focused !== activeElementOf(host.element) || focused?.matches("[data-disabled]");
      if (hadFocus && isLost) host.element.querySelector<HTMLElement>("[aria-current]")?.focus();
    },
  };
}
