import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { kinds } from "../kinds.mjs";
import { unfoldSelectors } from "./selectors.mjs";
import { onlyTwins, withNamedModifiers, withTwins } from "./twins.mjs";

const common = { bundle: true, minify: true, write: false, target: ["chrome114", "firefox125", "safari17"] };

const styleFiles = () => readdirSync("styles").filter((file) => file.endsWith(".css"));

/** A newer kind's class has a prefix, so that an upgrade restyles nothing of a page's own. */
function themeClassOf({ name }) {
  const prefixed = `.pw-${name}`;
  return readFileSync(`styles/${name}.css`, "utf8").includes(prefixed) ? prefixed : `.${name}`;
}

/** The theme that holds every file in `styles/`, with its selectors as they are written. */
export async function bundleTheme() {
  // The first test spares most elements the list of classes.
  const themed = `[class*="-js"]:is(${kinds.map(themeClassOf)})`;
  const prefixed = `${kinds.map(({ name }) => `.pw-${name}`)}`;
  const contents = [
    ...styleFiles().map((file) => `@import "./${file}";`),
    readFileSync("styles/shared/resets.css", "utf8").replaceAll(".partwise-themed", themed),
    readFileSync("styles/shared/shield.css", "utf8").replaceAll(".partwise-prefixed", prefixed),
    readFileSync("styles/shared/pico.css", "utf8"),
  ].join("\n");
  const stdin = { contents, loader: "css", resolveDir: "styles" };
  return (await build({ ...common, stdin })).outputFiles[0].text;
}

/** Writes the theme, the theme with prefixed classes only, and one stylesheet for each file in `styles/`. */
export async function buildStyles() {
  const entryPoints = styleFiles().map((file) => `styles/${file}`);
  const [theme, { outputFiles }] = await Promise.all([
    bundleTheme(),
    build({ ...common, entryPoints, outdir: "dist/styles" }),
  ]);
  mkdirSync("dist/styles", { recursive: true });
  for (const { path, text } of [{ path: "dist/partwise.css", text: theme }, ...outputFiles])
    writeFileSync(path, unfoldSelectors(withTwins(text)));
  writeFileSync("dist/partwise.prefixed.css", withNamedModifiers(unfoldSelectors(onlyTwins(theme))));
}
