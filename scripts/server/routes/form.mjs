import { readFile } from "node:fs/promises";
import { escapeHtml, readEntries, send } from "../http.mjs";

const root = new URL("../../../", import.meta.url);
const read = (path) => readFile(new URL(path, root), "utf8");
const sendScript = (response, code) => send(response, code, { type: "text/javascript; charset=utf-8" });

/** htmx swaps no answer with an error status unless it is told to. */
const HTMX_CONFIG = { responseHandling: [{ code: "[23]..|422", swap: true }] };
const LIBRARIES = {
  htmx: `<meta name="htmx-config" content='${JSON.stringify(HTMX_CONFIG)}'><script src="/vendor/htmx.js"></script>`,
  turbo: '<script type="module" src="/vendor/turbo.js"></script>',
};

const FORM = /<form[\s\S]*<\/form>/;

function fill(page, library, data, errors) {
  const action = library ? `/sign-up?with=${library}` : "/sign-up";
  return page
    .replace("</head>", `${LIBRARIES[library] ?? ""}</head>`)
    .replace(
      'action="/sign-up"',
      `action="${action}"${library === "htmx" ? ` hx-post="${action}" hx-swap="outerHTML"` : ""}`,
    )
    .replace(/(name="(user|email)"[^>]*value=")/g, (start, _, name) => start + escapeHtml(data[name] ?? ""))
    .replace(">[]<", () => `>${JSON.stringify(errors).replaceAll("<", "\\u003c")}<`);
}

async function refusalOf(page, data) {
  // Imported late, so that the server starts before the first build.
  const { compile } = await import("partwise/schema");
  const check = await compile(JSON.parse(page.match(/<script[^>]*data-schema="sign-up">([^<]*)/)[1]));
  const isTaken = data.user?.toLowerCase() === "ada";
  return [...check(data), ...(isTaken ? [{ path: "/user", message: "That name is taken." }] : [])];
}

export default {
  /** The server of `form-server.html`. It answers 422 with the form again, and the errors in a JSON script. */
  async "/sign-up"(request, response, url) {
    const page = await read("html-demos/form-server.html");
    const wanted = url.searchParams.get("with");
    const library = Object.hasOwn(LIBRARIES, wanted) ? wanted : "";
    const welcome = '<p id="welcome">Welcome aboard.</p>';
    if (request.method !== "POST") {
      const html = fill(page, library, {}, []);
      return send(response, url.searchParams.has("done") ? html.replace(FORM, welcome) : html);
    }
    const data = Object.fromEntries((await readEntries(request, url)).filter(([, value]) => `${value}`.trim()));
    const errors = await refusalOf(page, data);
    const isFragment = request.headers["hx-request"];
    if (errors.length) {
      const html = fill(page, library, data, errors);
      send(response, isFragment ? html.match(FORM)[0] : html, { status: 422 });
    } else if (isFragment) send(response, welcome);
    else send(response, "", { status: 303, headers: { location: `/sign-up?with=${library}&done` } });
  },
  "/vendor/htmx.js": async (_, response) => sendScript(response, await read("node_modules/htmx2/dist/htmx.min.js")),
  "/vendor/turbo.js": async (_, response) =>
    sendScript(response, await read("node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js")),
  async "/vendor/zod.js"(_, response) {
    const { build } = await import("esbuild");
    const stdin = { contents: 'export { z } from "zod";', resolveDir: import.meta.dirname };
    sendScript(response, (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles[0].text);
  },
};
