import { readFile, rm, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { send } from "../http.mjs";

const DEMOS = fileURLToPath(new URL("../../../html-demos", import.meta.url));
const OUTPUT = `${DEMOS}/pagefind`;

async function buildIndex() {
  const pagefind = await import("pagefind");
  await rm(OUTPUT, { recursive: true, force: true });
  const { index } = await pagefind.createIndex();
  await index.addDirectory({ path: DEMOS });
  await index.writeFiles({ outputPath: OUTPUT });
  await pagefind.close();
  await writeFile(`${OUTPUT}/.gitignore`, "*\n");
  return readFile(`${OUTPUT}/pagefind.js`);
}

let built;

export default {
  /** Indexes the demo pages when the site search first asks. The module then fetches the other files itself. */
  async "/pagefind/pagefind.js"(_, response) {
    built ??= buildIndex();
    send(response, await built, { type: "text/javascript; charset=utf-8" });
  },
};
