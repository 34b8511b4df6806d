import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { kinds } from "../kinds.mjs";

const common = { bundle: true, minify: true, target: ["chrome114", "firefox125", "safari17"] };

/** Writes one stylesheet for each file in `styles/`, and the theme that holds them all. */
export async function buildStyles() {
  const files = readdirSync("styles").filter((file) => file.endsWith(".css"));
  // The first test spares most elements the list of classes.
  const themed = `[class*="-js"]:is(${kinds.map(({ name }) => `.${name}`)})`;
  const resets = readFileSync("styles/shared/resets.css", "utf8").replaceAll(".partwise-themed", themed);
  const contents = files.map((file) => `@import "./${file}";\n`).join("") + resets;
  await Promise.all([
    build({ ...common, entryPoints: files.map((file) => `styles/${file}`), outdir: "dist/styles" }),
    build({ ...common, stdin: { contents, loader: "css", resolveDir: "styles" }, outfile: "dist/partwise.css" }),
  ]);
}
