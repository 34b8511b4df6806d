/** Writes the data from which editors complete and describe attributes, and the JSON Schema of item data. */
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { describeOption, describeType } from "../declarations.mjs";

const valuesOf = ({ type }) => (Array.isArray(type) ? type : type === "boolean" ? ["true", "false"] : []);

/** Each attribute with its description in Markdown, and the values to offer. Kinds that say the same share a paragraph. */
function attributesOf({ declarations, common }) {
  const attributes = new Map();
  function add(name, text, values = [], owner) {
    const entry = attributes.get(name) ?? { owners: new Map(), values: new Set() };
    entry.owners.set(text, [...(entry.owners.get(text) ?? []), owner].filter(Boolean));
    for (const value of values) entry.values.add(value);
    attributes.set(name, entry);
  }
  function addOption(option, owner) {
    add(option.attribute, `${describeOption(option)} Takes: ${describeType(option)}.`, valuesOf(option), owner);
  }

  for (const option of common) addOption(option);
  add("data-eager", "Starts this component, or those inside, without waiting for a visitor.", ["true", "false"]);
  add("data-partwise", "Nothing starts inside this element.", ["ignore"]);
  for (const { name, options, events, parts } of declarations) {
    const partNames = parts.map((part) => part.name);
    add("data-part", "The part of the enclosing component that this element is.", partNames);
    for (const event of events) add(event.attribute, `A second name for this event. ${event.text}`, [], event.name);
    for (const option of options) addOption(option, name);
    for (const part of parts) for (const option of part.options) addOption(option, `${name} ${part.name}`);
  }
  const paragraph = ([text, owners]) => (owners.length ? `**${owners.join(", ")}**: ${text}` : text);
  return [...attributes].map(([name, { owners, values }]) => ({
    name,
    description: [...owners].map(paragraph).join("\n\n"),
    values: [...values].map((value) => ({ name: value })),
  }));
}

/** For VS Code. */
const customData = (attributes) => ({
  version: 1.1,
  globalAttributes: attributes.map((each) => ({ ...each, description: { kind: "markdown", value: each.description } })),
});

/** For JetBrains editors. A list of values would be closed, and servers spell booleans in many ways, so none is given. */
function webTypes(attributes, declarations) {
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  const value = { kind: "plain", required: false };
  return {
    $schema: "https://json.schemastore.org/web-types",
    name,
    version,
    "description-markup": "markdown",
    contributions: {
      html: { attributes: attributes.map(({ name, description }) => ({ name, description, value })) },
      css: {
        classes: declarations.map(({ name }) => ({
          name: `${name}-js`,
          description: `Makes this element the host of a Partwise \`${name}\`.`,
        })),
      },
      js: {
        events: declarations.flatMap(({ events }) => events.map(({ name, text }) => ({ name, description: text }))),
      },
    },
  };
}

export function writeEditorData(reference) {
  const attributes = attributesOf(reference);
  writeFileSync("dist/html-custom-data.json", JSON.stringify(customData(attributes)));
  writeFileSync("dist/web-types.json", JSON.stringify(webTypes(attributes, reference.declarations)));
  copyFileSync("src/core/json/items.schema.json", "dist/items.schema.json");
}
