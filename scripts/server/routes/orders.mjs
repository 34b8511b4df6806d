/** The server of the gallery's application. Each browser gets a shop of its own, which lives in memory. */
import { randomUUID } from "node:crypto";
import { ORDER_SCHEMA, sampleShop } from "../../gallery/orders/data.mjs";
import { editor } from "../../gallery/orders/editor.mjs";
import { CURRENCIES, SCHEMES } from "../../gallery/orders/settings.mjs";
import { htmxSource, ordersPage, settingsPage } from "../../gallery/orders.mjs";
import { readEntries, redirect, send, sendJson } from "../http.mjs";

const shops = new Map();

const cookieOf = (request, name) => request.headers.cookie?.match(`(?:^|; )${name}=([^;]*)`)?.[1];

/** Gives a handler the visitor's shop, and the ways to answer. */
const route = (handle) => async (request, response, url) => {
  let key = cookieOf(request, "shop");
  if (!shops.has(key)) {
    key = randomUUID();
    shops.set(key, sampleShop());
    response.setHeader("set-cookie", `shop=${key}; Path=/gallery; HttpOnly; SameSite=Lax`);
  }
  response.setHeader("cache-control", "no-store");
  const shop = shops.get(key);
  const isHtmx = !!request.headers["hx-request"];
  const query = Object.fromEntries(url.searchParams);
  const visit = { query, sidebar: cookieOf(request, "pw-sidebar-site"), flash: shop.flash };
  shop.flash = undefined;

  function done(message, page = "orders.html", commands = {}) {
    const events = { "toast:create": { title: message, type: "success" }, "orders-changed": true, ...commands };
    if (isHtmx) return send(response, "", { status: 204, headers: { "hx-trigger": JSON.stringify(events) } });
    shop.flash = message;
    redirect(response, page);
  }

  const posted = request.method === "POST" ? new URLSearchParams(await readEntries(request, url)) : undefined;
  await handle({ shop, visit, posted, isHtmx, response, done });
};

const findOrder = ({ orders }, id) => orders.find((order) => `${order.id}` === id);

function orderIn(posted) {
  const lines = [];
  for (let index = 0; posted.has(`lines[${index}][product]`); index++) {
    const [product, quantity] = ["product", "quantity"].map((key) => posted.get(`lines[${index}][${key}]`));
    lines.push({ product, quantity: Number(quantity) });
  }
  return {
    ...Object.fromEntries(["customer", "due", "status", "note"].map((key) => [key, posted.get(key) ?? ""])),
    lines,
  };
}

async function problemsOf(order, others) {
  // Imported late, so that the server starts before the first build.
  const { compile } = await import("partwise/schema");
  const isDouble = others.some(({ customer, due }) => customer === order.customer && due === order.due);
  const double = { path: "/due", message: "This customer already has an order for that day." };
  return [...(await compile(ORDER_SCHEMA))(order), ...(isDouble ? [double] : [])];
}

export default {
  "/gallery/htmx.js": (_, response) => send(response, htmxSource(), { type: "text/javascript; charset=utf-8" }),

  "/gallery/orders.html": route(({ shop, visit, response }) => {
    const { edit } = visit.query;
    send(response, ordersPage(shop, visit, edit && editor(findOrder(shop, edit))));
  }),

  "/gallery/orders-edit.html": route(async ({ shop, visit, posted, isHtmx, response, done }) => {
    const stored = findOrder(shop, visit.query.order);
    const show = (form, status) => send(response, isHtmx ? form : ordersPage(shop, visit, form), { status });
    if (!posted) return show(editor(stored));
    const order = orderIn(posted);
    const others = shop.orders.filter((each) => each !== stored);
    const errors = await problemsOf(order, others);
    if (errors.length) return show(editor({ ...order, id: stored?.id }, errors), 422);
    const id = stored?.id ?? Math.max(1040, ...others.map((each) => each.id)) + 1;
    if (stored) Object.assign(stored, order);
    else shop.orders.push({ ...order, id });
    done(`Order ${id} is saved.`);
  }),

  "/gallery/orders-act.html": route(({ shop, posted = new URLSearchParams(), done }) => {
    const which = posted.get("ship") ?? posted.get("delete");
    const ids = which === "selected" ? posted.getAll("order") : [which];
    const chosen = ids.flatMap((id) => findOrder(shop, id) ?? []);
    if (posted.has("ship")) for (const order of chosen) order.status = "shipped";
    else shop.orders = shop.orders.filter((order) => !chosen.includes(order));
    const subject = chosen.length === 1 ? `Order ${chosen[0].id} is` : `${chosen.length} orders are`;
    const clears = which === "selected" ? { "data-table:clear-selection": { target: "#orders" } } : {};
    done(`${subject} ${posted.has("ship") ? "marked as shipped" : "deleted"}.`, undefined, clears);
  }),

  "/gallery/orders-search.json": route(({ shop, visit, response }) => {
    const text = (visit.query.q ?? "").toLowerCase();
    const children = shop.orders
      .filter(({ id, customer }) => `${id} ${customer}`.toLowerCase().includes(text))
      .map(({ id, customer }) => ({ id, name: customer, description: `#${id}`, href: `orders.html?edit=${id}` }));
    sendJson(response, children.length ? [{ name: "Orders", children }] : []);
  }),

  "/gallery/orders-settings.html": route(({ shop, visit, posted, response, done }) => {
    if (!posted) return send(response, settingsPage(shop, visit));
    const oneOf = (choices, key) => (Object.hasOwn(choices, posted.get(key)) ? posted.get(key) : shop.settings[key]);
    if (posted.has("reset")) Object.assign(shop, sampleShop());
    else {
      const name = posted.get("name")?.trim() || shop.settings.name;
      shop.settings = {
        name,
        currency: oneOf(CURRENCIES, "currency"),
        scheme: oneOf(SCHEMES, "scheme"),
        digest: posted.has("digest"),
      };
    }
    done(posted.has("reset") ? "The shop is reset." : "The settings are saved.", "orders-settings.html");
  }),
};
