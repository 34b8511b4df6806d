import { escapeHtml, readEntries, send } from "../http.mjs";

export default {
  /** Shows what a form posted. */
  async "/echo"(request, response, url) {
    const entries = await readEntries(request, url);
    const lines = entries.map(([name, value]) => `${name}=${typeof value === "string" ? value : value.name}`);
    const body = `<main><h1>Posted</h1><pre id="posted">${escapeHtml(lines.join("\n"))}</pre></main>`;
    send(response, `<!doctype html><html lang="en"><title>Posted</title><link rel="icon" href="data:,">${body}</html>`);
  },
};
