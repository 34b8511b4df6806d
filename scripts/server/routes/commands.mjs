import { sendJson } from "../http.mjs";

const CUSTOMERS = ["Ada Okafor", "Bruno Lima", "Chloé Martin", "Daniel Weiss", "Emi Tanaka", "Farah Haddad"];

const orders = Array.from({ length: 24 }, (_, index) => ({
  id: 1001 + index,
  name: `Order ${1001 + index}`,
  description: CUSTOMERS[index % CUSTOMERS.length],
  href: `/echo?order=${1001 + index}`,
}));

export default {
  /** Answers the `data-src` of a command palette with one group of links. */
  "/search/commands"(_, response, { searchParams }) {
    const query = (searchParams.get("q") ?? "").toLowerCase();
    const found = orders.filter(({ name, description }) => `${name} ${description}`.toLowerCase().includes(query));
    sendJson(response, [{ name: "Orders", children: found.slice(0, 8) }]);
  },
};
