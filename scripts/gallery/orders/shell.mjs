/** The frame of the application's pages: sidebar, header, command palette, drawer and toasts. */
import { escapeHtml } from "../../server/http.mjs";
import { edits, icon, KEYS } from "./markup.mjs";

const PLACES = [
  ["orders.html", "list", "All orders"],
  ["orders.html?status=new", "inbox", "To pack"],
  ["orders.html?status=shipped", "van", "Shipped"],
];

const link = ([href, picture, name]) => `<a href="${href}">${icon(picture)} <span>${name}</span></a>`;

const sidebar = (name, state) => `<aside id="site" class="pw-sidebar sidebar-js" data-state="${escapeHtml(state)}">
  <div data-part="content">
    <div data-part="header">${link(["orders.html", "brand", name])}</div>
    <nav aria-label="Main">
      <h2>Sales</h2>
      <ul>${PLACES.map((place) => `<li>${link(place)}</li>`).join("")}</ul>
      <h2>Shop</h2>
      <ul>
        <li>${link(["orders-settings.html", "settings", "Settings"])}</li>
        <li>${link(["index.html", "back", "Back to the gallery"])}</li>
      </ul>
    </nav>
  </div></aside>`;

const palette = (isServed) => `<div id="commands" class="pw-command-palette command-palette-js"
  data-placeholder="Find an order or a command"${isServed ? ' data-src="orders-search.json"' : ""}>
  <button type="button" data-part="trigger" class="pw-button">${icon("search")} Search ${KEYS}</button>
  <div data-part="content"><div data-part="list">
    <div data-part="item-group"><h2>Actions</h2><a ${edits("new")} data-keywords="add create">${icon("plus")} New order</a></div>
    <div data-part="item-group"><h2>Go to</h2>
      <a href="orders.html" class="hotkey-js" data-keys="g o">${icon("list")} All orders ${KEYS}</a>
      ${PLACES.slice(1).map(link).join("")}
      <a href="orders-settings.html" class="hotkey-js" data-keys="g s" data-keywords="preferences">${icon("settings")} Settings ${KEYS}</a>
    </div>
  </div></div></div>`;

const NO_SERVER = `<p class="pw-alert">This copy has no server, so it saves nothing and its date and status filters do nothing.
  Run <code>npm start</code> in the repository for the whole application.</p>`;

/** `visit` is what the server knows of the request. The static site has none. */
export function shell({ settings, title, main, sheet = "", visit }) {
  const name = escapeHtml(settings.name);
  const flash = visit?.flash ? `<p data-part="flash" data-type="success">${escapeHtml(visit.flash)}</p>` : "";
  return `<!doctype html>
<html lang="en-GB"${settings.scheme === "auto" ? "" : ` data-theme="${settings.scheme}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="htmx-config" content='{"includeIndicatorStyles": false, "allowEval": false}'>
<title>${title} · ${name}</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="/dist/partwise.css">
<script type="module" src="/dist/partwise.js"></script>
<script defer src="htmx.js"></script>
</head>
<body class="pw-page pw-shell">
${sidebar(name, visit?.sidebar ?? "")}
<header>
  <button type="button" class="pw-button pw-button--ghost pw-button--icon hotkey-js" data-keys="[" commandfor="site" command="--toggle" aria-label="Navigation">${icon("panel")}</button>
  <nav class="pw-breadcrumb" aria-label="Breadcrumb"><ol><li><a href="orders.html">Shop</a></li><li aria-current="page">${title}</li></ol></nav>
  ${palette(!!visit)}
</header>
<main class="pw-stack pw-stack--loose">${visit ? "" : NO_SERVER}${main}</main>
<div id="editor" class="pw-drawer drawer-js" data-size="expanded"><div data-part="content"><div id="sheet" data-part="remote">${sheet}</div></div></div>
<div class="pw-toast toast-js">${flash}</div>
</body>
</html>`;
}
