/** The gallery's application: a back office on htmx, with no script or stylesheet of its own. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { sampleShop } from "./orders/data.mjs";
import { editor } from "./orders/editor.mjs";
import { list } from "./orders/list.mjs";
import { settingsForm } from "./orders/settings.mjs";
import { shell } from "./orders/shell.mjs";

export const ordersPage = (shop = sampleShop(), visit, sheet) =>
  shell({ settings: shop.settings, title: "Orders", main: list(shop, visit?.query), sheet, visit });

export const settingsPage = ({ settings } = sampleShop(), visit) =>
  shell({ settings, title: "Settings", main: settingsForm(settings), visit });

export const htmxSource = () => readFileSync(createRequire(import.meta.url).resolve("htmx2/dist/htmx.min.js"), "utf8");

/** What a static site needs beside `orders.html`, by file name. */
export const ordersFiles = () => ({
  "orders-settings.html": settingsPage(),
  "orders-edit.html": editor(),
  "htmx.js": htmxSource(),
});
