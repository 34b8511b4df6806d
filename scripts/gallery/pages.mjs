/** The gallery's pages, made from `html-demos/`. */
import { readDeclarations } from "../declarations.mjs";
import { demoNames, readDemo } from "../examples.mjs";
import { jsonScript, layout, sourceBlock } from "./layout.mjs";
import { ordersPage } from "./orders.mjs";
import { overview } from "./overview.mjs";

let eventNames;

async function demoPage({ name, title, lead, examples, extras }) {
  eventNames ??= readDeclarations().then((all) => all.flatMap(({ events }) => events.map((event) => event.name)));
  const sections = examples.map(
    ({ id, heading, source }) => `<section><h2>${heading}</h2><div class="site-example">
      <div class="site-live" data-example="${id}">\n${source}\n</div>
      ${sourceBlock(`source-${id}`, `Source: ${heading.replace(/<.*?>|"/g, "")}`, "html", source)}
      <ol class="site-log" aria-label="Events"></ol></div></section>`,
  );
  const main = `<h1>${title}</h1><p class="site-lead">${lead}</p>${sections.join("")}${jsonScript('id="site-events"', await eventNames)}`;
  return layout({ name, title, main, head: extras.join("\n") });
}

function tokenEditor() {
  const slider = (name, label, attributes) =>
    `<label for="token-${name}">${label}</label><div class="slider slider-js"><input id="token-${name}" type="range" name="${name}" ${attributes}></div>`;
  const colour = (name, label, value) =>
    `<label for="token-${name}">${label}</label><div class="color-picker color-picker-js"><input id="token-${name}" type="color" name="${name}" value="${value}"></div>`;
  const samples = ["menu", "date-picker", "checkbox", "tabs"].map((name) => readDemo(name).examples[0].source);
  const main = `<h1>Token editor</h1><p class="site-lead">A few tokens restyle everything. Copy the result into your stylesheet.</p>
    <div class="site-example"><div class="site-live pw-stack">${samples.join("\n")}</div>
    <div><form id="site-tokens">
      ${colour("light", "Accent, light", "#4f46e5")}${colour("dark", "Accent, dark", "#a5b4fc")}
      ${slider("radius", "Radius", 'min="0" max="1.25" step="0.125" value="0.5"')}
      ${slider("density", "Density", 'min="0.75" max="1.375" step="0.125" value="1"')}
    </form>${sourceBlock("token-css", "Your tokens", "css", "")}</div></div>`;
  return layout({
    name: "tokens",
    title: "Token editor",
    main,
    head: '<script type="module" src="assets/gallery/tokens.js"></script>',
  });
}

const OWN = { index: overview, tokens: tokenEditor, orders: ordersPage };

export const pageNames = () => [...Object.keys(OWN), ...demoNames()];

export const renderPage = (name) => (Object.hasOwn(OWN, name) ? OWN[name]() : demoPage(readDemo(name)));
