import { pageNames, renderPage } from "../../gallery/pages.mjs";
import { redirect, send } from "../http.mjs";

// The orders page has a route of its own.
const pages = pageNames()
  .filter((name) => name !== "orders")
  .map((name) => [`/gallery/${name}.html`, async (_, response) => send(response, await renderPage(name))]);

export default {
  "/": (_, response) => redirect(response, "/gallery/index.html"),
  ...Object.fromEntries(pages),
};
