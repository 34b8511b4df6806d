import { readdirSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, minify: true, target: ["chrome114", "firefox125", "safari17"] };

/** Writes one stylesheet for each file in `styles/`, and the theme that holds them all. */
export async function buildStyles() {
  const files = readdirSync("styles").filter((file) => file.endsWith(".css"));
  const contents = files.map((file) => `@import "./${file}";`).join("\n");
  await Promise.all([
    build({ ...common, entryPoints: files.map((file) => `styles/${file}`), outdir: "dist/styles" }),
    build({ ...common, stdin: { contents, loader: "css", resolveDir: "styles" }, outfile: "dist/partwise.css" }),
  ]);
}
