/** Compiles the scripts of the manual under `strict`, against the built package, in one run of the compiler. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");
const FENCE = /^ *```(js|ts)\n([\s\S]*?)^ *```/dgm;
const MODULE = /<script type="module"()(?: nonce="[^"]*")?>([\s\S]*?)<\/script>/dg;
const FENCED = /^ *```[\s\S]*?^ *```/gm;

/** Each script is padded with empty lines, so that the compiler's line numbers are those of the page. */
function scriptsOf(page) {
  const text = readFileSync(page, "utf8");
  const fences = [...text.matchAll(FENCED)];
  const isFenced = ({ index }) => fences.some((fence) => fence.index < index && index < fence.index + fence[0].length);
  return [...text.matchAll(FENCE), ...[...text.matchAll(MODULE)].filter(isFenced)].map((match) => ({
    page,
    extension: match[1] || "js",
    source: text.slice(0, match.indices[2][0]).replace(/[^\n]/g, "") + match[2],
  }));
}

const compilerOptions = {
  strict: true,
  checkJs: true,
  noEmit: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  types: ["node"],
};

const manual = readdirSync(join(root, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
const given = process.argv.slice(2);
const pages = given.length ? given : [join(root, "README.md"), ...manual.map((file) => join(root, "docs", file))];
const scripts = pages.flatMap(scriptsOf);

const folder = mkdtempSync(join(tmpdir(), "partwise-scripts-"));
try {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/partwise"), "junction");
  for (const scope of ["node_modules/@zag-js", "node_modules/@types"]) {
    symlinkSync(join(root, scope), join(folder, scope), "junction");
  }
  const files = scripts.map(({ extension }, index) => `script-${index}.${extension}`);
  for (const [index, file] of files.entries()) writeFileSync(join(folder, file), scripts[index].source);
  const ambient = join(import.meta.dirname, "page-names.d.ts");
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [ambient, ...files] }));
  const compiler = [join(root, "node_modules/typescript/bin/tsc"), "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, compiler, { cwd: folder, encoding: "utf8" });
  process.stderr.write(`${stdout}${stderr}`.replace(/^script-(\d+)\.\w+/gm, (_, index) => scripts[index].page));
  console.log(`${scripts.length} scripts of the manual ${status === 0 ? "compile" : "do not all compile"}.`);
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
