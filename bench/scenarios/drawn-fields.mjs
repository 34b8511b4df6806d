import { expect } from "@playwright/test";
import { renderFields } from "../../dist/schema.js";
import { startPartwise } from "../lab.mjs";

const COUNT = 200;
const SORTS = [
  { type: "string", description: "A hint" },
  { type: "string", format: "email" },
  { type: "integer", minimum: 0 },
  { type: "boolean" },
  { enum: ["north", "south", "east", "west", "centre"] },
];

function contender(sorts, isDrawn) {
  const entries = Array.from({ length: COUNT }, (_, index) => [`field_${index}`, sorts[index % sorts.length]]);
  const schema = { type: "object", properties: Object.fromEntries(entries) };
  return {
    head: '<link rel="stylesheet" href="/dist/partwise.css">',
    body: `<script type="application/json" data-schema="it">${JSON.stringify(schema)}</script>
      <form class="form form-js" data-schema="it">${isDrawn ? '<div data-part="fields"></div>' : renderFields(schema)}</form>`,
    work: startPartwise,
    check: (page) => expect(page.locator("[data-part=field][data-scope=form]")).toHaveCount(COUNT),
  };
}

export default [
  {
    name: "Start a form of 200 fields",
    contenders: {
      "Five kinds, printed by the server": contender(SORTS, false),
      "Five kinds, drawn from the schema": contender(SORTS, true),
      "Text inputs, printed by the server": contender(SORTS.slice(0, 1), false),
      "Text inputs, drawn from the schema": contender(SORTS.slice(0, 1), true),
    },
  },
];
