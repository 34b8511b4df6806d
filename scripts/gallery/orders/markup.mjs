/** Small pieces of markup that the application's pages share. */
import { escapeHtml } from "../../server/http.mjs";
import { STATUSES } from "./data.mjs";

const PATHS = {
  brand: "M2 5l6-3 6 3v6l-6 3-6-3zM2 5l6 3 6-3M8 8v6",
  list: "M5.5 4H14M5.5 8H14M5.5 12H14M2 4h1M2 8h1M2 12h1",
  inbox: "M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 2h3l1-2H14",
  van: "M1.5 4h8v7h-8zM9.5 6.5h3l2 2.5v2h-5M3 12.5h2.5M10.5 12.5H13",
  settings: "M2 5h12M2 11h12M6 3v4M10 9v4",
  back: "M13 8H3M7 4L3 8l4 4",
  panel: "M2 3h12v10H2zM6 3v10",
  search: "M2.5 7a4.5 4.5 0 109 0 4.5 4.5 0 10-9 0M10.5 10.5L14 14",
  plus: "M8 3v10M3 8h10",
  more: "M2.4 8a.6.6 0 101.2 0 .6.6 0 10-1.2 0M7.4 8a.6.6 0 101.2 0 .6.6 0 10-1.2 0M12.4 8a.6.6 0 101.2 0 .6.6 0 10-1.2 0",
  cross: "M4 4l8 8M12 4l-8 8",
};

export const icon = (name) =>
  `<svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;

export const KEYS = '<kbd data-part="kbd" class="pw-kbd"></kbd>';

/** `choices` maps a value to its label, or to a list that starts with it. */
export const options = (choices, chosen) =>
  Object.entries(choices)
    .map(
      ([value, label]) =>
        `<option value="${value}"${value === chosen ? " selected" : ""}>${[label].flat()[0]}</option>`,
    )
    .join("");

export const statusBadge = (status) =>
  `<span class="pw-badge pw-badge--${STATUSES[status][1]}">${STATUSES[status][0]}</span>`;

/** The attributes of a link that loads an order's form into the drawer. Without htmx, it loads a page with the drawer open. */
export const edits = (id) => `href="orders.html?edit=${id}" hx-get="orders-edit.html?order=${id}" hx-target="#sheet"`;

export const value = (text) => `value="${escapeHtml(text ?? "")}"`;
