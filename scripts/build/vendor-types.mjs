/** Copies the types of bundled packages beside ours, so that a consumer needs none of those packages installed. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

const OUT = resolve("dist/types");
const MODULES = resolve("node_modules");
const SPECIFIER = /((?:\bfrom|\bimport)\s*\(?\s*)(["'])([^"'\s]+)\2/g;

function asDeclaration(path) {
  const base = path.replace(/(\.d)?\.[cm]?[jt]s$/, "");
  return [".d.mts", ".d.ts", "/index.d.ts"].map((ending) => base + ending).find((file) => existsSync(file));
}

function resolveTypes(specifier, importer) {
  if (specifier.startsWith(".")) return asDeclaration(resolve(dirname(importer), specifier));
  const [, name, subpath] = specifier.match(/^((?:@[^/]+\/)?[^/]+)(.*)/);
  const folder = [join(MODULES, name), join(MODULES, "@types", name)].findLast((each) => existsSync(each));
  if (!folder) return;
  const { types, typings, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entry = exports?.[`.${subpath}`];
  const file = entry?.import?.types ?? entry?.types ?? (subpath || (types ?? typings ?? "index"));
  return asDeclaration(join(folder, file));
}

const targetOf = (file) => (file.startsWith(OUT) ? file : join(OUT, "vendor", relative(MODULES, file)));

export function vendorTypes() {
  const own = readdirSync(OUT, { recursive: true }).filter((file) => file.endsWith(".d.ts"));
  const files = new Set(own.map((file) => join(OUT, file)));
  for (const file of files) {
    const target = targetOf(file);
    const text = readFileSync(file, "utf8").replace(SPECIFIER, (all, keyword, _, specifier) => {
      const found = resolveTypes(specifier, file);
      if (!found) return all;
      files.add(found);
      const path = relative(dirname(target), targetOf(found)).replaceAll("\\", "/");
      return `${keyword}"${path.startsWith(".") ? "" : "./"}${path.replace(/\.d\.(m?)ts$/, ".$1js")}"`;
    });
    mkdirSync(dirname(target), { recursive: true });
    // A consumer's settings, such as an older `lib`, must not find fault with another package's types.
    writeFileSync(target, target === file ? text : `// @ts-nocheck\n${text}`);
  }
}
