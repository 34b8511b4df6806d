/** The frame of every gallery page: header, search, settings and navigation. */
import { demoNames, readDemo } from "../examples.mjs";
import { escapeHtml } from "../server/http.mjs";
import { search } from "./search.mjs";

/** A demo goes into the first group that matches its name. */
const GROUPS = {
  Forms: /^form/,
  Fields: /checkbox|radio|switch|-input|character-count|editable|slider|rating|upload|signature/,
  Pickers: /select|combobox|picker|listbox/,
  Actions: /^menu(bar)?$|toolbar|toggle|palette|hotkey|confirm|clipboard/,
  Overlays: /dialog|sheet|drawer|popover|tooltip|card|toast|panel/,
  Navigation: /tabs|tree|steps|pagination|navigation|sidebar|search/,
  Layout: /layout|accordion|collapsible|splitter|carousel/,
  "Data and status": /./,
};
const LANGUAGES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
  it: "Italiano",
  nl: "Nederlands",
  pt: "Português",
  da: "Dansk",
  nb: "Norsk",
  sv: "Svenska",
  fi: "Suomi",
};

export const groupedDemos = () => {
  const demos = demoNames().map(readDemo);
  const groupOf = ({ name }) => Object.keys(GROUPS).find((group) => GROUPS[group].test(name));
  return Object.keys(GROUPS).map((group) => [group, demos.filter((demo) => groupOf(demo) === group)]);
};

export const jsonScript = (attribute, data) =>
  `<script type="application/json" ${attribute}>${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;

const START = [
  { name: "index", title: "Overview" },
  { name: "orders", title: "An application" },
  { name: "tokens", title: "Token editor" },
];

function navigation(groups, current) {
  const open = groups.find(([, pages]) => pages.some(({ name }) => name === current))[0];
  const link = ({ name, title }) =>
    `<li><a href="${name}.html"${name === current ? ' aria-current="page"' : ""}>${title}</a></li>`;
  const items = groups.map(
    ([group, pages]) => `<div data-part="item" data-value="${group}"${group === open ? ' data-state="open"' : ""}>
      <button type="button" data-part="item-trigger">${group} <span data-part="item-indicator"></span></button>
      <div data-part="item-content"><ul>${pages.map(link).join("")}</ul></div></div>`,
  );
  const data = groups.flatMap(([group, pages]) => ({
    type: "group",
    name: group,
    children: pages.map(({ name, title }) => ({
      id: name,
      name: title,
      href: `${name}.html`,
      selected: name === current,
    })),
  }));
  return `<nav aria-label="Gallery">
    <div id="site-sections" class="accordion accordion--sm accordion-js" data-multiple data-default-value="${open}">${items.join("")}</div>
    <div id="site-pages" class="menu menu-js" data-json="site-pages"><button type="button" data-part="trigger">Pages <span data-part="indicator"></span></button></div>
    ${jsonScript('data-menu="site-pages"', data)}</nav>`;
}

function setting(name, label, choices) {
  const items = Object.entries(choices).map(
    ([value, text], index) =>
      `<div data-part="item" data-value="${value}"${index ? "" : " data-checked"}>${text}</div>`,
  );
  return `<div data-part="item-group" data-type="radio" data-name="${name}"><div data-part="item-group-label">${label}</div>${items.join("")}</div>`;
}

function settings() {
  const menu = (label, ...groups) => `<div class="menu menu--sm menu-js" data-placement="bottom-end">
    <button type="button" data-part="trigger">${label} <span data-part="indicator"></span></button>
    <div data-part="positioner"><div data-part="content">${groups.join('<hr data-part="separator">')}</div></div></div>`;
  return `<form id="site-settings" class="pw-row">
    ${menu("Theme", setting("scheme", "Mode", { auto: "System", light: "Light", dark: "Dark" }), setting("theme", "Tokens", { default: "Default", paper: "Paper", lagoon: "Lagoon" }))}
    ${menu("Direction", setting("dir", "Examples run", { ltr: "Left to right", rtl: "Right to left" }))}
    ${menu("Language", setting("lang", "Examples speak", LANGUAGES))}</form>`;
}

export function layout({ name, title, main, head = "" }) {
  const groups = [["Start", START], ...groupedDemos()];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Partwise</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="/dist/partwise.css">
<link rel="stylesheet" href="assets/demo.css">
<link rel="stylesheet" href="assets/gallery/gallery.css">
<script type="module" src="/dist/partwise.js"></script>
<script type="module" src="assets/gallery/gallery.js"></script>
${head}
</head>
<body class="site">
<header>
  <a class="skip-link" href="#site-main">Skip to content</a>
  <a class="site-name" href="index.html"><img src="assets/icon.svg" alt="" width="24" height="24"> Partwise</a>
  ${search(groups, name)}
  ${settings()}
</header>
${navigation(groups, name)}
<main id="site-main">${main}</main>
</body>
</html>`;
}

/** Highlighted code with a copy button. */
export function sourceBlock(id, label, language, text) {
  return `<div class="site-source">
    <pre tabindex="0" role="group" aria-label="${label}"><code id="${id}" class="code code-js" data-lang="${language}">${escapeHtml(text)}</code></pre>
    <div id="${id}-copy" class="clipboard clipboard--sm clipboard-js" data-value="${escapeHtml(text)}">
      <button type="button" data-part="trigger"><span data-copy>Copy</span><span data-copied>Copied</span></button>
    </div></div>`;
}
