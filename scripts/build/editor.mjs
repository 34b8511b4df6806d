import { copyFileSync, writeFileSync } from "node:fs";
import { describeType } from "../declarations.mjs";

const valuesOf = ({ type }) => (Array.isArray(type) ? type : type === "boolean" ? ["true", "false"] : []);

/** Writes VS Code's HTML custom data, and the JSON Schema of item data. */
export function writeEditorData(declarations) {
  const attributes = new Map();
  function add(name, line, values) {
    const entry = attributes.get(name) ?? { lines: new Set(), values: new Set() };
    entry.lines.add(line);
    for (const value of values) entry.values.add(value);
    attributes.set(name, entry);
  }

  add("data-controlled", "Only the attribute changes the component's state.", ["true", "false"]);
  add("data-dir", "The direction, in place of the nearest `dir`.", ["ltr", "rtl"]);
  add("data-eager", "Starts this component, or those inside, without waiting for a visitor.", ["true", "false"]);
  add("data-locale", "The locale, in place of the nearest `lang`.", []);
  add("data-partwise", "Nothing starts inside this element.", ["ignore"]);
  for (const { name, options, events, parts } of declarations) {
    add(
      "data-part",
      "The part of the enclosing component that this element is.",
      parts.map((part) => part.name),
    );
    for (const event of events) add(event.attribute, `Dispatches \`${event.name}\` under this name too.`, []);
    for (const [owner, list] of [[name, options], ...parts.map((part) => [`${name} ${part.name}`, part.options])]) {
      for (const option of list)
        add(
          option.attribute,
          `**${owner}**: ${describeType(option)}. ${option.comment ?? ""}`.trim(),
          valuesOf(option),
        );
    }
  }

  const globalAttributes = [...attributes].map(([name, { lines, values }]) => ({
    name,
    description: { kind: "markdown", value: [...lines].join("\n\n") },
    values: [...values].map((value) => ({ name: value })),
  }));
  writeFileSync("dist/html-custom-data.json", JSON.stringify({ version: 1.1, globalAttributes }));
  copyFileSync("src/core/json/items.schema.json", "dist/items.schema.json");
}
