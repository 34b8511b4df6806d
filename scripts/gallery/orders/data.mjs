/** The orders of the gallery's application, and the rules for one. */

export const STATUSES = { new: ["New", "accent"], packed: ["Packed", "warning"], shipped: ["Shipped", "success"] };

export const PRODUCTS = {
  beans: ["Coffee beans, 1 kg", 18.5],
  cups: ["Paper cups, 500", 42],
  grinder: ["Grinder", 389],
  filters: ["Filters, 200", 6.2],
};

export const ORDER_SCHEMA = {
  type: "object",
  properties: {
    customer: { type: "string", minLength: 2, maxLength: 60 },
    due: { type: "string", format: "date" },
    status: { enum: Object.keys(STATUSES) },
    lines: {
      type: "array",
      minItems: 1,
      items: {
        type: "object",
        properties: { product: { enum: Object.keys(PRODUCTS) }, quantity: { type: "integer", minimum: 1 } },
        required: ["product", "quantity"],
      },
    },
    note: { type: "string", maxLength: 200 },
  },
  required: ["customer", "due", "status", "lines"],
};

const SAMPLES = [
  ["Harbour Bakery", "2027-01-08", "new", { beans: 10, filters: 4 }],
  ["North Street Cycles", "2027-01-11", "packed", { grinder: 3, beans: 4 }],
  ["Café Lindens", "2027-01-12", "shipped", { beans: 5 }],
  ["Riverside Library", "2027-01-15", "new", { cups: 9, filters: 6 }],
  ["Old Mill Pottery", "2027-01-19", "shipped", { cups: 1, filters: 2 }],
  ["Hilltop Nursery", "2027-01-22", "packed", { grinder: 1, cups: 8 }],
  ["Station Kiosk", "2027-01-25", "new", { beans: 24, cups: 12 }],
  ["Østervang School", "2027-01-28", "packed", { filters: 15 }],
  ["Ferry Canteen", "2027-02-02", "new", { beans: 40, grinder: 2 }],
  ["Meadow Clinic", "2027-02-05", "shipped", { beans: 3, filters: 1 }],
];

export const sampleShop = () => ({
  settings: { name: "Harbour Supply", currency: "EUR", scheme: "auto", digest: true },
  orders: SAMPLES.map(([customer, due, status, lines], index) => ({
    id: 1041 + index,
    customer,
    due,
    status,
    lines: Object.entries(lines).map(([product, quantity]) => ({ product, quantity })),
  })),
});

export const totalOf = ({ lines }) =>
  lines.reduce((sum, { product, quantity }) => sum + PRODUCTS[product][1] * quantity, 0);
