/** What a header says about sorting, and the button that it gets. */
import { isElement, matches } from "../../core/runtime/dom.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import type { Column, Model } from "./model.js";
import type { Direction, TableHost } from "./types.js";
import { SORTS, type Sort } from "./values/ranks.js";

/** With one of these in it, a header asks the server for its order. */
const ASKS_SERVER = "a[href],button:is([name],[formaction]),[hx-get],[hx-post],[data-hx-get],[data-hx-post]";
/** No button may hold these. */
const INTERACTIVE = "a[href],button,input,select,textarea,[tabindex],[class*='-js']";

const isOrHas = (node: Node, selector: string): boolean =>
  isElement(node) && (matches(node, selector) || !!node.querySelector(selector));

const isSortable = (header: Element): boolean =>
  !/^(false|0|no|off|none)$/i.test(header.getAttribute("data-sort")?.trim() ?? "no");

/** A menu or tooltip beside the header's text may hold links of its own. */
export function serverControlOf({ header }: Column): Element | undefined {
  if (!isSortable(header) || header.querySelector("[data-part=sort-trigger]")) return;
  const isOwn = (control: Element): boolean => !header.contains(control.closest("[data-part$=content]"));
  return [...header.querySelectorAll(ASKS_SERVER)].find(isOwn);
}

export const sortsInPage = (column: Column): boolean => isSortable(column.header) && !serverControlOf(column);

export function declaredSort(host: TableHost, { header, label }: Column): Sort | undefined {
  const word = header.getAttribute("data-sort")?.trim().toLowerCase() ?? "";
  if (SORTS.includes(word as Sort)) return word as Sort;
  if (!/^(|true|1|yes|on|data-sort)$/.test(word))
    host.report(`the column "${label}" has data-sort="${word}"; expected no value, or one of ${SORTS.join(", ")}`);
}

export interface Order {
  column: Column;
  direction: Direction;
}

/** The order that the server says its rows are in. */
export function printedOrder({ columns }: Model): Order | undefined {
  for (const column of columns) {
    const direction = authored(column.header, "aria-sort");
    if (direction === "ascending" || direction === "descending") return { column, direction };
  }
}

export function orderNamed({ columns }: Model, sort: string | null): Order | undefined {
  const find = (name?: string | null): Column | undefined =>
    columns.find((column: Column) => column.name === name && sortsInPage(column));
  const rising = find(sort);
  const column = rising ?? (sort?.[0] === "-" ? find(sort.slice(1)) : undefined);
  return column && { column, direction: rising ? "ascending" : "descending" };
}

export const nameOf = (order?: Order): string | null =>
  order ? `${order.direction === "descending" ? "-" : ""}${order.column.name}` : null;

/** Puts a button around the header's text, and leaves any control that follows the text beside it. */
export function ensureTrigger(host: TableHost, { header }: Column): void {
  host.ensure("sort-trigger", {
    within: header,
    tag: "button",
    place(button: HTMLElement): void {
      const nodes = [...header.childNodes];
      const control = nodes.findIndex((node: Node) => isOrHas(node, INTERACTIVE));
      button.setAttribute(GENERATED, "wrapper");
      button.append(...(control < 0 ? nodes : nodes.slice(0, control)));
      header.prepend(button);
    },
  });
}
