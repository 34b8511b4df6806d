import { readdirSync } from "node:fs";

/** Each kind with its source file: `src/components/<kind>.ts` or `src/components/<kind>/index.ts`. */
export const kinds = readdirSync(new URL("../src/components", import.meta.url), { withFileTypes: true })
  .map((entry) => ({
    name: entry.name.replace(/\.ts$/, ""),
    path: `src/components/${entry.name}${entry.isDirectory() ? "/index.ts" : ""}`,
  }))
  .sort((a, b) => a.name.localeCompare(b.name));
