#!/usr/bin/env node
/** The `partwise` command. It is built into `dist/`, beside the files that it copies. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { NameStyle } from "../src/form/generator/place.js";
import { fieldsOf } from "./fields.js";

const USAGE = `Usage: partwise copy <folder> [--source-maps]

  Copies the script, its chunks, the theme and the licences into the folder. Nothing there is deleted.

Usage: partwise fields <schema.json>[#/pointer] [options]

  Prints the form fields of a JSON Schema as HTML. The file "-" is standard input.

  --path /address    Only this part of the data
  --skip /notes      Leave this out. It can be repeated.
  --prefix order     The form's data-prefix
  --names <style>    brackets (a[b][0], the default), dots (a.b.0) or indexed (a.b[0])
  --id-prefix <text> What the ids start with. The default is "field".`;

const dist = dirname(fileURLToPath(import.meta.url));

function browserFiles(withMaps: boolean): string[] {
  const chunks = readdirSync(join(dist, "chunks")).map((file: string) => `chunks/${file}`);
  // The loader comes last, so that a page that loads during the copy finds its chunks.
  const files = [
    ...chunks,
    "THIRD-PARTY-NOTICES.txt",
    "partwise.css",
    "partwise.early.js",
    "partwise.prefixed.css",
    "partwise.js.map",
    "partwise.js",
  ];
  return files.filter((file: string) => withMaps || !file.endsWith(".map"));
}

function copy(folder: string, withMaps: boolean): number {
  if (folder === dist) throw new Error("That is the folder that the files come from.");
  const files = browserFiles(withMaps);
  mkdirSync(join(folder, "chunks"), { recursive: true });
  for (const file of files) {
    const text = readFileSync(join(dist, file), "utf8");
    // Django's manifest storage refuses a script that names a missing map.
    writeFileSync(join(folder, file), withMaps ? text : text.replace(/\n\/\/# sourceMappingURL=\S+\s*$/, "\n"));
  }
  return files.length;
}

function run(): string {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      "source-maps": { type: "boolean" },
      path: { type: "string" },
      skip: { type: "string", multiple: true },
      prefix: { type: "string" },
      names: { type: "string" },
      "id-prefix": { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return USAGE;
  const [command, target, ...rest] = positionals;
  const { "source-maps": withMaps, "id-prefix": idPrefix, ...options } = values;
  if (!target || rest.length) throw new Error(USAGE);
  if (command === "fields" && !withMaps)
    return fieldsOf(target, { ...options, idPrefix, names: options.names as NameStyle });
  if (command !== "copy" || idPrefix || Object.keys(options).length) throw new Error(USAGE);
  return `Copied ${copy(resolve(target), !!withMaps)} files to ${target}`;
}

try {
  console.log(run());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
