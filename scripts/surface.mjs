/**
 * Compares the names that pages and programs can use with the list in `public-surface.txt`, which may only grow.
 * It adds new names to the list. With `--check`, it fails on them.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readDeclarations } from "./declarations.mjs";
import { readCommands } from "./docs/commands.mjs";
import { compareSurfaces, namesOfKind, namesOfTheme } from "./surface/names.mjs";

const LIST = "public-surface.txt";

process.chdir(join(import.meta.dirname, ".."));
const read = (path) => readFileSync(path, "utf8");

/** Every file that a page may link to or import, and what each module exports. */
async function namesOfPackage() {
  const files = readdirSync("dist", { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^(components\/|styles\/)?[^/]+\.(js|css|json)$/.test(file));
  const modules = files.filter(
    (file) => file.endsWith(".js") && !["partwise.all.js", "partwise.early.js", "cli.js"].includes(file),
  );
  const exported = await Promise.all(
    modules.map(async (file) => {
      const module = await import(pathToFileURL(join("dist", file)).href);
      // The bundler adds exports of one letter for its own chunks.
      return Object.keys(module).flatMap((name) => (name.length > 1 ? `export ${file} ${name}` : []));
    }),
  );
  const entries = Object.keys(JSON.parse(read("package.json")).exports).map((entry) => `entry ${entry}`);
  return [...entries, ...files.map((file) => `file ${file}`), ...exported.flat()];
}

const [declarations, commands] = await Promise.all([readDeclarations(), readCommands()]);
const built = [
  ...declarations.flatMap((kind) => namesOfKind(kind, commands[kind.name])),
  ...namesOfTheme(read("dist/partwise.css")),
  ...(await namesOfPackage()),
];
const listed = existsSync(LIST) ? read(LIST).split(/\r?\n/).filter(Boolean) : [];
const { lost, added } = compareSurfaces(listed, built);

const isCheck = process.argv.includes("--check");
if (!isCheck) writeFileSync(LIST, `${[...listed, ...added].sort().join("\n")}\n`);
const problems = [
  ...lost.map((name) => `"${name}" is gone. Pages may use it, so it must keep working.`),
  ...(isCheck ? added.map((name) => `"${name}" is not in ${LIST}. Run npm run surface.`) : []),
];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
