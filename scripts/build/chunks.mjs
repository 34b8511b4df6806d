/** Decides what goes into which chunk of the drop-in, so that a page fetches few files and little that it does not run. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const slashed = (id) => id.replaceAll("\\", "/");

/** What every kind needs, idle or running. Like all that idle kinds import, it holds no Zag. */
const HOST =
  /src\/core\/runtime\/(?!define|idle-kind|preload|takes-escape|session|view|machine|modality|state|store|presence|component|lazy)/;
const RUNTIME =
  /src\/core\/(runtime\/(?!define|idle-kind|preload)|behaviours\/layers\/stack\.)|@zag-js\/(vanilla|core|types|anatomy|focus-visible)\//;
const POPUP =
  /src\/core\/behaviours\/(popup\.ts|layers\/)|@floating-ui\/|@zag-js\/(popper|dismissable|interact-outside)\//;
const HELPERS = /@zag-js\/(dom-query|utils|rect-utils)\//;
const RUNTIME_HELPERS =
  /\/(dom-query\/dist\/(chunk-\w+|shared|node|platform|event)|utils\/dist\/(chunk-\w+|equal|guard|functions|object|warning|array))\.mjs$/;
/** The runtime needs all that these export, so a copy would only double it. */
const WHOLLY_IN_RUNTIME = /\/(utils\/dist\/equal|dom-query\/dist\/chunk-\w+)\.mjs$/;
const POPUP_HELPERS = /dom-query\/dist\/(?!typeahead|searchable|navigate|initial-focus|query|scroll\.)[\w-]+\.mjs$/;
const DATES = /components\/date-picker\/|@zag-js\/date-|copy=date-|@internationalized\/date\//;
const LAZY_DATES = /\/(panel|grid|cells|navigation|json|other-calendars)\.ts$|createCalendar|calendars\/(?!Gregorian)/;

/** Whose copy of Zag's helpers an importer gets. The shared chunks and the menu share one. */
function ownerOf(importer) {
  const id = slashed(importer);
  const [, copied] = id.split("?copy=");
  if (copied) return copied;
  if (HELPERS.test(id) || RUNTIME.test(id) || POPUP.test(id)) return;
  const [, owner] =
    id.match(/(?:@zag-js|src\/components|src\/families|src\/core\/behaviours)\/([^/.]+)/) ??
    id.match(/src\/(\w+)/) ??
    [];
  return owner === "menu" ? undefined : owner;
}

/**
 * Zag's helpers are many small functions without state. In one shared chunk, every page would load those of every
 * kind, so each package gets a copy that holds only what it calls.
 */
export const privateHelpers = {
  name: "private-helpers",
  resolveId: {
    filter: { id: /^(@zag-js\/(dom-query|utils|rect-utils)$|\.\/[\w-]+\.mjs$)/ },
    async handler(id, importer) {
      const owner = ownerOf(importer);
      const [file] = importer.split("?");
      const path = id.startsWith(".") ? resolve(dirname(file), id) : (await this.resolve(id, file))?.id;
      if (!owner || !HELPERS.test(slashed(path)) || WHOLLY_IN_RUNTIME.test(slashed(path))) return null;
      // These kinds load the field chunk, which has this style too.
      const isFields = /^(checkbox|radio-group|switch)$/.test(owner) && path.endsWith("visually-hidden.mjs");
      return { id: `${path}?copy=${isFields ? "field" : owner}`, moduleSideEffects: false };
    },
  },
  load: {
    filter: { id: /\?copy=/ },
    handler: (id) => ({ code: readFileSync(id.split("?")[0], "utf8"), moduleType: "js" }),
  },
};

const group = (name, pattern) => ({ name, test: (id) => pattern.test(slashed(id)) });

/** The modules that the idle halves import, directly or not. */
function idleModules(graph) {
  const ids = new Set(["\0partwise:idle"]);
  for (const id of ids) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) ids.add(next);
  return ids;
}

const IDLE_HALF = /partwise:idle|src\/components\/|\/(idle|idle-sheet|idle-checkable|idle-kind|preload)\.ts$/;

/** The idle halves, and apart from them what they share with kinds that have none. A bundler wants each alone. */
export function idleGroup() {
  let ids;
  return {
    name(id, graph) {
      ids ??= idleModules(graph);
      if (!ids.has(id)) return null;
      return IDLE_HALF.test(slashed(id)) && !/field\/idle\.ts/.test(slashed(id)) ? "idle" : "common";
    },
  };
}

export const firstGroups = [
  group("host", HOST),
  group(
    "messages",
    /messages\/(catalogue|format|lookup|overrides|translate)\.ts$|locales\/en\.ts$|json\/(scripts|parse|syntax|nodes)\.ts$/,
  ),
];

