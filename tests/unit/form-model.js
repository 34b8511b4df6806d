/** Builds the model of a form from plain objects, as a scan would from markup. */
import { Model } from "../../src/form/fields/model.ts";
import { parsePointer } from "../../src/form/values/paths.ts";

const keysOf = (path) => parsePointer(path).map((key) => (/^\d+$/.test(key) ? Number(key) : key));

export function field(path, value, { type = "text", name = path, ...more } = {}) {
  const keys = keysOf(path);
  const element = { type, getAttribute: () => name };
  return { path, keys, element, controls: [element], types: [], active: true, entry: { keys, value }, ...more };
}

export function list(path, length, more = {}) {
  const made = { path, keys: keysOf(path), options: {}, stems: [], active: true, ...more };
  made.rows = Array.from({ length }, (_, index) => ({
    list: made,
    path: `${path}/${index}`,
    keys: [...made.keys, index],
    extras: [],
    element: { dataset: { index: `${index}` } },
  }));
  made.items = made.rows;
  return made;
}

/** Takes fields and lists in the order of the page. */
export function modelOf(...spots) {
  const model = new Model();
  for (const [order, spot] of spots.entries()) spot.order = order;
  model.lists = spots.filter((spot) => spot.rows);
  model.allFields = spots.filter((spot) => spot.controls);
  model.fields = new Map(model.allFields.map((each) => [each.path, each]));
  model.index();
  return model;
}
