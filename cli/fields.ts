/** `partwise fields`: prints the fields of a schema. */
import { readFileSync } from "node:fs";
import { parseJson } from "../src/core/json/parse.js";
import { type RenderOptions, renderFields } from "../src/form/generator/render.js";

/** PowerShell writes what is redirected into a file as UTF-16. */
function decode(bytes: Buffer): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it has characters that could not be decoded; expected UTF-8");
  }
}

/** `source` is a file, or `-` for standard input, with a pointer after `#` if the schema is a part of it. */
export function fieldsOf(source: string, options: RenderOptions): string {
  const [, file = "", pointer] = /^(.*?)(#\/.*)?$/s.exec(source) ?? [];
  try {
    if (/\.ya?ml$/i.test(file)) throw new Error("it is YAML; expected JSON");
    return renderFields(parseJson(decode(readFileSync(file === "-" ? 0 : file))), { ...options, pointer });
  } catch (error) {
    throw new Error(`${file === "-" ? "The input" : file}: ${(error as Error).message}`);
  }
}
