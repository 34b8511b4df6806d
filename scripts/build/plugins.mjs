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

/** The module that the loader fetches for a kind. */
export const entryOf = ({ name, path, hasIdle }) => (hasIdle ? `partwise:idle/${name}` : resolve(path));

/** Exports a map of loaders, and marks those whose kind asks before it acts. */
function exportLoaders(map, declarations) {
  const marks = declarations.filter(({ asks }) => asks).map(({ name }) => `loaders["${name}"].asks = true;`);
  return `const loaders = ${map}; ${marks.join("")} export default loaders;`;
}

function kindsModule(declarations) {
  const entries = kinds.map((kind) => `"${kind.name}": () => import(${JSON.stringify(entryOf(kind))})`);
  return exportLoaders(`{${entries.join(",")}}`, declarations);
}

/** It lets `data-debug` speak of kinds that the page has not loaded. */
function vocabularyModule(declarations) {
  const attributesOf = (options) => options.map(({ attribute }) => attribute);
  const entries = declarations.map(({ name, options, parts }) => [
    name,
    {
      options: attributesOf(options),
      flags: attributesOf(options.filter(({ type }) => type === "boolean")),
      parts: parts.map((part) => part.name),
    },
  ]);
  return `export default ${JSON.stringify(Object.fromEntries(entries))};`;
}

/** A kind's idle half, which knows the names of its parts and how to get the other half. */
function idleEntry({ name, path, parts }, canPreload) {
  // A bundler names its own files, so there a quiet page can only import the other half. No machine starts by that.
  const fetch = canPreload ? `preload("${filesMark(name)}", import.meta.resolve)` : "load()";
  return `
    import idle from ${source(`src/components/${name}/idle.ts`)};
    import { idleKind } from ${source("src/core/runtime/idle-kind.ts")};
    ${canPreload ? `import { preload } from ${source("src/core/runtime/preload.ts")};` : ""}
    const load = () => import(${source(path)});
    export default idleKind(idle, { parts: "${parts.map((part) => part.name)}".split(","), load, fetch: () => ${fetch} });`;
}

/** The modules that are made from the list of kinds. */
export const generatedModules = (declarations, { canPreload } = {}) => ({
  name: "generated-modules",
  resolveId: { filter: { id: /^partwise:/ }, handler: (id) => `\0${id}` },
  load: {
    filter: { id: /^\0partwise:/ },
    handler(id) {
      const [sort, name] = id.split(/[:/]/).slice(1);
      if (sort === "kinds") return kindsModule(declarations);
      if (sort === "vocabulary") return vocabularyModule(declarations);
      return sort === "idle"
        ? idleEntry(
            declarations.find((kind) => kind.name === name),
            canPreload,
          )
        : componentEntry(name);
    },
  },
});

/** For the drop-in, where each kind is an entry: a list of names is smaller than a list of imports. */
export const compactKinds = (ending, declarations) => ({
  name: "compact-kinds",
  load: {
    order: "pre",
    filter: { id: /^\0partwise:kinds$/ },
    handler: () =>
      exportLoaders(
        `Object.fromEntries("${kinds.map(({ name }) => name)}".split(",").map((name) =>
      [name, () => import(\`./chunks/\${name}${ending}\`)]))`,
        declarations,
      ),
  },
});

/** See `src/core/runtime/store.ts`. */
export const shallowStore = {
  name: "shallow-store",
  resolveId: {
    filter: { id: /^@zag-js\/store$/ },
    handler: (_, importer) => (/@zag-js[\\/]vanilla/.test(importer) ? resolve("src/core/runtime/store.ts") : null),
  },
};
