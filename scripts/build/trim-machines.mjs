/** Leaves out of the bundles the actions and effects that a kind replaces with `amend`, and what only they import. */
import { readdirSync, readFileSync } from "node:fs";
import { parseAst } from "rolldown/parseAst";

const sources = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => readFileSync(`src/${file}`, "utf8"));

function amendedNames(node) {
  if (node?.callee?.name === "amend") return node.arguments[1].properties?.flatMap(({ key }) => key?.name ?? []) ?? [];
  return node && typeof node === "object" ? Object.values(node).flatMap(amendedNames) : [];
}

/** It trims only where it can see every use: one file, one `amend`, and originals that are called by name. */
function replacedIn(name) {
  const users = sources.filter((source) => source.includes(`"@zag-js/${name}"`) && /\w\.machine\b/.test(source));
  const [source] = users;
  if (users.length !== 1 || source.match(/\bamend\(/g)?.length !== 1) return [];
  if (/implementations(?!\?\.\w+\?\.\w)/.test(source)) return [];
  return amendedNames(parseAst(source, { lang: "ts" })).filter((key) => !source.includes(`?.${key}`));
}

export const trimMachines = {
  name: "trim-machines",
  transform: {
    filter: { id: /@zag-js.*\.machine\.mjs$/ },
    handler(code, id) {
      const names = replacedIn(id.match(/([\w-]+)\.machine\.mjs$/)[1]);
      if (!names.length) return null;
      return code.replace(new RegExp(`^ {6}(${names.join("|")})\\(.*\\{$[\\s\\S]*?^ {6}\\}`, "gm"), "$1() {}");
    },
  },
};
