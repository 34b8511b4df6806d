import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { minify } from "@swc/core";
import { build } from "rolldown";
import { kinds } from "../kinds.mjs";
import { chunkEnding } from "./chunk-names.mjs";
import { chunkName, formGroup, groups, hoistImports, listFiles, privateHelpers } from "./chunks.mjs";
import { compactKinds, entryOf, generatedModules, shallowStore } from "./plugins.mjs";
import { privatePrism } from "./prism.mjs";

/** Runs ahead of Rolldown's own minifier. The two together save about 3% over either. */
const swcMinify = {
  name: "swc-minify",
  renderChunk: (code, { name }, { format }) =>
    minify(code, {
      module: format === "es",
      ecma: 2022,
      // `let` compresses better in the loader, and worse in the larger chunks.
      compress: { passes: 3, const_to_let: name === "partwise", sequences: false },
      mangle: true,
      format: { comments: false },
      sourceMap: true,
    }),
};

/** Nearly all of these runs where they are loaded. The comment has Chromium compile it ahead, off the main thread. */
const compileHint = ({ name }) => (/^(partwise|host|runtime|popup)$/.test(name) ? "//# allFunctionsCalledOnLoad" : "");

/** A classic script is decoded as its page is, which may not be as UTF-8. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

function bundle(input, output, plugins) {
  return build({
    input,
    platform: "browser",
    preserveEntrySignatures: "allow-extension",
    transform: { target: "es2022", define: { "process.env.NODE_ENV": '"production"' } },
    plugins: [shallowStore, privatePrism, ...plugins],
    // A name compresses better than the text that it stands for.
    optimization: { inlineConst: false },
    checks: { pluginTimings: false },
    output: { dir: "dist", comments: false, minify: true, sourcemap: true, ...output },
  });
}

/** Goes into the name of each chunk, so that a cached loader never meets the chunks of another build. */
function sourceHash() {
  const hash = createHash("sha256").update(readFileSync("package.json"));
  for (const folder of ["src", "scripts/build"]) {
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(ts|mjs)$/.test(file));
    for (const file of files.sort()) hash.update(readFileSync(`${folder}/${file}`));
  }
  return hash.digest("hex").slice(0, 8);
}

const splitInto = (folder, ending, ...more) => ({
  chunkFileNames: (chunk) => `${folder}/${chunkName(chunk)}${ending}`,
  codeSplitting: { groups: [...groups, ...more], includeDependenciesRecursively: false },
});

export const buildCommand = () => build({ input: "cli/index.ts", platform: "node", output: { file: "dist/cli.js" } });

/** Writes every script, and returns the paths of the files that went into them. */
export async function buildScripts(declarations) {
  const components = kinds.map(({ name }) => [`components/${name}`, `partwise:component/${name}`]);
  const forBundlers = {
    index: "src/index.ts",
    auto: "src/auto.ts",
    schema: "src/form/schema/index.ts",
    ...Object.fromEntries(components),
  };
  const ending = chunkEnding(sourceHash());
  const dropInOutput = {
    ...splitInto("chunks", ending, formGroup),
    entryFileNames: ({ name }) => (name === "partwise" ? "partwise.js" : `chunks/${name}${ending}`),
    postBanner: compileHint,
  };
  // It is pasted or opened alone, where a map would not be found.
  const classicOutput = { format: "iife", name: "Partwise", codeSplitting: false, sourcemap: false };
  const dropIn = {
    partwise: "src/auto.ts",
    ...Object.fromEntries(kinds.map((kind) => [kind.name, entryOf(kind)])),
  };
  const generated = generatedModules(declarations);
  const results = await Promise.all([
    // The drop-in is built alone, so that no other entry makes the loader a shared chunk.
    bundle(dropIn, dropInOutput, [
      generatedModules(declarations, { canPreload: true }),
      compactKinds(ending, declarations),
      listFiles,
      privateHelpers,
      hoistImports,
      swcMinify,
    ]),
    bundle(forBundlers, splitInto("lib", ".js"), [generated, privateHelpers]),
    bundle({ "partwise.all": "src/auto.ts" }, classicOutput, [generated, asciiOnly]),
    bundle({ "partwise.early": "src/early.ts" }, { format: "iife", sourcemap: false }, []),
  ]);
  return results.flatMap(({ output }) => output.flatMap((chunk) => chunk.moduleIds ?? []));
}
