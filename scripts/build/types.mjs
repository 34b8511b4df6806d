import { execFile } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { kinds } from "../kinds.mjs";
import { initializerName } from "./plugins.mjs";

export async function buildTypes() {
  const options = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
  await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...options]);
  await mkdir("dist/components", { recursive: true });
  for (const { name, hasExports } of kinds) {
    const declaration = `export declare function ${initializerName(name)}(scope?: Document | Element | ShadowRoot): void;\n`;
    await writeFile(
      `dist/components/${name}.d.ts`,
      (hasExports ? `export * from "../types/components/${name}/public.js";\n` : "") + declaration,
    );
  }
}
