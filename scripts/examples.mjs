import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const folder = join(import.meta.dirname, "../html-demos");

export const demoNames = () =>
  readdirSync(folder)
    .flatMap((file) => file.match(/^(.*)\.html$/)?.[1] ?? [])
    .sort();

const SECTION = /<section\s+data-example="([^"]+)"(?:"[^"]*"|[^">])*>\s*<h2>(.*?)<\/h2>\n([\s\S]*?)\n {6}<\/section>/g;

/** A demo page, with the exact markup of each example. */
export function readDemo(name) {
  const html = readFileSync(join(folder, `${name}.html`), "utf8");
  const [, title, lead = ""] = html.match(/<h1>(.*?)<\/h1>\s*(?:<p>([\s\S]*?)<\/p>)?/);
  const head = html.slice(0, html.indexOf("</head>"));
  return {
    name,
    html,
    title,
    lead,
    /** Scripts and stylesheets beyond those that every demo has. */
    extras: (head.match(/<(script|link)\b[^>]*>(<\/script>)?/g) ?? []).filter(
      (tag) => !/partwise\.|demo\.css|icon\.svg/.test(tag),
    ),
    examples: [...html.matchAll(SECTION)].map(([, id, heading, body]) => ({
      id,
      heading,
      source: body.replace(/^ {8}/gm, ""),
    })),
  };
}