export const groups = [
  { name: "runtime", test: (id) => RUNTIME.test(slashed(id)) || RUNTIME_HELPERS.test(slashed(id)) },
  { name: "popup", test: (id) => POPUP.test(slashed(id)) || POPUP_HELPERS.test(slashed(id)) },
  // Each request costs the main thread about a millisecond, so modules that are mostly needed together share a file.
  group("field", /behaviours\/field\/|\?copy=field$/),
  group(
    "entry",
    /families\/entry\/(natives|visible|generate|locale|announcer|value-list|per-host|sole-native|lines|refused)\.ts$/,
  ),
  group("text", /core\/text\/(intl|digits|characters)\.ts$/),
  group(
    "items",
    /families\/collection\/(template|types|naming|base-style|fold|native-options|source|stage)\.ts$|\?copy=collection$|collection\/dist\/chunk-/,
  ),
  group("dropdown", /families\/collection\/(dropdown|posting)\.ts$/),
  group(
    "list",
    /families\/collection\/(list|list-posting|resting|rows|item-parts|model|window)\.ts$|collection\/dist\/(list-collection|grid-collection|selection-map)/,
  ),
  { name: "date-picker", test: (id) => DATES.test(slashed(id)) && !LAZY_DATES.test(slashed(id)) },
  group("location", /behaviours\/(location|find-in-page)\.ts$/),
  group("overlay", /families\/overlay\/top-layer\.ts$|behaviours\/(numbers|passes-focus)\.ts$/),
  group(
    "menu-extras",
    /menu\/(template|option-items|inline-groups|max-height|context-menu|submenus|as-submenu|first-open)\.ts$|holds-layer\.ts$/,
  ),
];

/** Not for bundlers, to whom `partwise/schema` must come without the form. */
export const formGroup = group(
  "form",
  /src\/form\/(?!rows\/|schema\/|draft\/|values\/date-text)|components\/form\.ts$|messages\/markup\.ts$/,
);

/** A kind in a folder is named for the folder. */
export function chunkFileNames({ name, facadeModuleId }) {
  const folder =
    facadeModuleId && /components[\\/][^\\/]+[\\/]/.test(facadeModuleId) && basename(dirname(facadeModuleId));
  return `${folder && name !== folder ? `${folder}-${name}` : name}.js`;
}

function needsOf(chunk, chunks) {
  const all = new Set(chunk.imports);
  for (const file of all) for (const next of chunks[file].imports) all.add(next);
  return [...all].filter((file) => file !== chunk.fileName);
}

/** Stands in the code for the list of files that a kind needs, which is known only once they are named. */
export const filesMark = (kind) => `files of ${kind}`;

/** The lazy chunks that an idle host may need as soon as its visitor comes. */
const FIRST_USE = { menu: ["menu-extras.js"], "date-picker": ["date-picker-panel.js"] };

export const listFiles = {
  name: "list-files",
  renderChunk(code, chunk, _, { chunks }) {
    const here = [chunk.fileName, ...needsOf(chunk, chunks)];
    return code.replace(new RegExp(filesMark("([\\w-]+)"), "g"), (_, kind) => {
      const firsts = [`${kind}.js`, ...(FIRST_USE[kind] ?? [])];
      const wanted = firsts.map((name) => Object.values(chunks).find(({ fileName }) => basename(fileName) === name));
      const files = new Set(wanted.flatMap((each) => [each.fileName, ...needsOf(each, chunks)]));
      return [...files].filter((file) => !here.includes(file)).map((file) => basename(file, ".js"));
    });
  },
};

/**
 * Has files fetched together and not one after another. An entry names all that it needs, and the import of a lazy
 * chunk also asks for what that one needs and the page may lack.
 */
export const hoistImports = {
  name: "hoist-imports",
  renderChunk(code, chunk, _, { chunks }) {
    const needs = needsOf(chunk, chunks);
    const withNeeds = (call, name) => {
      const lazy = Object.values(chunks).find(({ fileName }) => basename(fileName) === name);
      const lacking = needsOf(lazy, chunks).filter((file) => file !== chunk.fileName && !needs.includes(file));
      const calls = lacking.map((file) => `import("./${basename(file)}")`);
      return calls.length ? `Promise.all([${call},${calls}]).then(([module]) => module)` : call;
    };
    const indirect = chunk.isEntry ? needs.filter((file) => !chunk.imports.includes(file)) : [];
    return (
      code.replace(/\bimport\("\.\/([\w.-]+)"\)/g, withNeeds) +
      indirect.map((file) => `\nimport "./${basename(file)}";`).join("")
    );
  },
};
