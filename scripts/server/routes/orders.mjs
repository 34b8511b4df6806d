import { ORDER_SCHEMA, ordersPage, sampleOrders } from "../../gallery/orders.mjs";
import { readEntries, redirect, send } from "../http.mjs";

let orders = sampleOrders();

const FLASHES = {
  save: "The order is saved.",
  ship: "The order is marked as shipped.",
  delete: "The order is deleted.",
};

async function problemsOf(order) {
  // Imported late, so that the server starts before the first build.
  const { compile } = await import("partwise/schema");
  const isDouble = orders.some(
    ({ id, customer, due }) => id !== order.id && customer === order.customer && due === order.due,
  );
  const double = { path: "/due", message: "This customer already has an order for that day." };
  return [...(await compile(ORDER_SCHEMA))(order), ...(isDouble ? [double] : [])];
}

export default {
  async "/gallery/orders.html"(request, response, url) {
    const { action, order: id, edit, done, ...fields } = Object.fromEntries(await readEntries(request, url));
    const stored = orders.find((order) => `${order.id}` === (id ?? edit));
    if (request.method !== "POST") {
      const flash = Object.hasOwn(FLASHES, done) && FLASHES[done];
      return send(response, ordersPage({ orders, query: fields, editing: edit && (stored ?? {}), flash }));
    }
    if (action === "save") {
      const { customer, due, total, status } = fields;
      const order = { id: stored?.id, customer, due, total: Number(total), status };
      const errors = await problemsOf(order);
      if (errors.length)
        return send(response, ordersPage({ orders, editing: { ...order, total }, errors }), { status: 422 });
      if (stored) Object.assign(stored, order);
      else orders.push({ ...order, id: Math.max(1040, ...orders.map((each) => each.id)) + 1 });
    } else if (action === "ship" && stored) stored.status = "shipped";
    else if (action === "delete") orders = orders.filter((order) => order !== stored);
    redirect(response, `orders.html?done=${encodeURIComponent(action)}`);
  },
};
