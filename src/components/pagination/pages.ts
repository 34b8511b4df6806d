/** Adopts the links that the server printed, or generates the pages and the arrows around them. */
import type { PartDeclaration } from "../../core/declaration.js";
import { element, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { unfenced } from "../../core/runtime/ownership.js";
import type { Pieces } from "../../families/collection/pieces.js";
import { listedPages } from "./range.js";
import type { Pagination, PaginationHost } from "./types.js";

export const ARROWS = ["first", "prev", "next", "last"];

/** Links unless the author wrote buttons or asked for them. */
export function isLinked(host: PaginationHost): boolean {
  const button = [...host.element.querySelectorAll("button[data-part]")].some((each: Element) => !isGenerated(each));
  return (host.options.type ?? (button ? "button" : "link")) === "link";
}

const tagOf = (host: PaginationHost): "a" | "button" => (isLinked(host) ? "a" : "button");

export const itemPart: PartDeclaration<Pagination> = {
  options: {
    /** The number of the page that the item leads to. @default the number in its text */
    value: "text",
  },
  read: (item: object, element: HTMLElement) =>
    void Object.assign(item, { value: element.textContent.trim(), ...item }),
};

function adoptLinks(host: PaginationHost): void {
  for (const link of unfenced(host.element, "a,[aria-current]")) {
    if (authored(link, "data-part") || isGenerated(link)) continue;
    const arrow = ARROWS.find((name: string) => link.matches(`[rel~=${name}]`));
    if (arrow || /^\d+$/.test(link.textContent.trim())) host.claim(link, arrow ? `${arrow}-trigger` : "item");
  }
}

export function ensureParts(host: PaginationHost): void {
  adoptLinks(host);
  if (host.find("item").length) return;
  const tag = tagOf(host);
  for (const made of [...host.find("prev-trigger"), ...host.find("next-trigger")]) {
    if (isGenerated(made) && made.localName !== tag) made.remove();
  }
  const [next] = [...host.find("next-trigger"), ...host.find("last-trigger")];
  const list = host.ensure("list", { tag: "span", place: next && ((made) => next.before(made)) }) as HTMLElement;
  host.ensure("prev-trigger", { tag, place: (made) => list.before(made) });
  host.ensure("next-trigger", { tag, place: (made) => list.after(made) });
}

/** Lists the pages around one, unless the author wrote the items. */
export function composePages(host: PaginationHost, pieces: Pieces<Pagination>, page: number, total: number): void {
  const list = host.first("list");
  if (!list || host.parts("item").length) return;
  const format = new Intl.NumberFormat(host.options.locale || undefined, { useGrouping: false });
  const tag = tagOf(host);
  const listed = listedPages(page, total, host.options).map((value: number | null, index: number) => {
    if (value === null)
      return pieces.piece(index, { value: index }, () => element("span", { "data-part": "ellipsis" }, "…"));
    const text = format.format(value);
    return pieces.piece(`${tag} ${text}`, { value }, () => element(tag, { "data-part": "item" }, text));
  });
  pieces.place(list, listed);
}
