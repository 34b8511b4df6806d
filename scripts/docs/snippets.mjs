import { readFileSync } from "node:fs";

const LANGUAGES = {
  py: "python",
  rb: "ruby",
  rake: "ruby",
  erb: "erb",
  php: "php",
  html: "jinja",
  "blade.php": "blade",
};
const MARKER = /^\s*(?:#|\/\/|\{#|<%#|\{\{--) (?:region ([\w-]+)|endregion)\b/;

/** The lines of `examples/<file>` between the comments `region <name>` and `endregion`, as a code block. */
export function snippet(file, name) {
  const lines = readFileSync(`examples/${file}`, "utf8").split("\n");
  const start = lines.findIndex((line) => MARKER.exec(line)?.[1] === name);
  const end = lines.findIndex((line, index) => index > start && MARKER.test(line));
  if (start < 0 || end < 0) throw new Error(`examples/${file} has no region "${name}"`);
  const region = lines.slice(start + 1, end);
  const indent = Math.min(...region.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const code = region.map((line) => line.slice(indent)).join("\n");
  return `\`\`\`${LANGUAGES[file.match(/\.(blade\.php|\w+)$/)[1]]}\n${code}\n\`\`\``;
}
