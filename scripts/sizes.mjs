/** What a page downloads, from the built files. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { plainName } from "./build/chunk-names.mjs";

const dist = join(import.meta.dirname, "../dist");
const files = new Map(readdirSync(join(dist, "chunks")).map((file) => [plainName(file), file]));
const chunk = (name) => join(dist, "chunks", files.get(name));

/** The chunks that a chunk imports statically. */
export const importsOf = (name) =>
  [...readFileSync(chunk(name), "utf8").matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)].map(([, file]) =>
    plainName(file),
  );

/** For each lazy import in a chunk, the chunks that are asked for together. */
export const lazyImportsOf = (name) =>
  [...readFileSync(chunk(name), "utf8").matchAll(/import\(`[^`]+`\)(,import\(`[^`]+`\))*/g)].map(([calls]) =>
    calls.match(/[\w.-]+\.js/g).map(plainName),
  );

/** The chunks that some kinds need before they can start. */
export function chunksOf(kinds) {
  const needed = new Set(kinds.map((kind) => `${kind}.js`));
  for (const file of needed) for (const next of importsOf(file)) needed.add(next);
  return [...needed];
}

const gzipped = (path) => gzipSync(readFileSync(path)).length;

export const chunkBytes = (names) => names.reduce((sum, file) => sum + gzipped(chunk(file)), 0);

/** Gzipped bytes of the loader and of all that some kinds need. */
export const pageBytes = (kinds) => gzipped(join(dist, "partwise.js")) + chunkBytes(chunksOf(kinds));
