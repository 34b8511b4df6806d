import { execFile } from "node:child_process";
import { appendFile, mkdir, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { describeOption } from "../declarations.mjs";
import { hasOwnInitializer, initializerName } from "./plugins.mjs";
import { vendorTypes } from "./vendor-types.mjs";

/** A kind without a machine has no typed declaration, so it exports its types by name. */
function typesOf({ path, hasMachine }) {
  const module = `import("${path.replace("src/", "./").replace(/ts$/, "js")}")`;
  return hasMachine ? `TypesOf<typeof ${module}.default>` : `${module}.KindTypes`;
}

/** A kind's props once more, so that an editor shows the descriptions from its declaration. */
function describedKind(kind, index) {
  const described = [
    ...[...kind.options, ...kind.scriptOptions].map((option) => [option.prop, describeOption(option)]),
    ...kind.events.map(({ prop, text }) => [prop, text]),
  ].filter(([prop]) => !prop.includes("."));
  return `type Types${index} = ${typesOf(kind)};
interface Props${index} extends Partial<Types${index}["props"]> {
${described.map(([prop, text]) => `  /** ${text} */\n  "${prop}"?: Types${index}["props"]["${prop}"];`).join("\n")}
}`;
}

/** Lists the built-in kinds in `Kinds`, and teaches `addEventListener` each event's `detail` from its callback. */
function kindsAndEvents(declarations) {
  const events = declarations.flatMap(({ name: kind, events }) =>
    events.map(({ name, prop, text }) => `  /** ${text} */\n  "${name}": CustomEvent<Detail<"${kind}", "${prop}">>;`),
  );
  return `import type { Kinds } from "./api.js";
import type { AnyTypes, Declaration } from "./core/declaration.js";

type TypesOf<Kind> = Kind extends { declaration: Declaration<infer T extends AnyTypes> } ? T : never;
type Detail<Kind extends keyof Kinds, Key extends keyof Kinds[Kind]["props"]> =
  NonNullable<Kinds[Kind]["props"][Key]> extends (...args: infer Args) => unknown
    ? Args extends [] ? null : Args[0]
    : unknown;

${declarations.map(describedKind).join("\n")}

declare module "./api.js" {
  interface Kinds {
${declarations.map(({ name }, index) => `    "${name}": { props: Props${index}; api: Types${index}["api"] };`).join("\n")}
  }
}

export interface PartwiseEventMap {
  /** A host has a fault, which the console also shows. */
  "partwise:error": CustomEvent<{ kind: string; message: string }>;
${events.join("\n")}
}

declare global {
  interface GlobalEventHandlersEventMap extends PartwiseEventMap {}
  interface ElementEventMap extends PartwiseEventMap {}
  interface ShadowRootEventMap extends PartwiseEventMap {}
}
`;
}

export async function buildTypes(declarations) {
  const options = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
  await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...options]);
  await writeFile("dist/types/events.d.ts", kindsAndEvents(declarations));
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
