import { execFile } from "node:child_process";
import { appendFile, mkdir, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { hasOwnInitializer, initializerName } from "./plugins.mjs";
import { vendorTypes } from "./vendor-types.mjs";

/** Teaches `addEventListener` the `detail` of every event, from the callback that it stands for. */
function eventMap(declarations) {
  const lines = declarations.flatMap(({ path, events }) => {
    const kind = `typeof import("${path.replace("src/", "./").replace(/ts$/, "js")}").default`;
    return events.map(({ name, prop }) => `    "${name}": CustomEvent<Detail<${kind}, "${prop}">>;`);
  });
  return `import type { AnyTypes, Declaration, Options } from "./core/declaration.js";

type PropsOf<Kind> = Kind extends { declaration: Declaration<infer T extends AnyTypes> }
  ? T["props"]
  : Kind extends { declaration: { options: Options<infer Props> } } ? Props : object;
type Detail<Kind, Key> = Key extends keyof PropsOf<Kind>
  ? NonNullable<PropsOf<Kind>[Key]> extends (detail: infer Value) => unknown ? Value : unknown
  : unknown;

declare global {
  interface GlobalEventHandlersEventMap {
    "partwise:error": CustomEvent<{ kind: string; message: string }>;
${lines.join("\n")}
  }
}
`;
}

export async function buildTypes(declarations) {
  const options = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
  await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...options]);
  await writeFile("dist/types/events.d.ts", eventMap(declarations));
  await appendFile("dist/types/api.d.ts", 'import "./events.js";\n');
  vendorTypes();
  await mkdir("dist/components", { recursive: true });
  for (const { name, hasExports } of declarations) {
    const own = `export declare function ${initializerName(name)}(scope?: Document | Element | ShadowRoot): void;`;
    const further = hasExports ? `export * from "../types/components/${name}/public.js";` : "";
    const text = `import "../types/events.js";\n${hasOwnInitializer(name) ? "" : own}\n${further}\n`;
    await writeFile(`dist/components/${name}.d.ts`, text);
  }
}
