import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { kinds } from "../kinds.mjs";
import { filesMark } from "./chunks.mjs";

const pascal = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const source = (path) => JSON.stringify(resolve(path));

export const initializerName = (kind) => `initialize${pascal(kind)}`;

/** Whether a kind's `public.ts` exports the initializer, because Corex gives it another signature. */
export const hasOwnInitializer = (name) =>
  kinds.some((kind) => kind.name === name && kind.hasExports) &&
  readFileSync(`src/components/${name}/public.ts`, "utf8").includes(`export function ${initializerName(name)}(`);

/** `partwise/components/<kind>`. The initializer is the name that Corex pages call. */
function componentEntry(name) {
  const { path, hasExports } = kinds.find((kind) => kind.name === name);
  return `
    import { sharedLoader } from ${source("src/core/loader/loader.ts")};
    import kind from ${source(path)};
    ${hasExports ? `export * from ${source(`src/components/${name}/public.ts`)};` : ""}
    ${hasOwnInitializer(name) ? "" : "export "}function ${initializerName(name)}(scope = document) {
      sharedLoader().register({ "${name}": () => ({ default: kind }) });
      sharedLoader().start(scope.getRootNode());
    }
    if (typeof document !== "undefined") ${initializerName(name)}();`;
}

function kindsModule() {
  const idle = (name) => `async () => ({ default: (await import("partwise:idle")).default["${name}"]() })`;
  const entries = kinds.map(
    ({ name, path, hasIdle }) => `"${name}": ${hasIdle ? idle(name) : `() => import(${source(path)})`}`,
  );
  return `export default {${entries.join(",")}};`;
}

/** The idle halves, in one module. `otherHalf` gives the code by which a kind gets the rest of itself. */
function idleModule(declarations, otherHalf) {
  const waiting = declarations.filter(({ hasIdle }) => hasIdle);
  const imports = waiting.map(({ name }) => `import ${pascal(name)} from ${source(`src/components/${name}/idle.ts`)};`);
  const entries = waiting.map((kind) => {
    const parts = `"${kind.parts.map(({ name }) => name)}".split(",")`;
    return `"${kind.name}": () => idleKind(${pascal(kind.name)}, { parts: ${parts}, ...${otherHalf(kind)} })`;
  });
  return `import { idleKind } from ${source("src/core/runtime/idle-kind.ts")};
    ${imports.join("")} export default {${entries.join(",")}};`;
}

/** A bundler names its own files, so a quiet page can only import the other half. No machine starts by that. */
const importedHalf = ({ path }) => `importing(() => import(${source(path)}))`;
const IMPORTING = "const importing = (load) => ({ load, fetch: () => void load().catch(() => {}) });";

/** The modules that are made from the list of kinds. */
export const generatedModules = (declarations) => ({
  name: "generated-modules",
  resolveId: { filter: { id: /^partwise:/ }, handler: (id) => `\0${id}` },
  load: {
    filter: { id: /^\0partwise:/ },
    handler(id) {
      if (id.endsWith(":idle")) return IMPORTING + idleModule(declarations, importedHalf);
      return id.endsWith(":kinds") ? kindsModule() : componentEntry(id.split("/")[1]);
    },
  },
});

/** For the drop-in, where each kind is an entry in `folder`: a list of names is smaller than a list of imports. */
export function dropInKinds(folder, declarations) {
  const names = (list) => `"${list.map(({ name }) => name)}".split(",")`;
  const [waiting, others] = [true, false].map((wanted) => names(kinds.filter(({ hasIdle }) => hasIdle === wanted)));
  const kindsCode = `const load = (name) => import(\`./${folder}/\${name}.js\`);
    const loadIdle = async () => (await Promise.all("${filesMark("idle")}".split(",").map(load)))[0];
    let idle;
    export default Object.fromEntries([
      ...${others}.map((name) => [name, () => load(name)]),
      ...${waiting}.map((name) => [name, async () => {
        idle ??= loadIdle();
        try { return { default: (await idle).default[name]() }; } catch (error) { idle = undefined; throw error; }
      }])]);`;
  const preloading = `import { preload } from ${source("src/core/runtime/preload.ts")};
    function preloading(name, files) {
      const fetch = () => preload(files.split(",").map((file) => \`\${file}.js\`), import.meta.url);
      return { fetch, load: () => (fetch(), import(\`./\${name}.js\`)) };
    }`;
  const idleCode = preloading + idleModule(declarations, ({ name }) => `preloading("${name}", "${filesMark(name)}")`);
  return {
    name: "drop-in-kinds",
    load: {
      order: "pre",
      filter: { id: /^\0partwise:(kinds|idle)$/ },
      handler: (id) => (id.endsWith(":idle") ? idleCode : kindsCode),
    },
  };
}

/** See `src/core/runtime/store.ts`. */
export const shallowStore = {
  name: "shallow-store",
  resolveId: {
    filter: { id: /^@zag-js\/store$/ },
    handler: (_, importer) => (/@zag-js[\\/]vanilla/.test(importer) ? resolve("src/core/runtime/store.ts") : null),
  },
};
