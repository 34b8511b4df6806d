/** The demo server: `html-demos/` at the root, `dist/`, and the routes in `routes/`. It listens on loopback only. */
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";

export const projectRoot = join(import.meta.dirname, "../..");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Each file in `routes/` exports a map from path to `(request, response, url) => void`. */
async function loadRoutes() {
  const files = readdirSync(join(import.meta.dirname, "routes"));
  const modules = await Promise.all(
    files.map((file) => import(pathToFileURL(join(import.meta.dirname, "routes", file)).href)),
  );
  return Object.assign({}, ...modules.map((module) => module.default));
}

async function sendFile(response, pathname, folders) {
  const path = normalize(decodeURIComponent(pathname.endsWith("/") ? `${pathname}index.html` : pathname));
  const [, first] = path.split(/[\\/]/);
  const file = join(projectRoot, folders.includes(first) ? "" : "html-demos", path);
  const body = await readFile(file).catch(() => undefined);
  response.writeHead(body ? 200 : 404, {
    "content-type": body ? (TYPES[extname(file)] ?? "application/octet-stream") : "text/plain",
    // The script may be loaded from another origin, as from a CDN.
    ...(first === "dist" && { "access-control-allow-origin": "*" }),
  });
  response.end(body ?? "Not found");
}

/** `intercept` sees each request first, and returns true when it has answered. */
export async function startServer({ port = 0, folders = ["dist"], intercept } = {}) {
  const routes = await loadRoutes();
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, "http://localhost");
      if (await intercept?.(request, response, url)) return;
      if (routes[url.pathname]) await routes[url.pathname](request, response, url);
      else await sendFile(response, url.pathname.replace(/^\/gallery\//, "/"), folders);
    } catch (error) {
      if (!response.headersSent) response.writeHead(500, { "content-type": "text/plain" });
      response.end(String(error));
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
