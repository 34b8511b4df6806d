/** Writes the gallery as static files, to `site/` or the folder that is named. Examples that post need the demo server. */
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeLlmsText } from "./build/llms.mjs";
import { ordersFiles } from "./gallery/orders.mjs";
import { pageNames, renderPage } from "./gallery/pages.mjs";

const root = join(import.meta.dirname, "..");
const out = resolve(process.argv[2] ?? join(root, "site"));
mkdirSync(out, { recursive: true });
cpSync(join(root, "html-demos"), out, { recursive: true });
for (const path of ["chunks", "partwise.js", "partwise.js.map", "partwise.css"])
  cpSync(join(root, "dist", path), join(out, "dist", path), { recursive: true });
for (const name of pageNames())
  writeFileSync(join(out, `${name}.html`), (await renderPage(name)).replace(/="\/(dist|pagefind)\//g, '="./$1/'));
for (const [name, text] of Object.entries(ordersFiles()))
  writeFileSync(join(out, name), text.replace(/="\/dist\//g, '="./dist/'));
// The manual's pages, which `llms.txt` links to.
for (const path of ["README.md", "docs", "examples/README.md"])
  cpSync(join(root, path), join(out, path), { recursive: true });
writeLlmsText(out);
// Site search's index, of the pages just written.
const pagefind = await import("pagefind");
const { index } = await pagefind.createIndex();
await index.addDirectory({ path: out });
await index.writeFiles({ outputPath: join(out, "pagefind") });
await pagefind.close();
console.log(`Wrote the gallery to ${out}`);
