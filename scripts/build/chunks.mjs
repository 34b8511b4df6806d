/** Decides what goes into which chunk of the drop-in, so that a page fetches few files and little that it does not run. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const slashed = (id) => id.replaceAll("\\", "/");

const RUNTIME =
  /src\/core\/(runtime\/(?!define)|behaviours\/(popup-rest|layers\/stack\.))|overlay\/borrowed-trigger|@zag-js\/(vanilla|core|types|anatomy|focus-visible)\//;
const POPUP =
  /src\/core\/behaviours\/((popup|positioning)\.ts|layers\/)|@floating-ui\/|@zag-js\/(popper|dismissable|interact-outside)\//;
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
  group("messages", /messages\/(catalogue|format|lookup|overrides|translate)\.ts$|locales\/en\.ts$/),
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
