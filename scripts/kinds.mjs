import { existsSync, readdirSync } from "node:fs";

/** Each kind with its source file: `src/components/<kind>.ts` or `src/components/<kind>/index.ts`. */
export const kinds = readdirSync(new URL("../src/components", import.meta.url), { withFileTypes: true })
  .map((entry) => ({
    name: entry.name.replace(/\.ts$/, ""),
    path: `src/components/${entry.name}${entry.isDirectory() ? "/index.ts" : ""}`,
    /** Whether `idle.ts` holds the half that needs no Zag. */
    hasIdle: existsSync(new URL(`../src/components/${entry.name}/idle.ts`, import.meta.url)),
    /** Whether `public.ts` holds further exports for `partwise/components/<kind>`. */
    hasExports: existsSync(new URL(`../src/components/${entry.name}/public.ts`, import.meta.url)),
  }))
  .sort((a, b) => a.name.localeCompare(b.name));
