import { readdirSync } from "node:fs";
import { send } from "../http.mjs";

export default {
  /** Lists the demo pages. */
  "/"(_, response) {
    const pages = readdirSync(new URL("../../../html-demos", import.meta.url)).filter((file) => file.endsWith(".html"));
    const links = pages.map((file) => `<li><a href="${file}">${file.replace(".html", "")}</a></li>`).join("");
    const head = '<title>Partwise</title><link rel="stylesheet" href="assets/demo.css">';
    send(response, `<!doctype html><html lang="en">${head}<main><h1>Partwise</h1><ul>${links}</ul></main></html>`);
  },
};
