/** Decides what goes into which chunk of the drop-in, so that a page fetches few files and little that it does not run. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const slashed = (id) => id.replaceAll("\\", "/");

/** What every kind needs, idle or running, and the small modules that several idle kinds share. It holds no Zag. */
const HOST =
  /src\/core\/(runtime\/(?!define|takes-escape|session|view|machine|modality|state|store|presence|component|lazy|order)|behaviours\/(covered|draw|numbers|location|find-in-page)\.ts)|overlay\/borrowed-trigger/;
const RUNTIME =
  /src\/core\/(runtime\/(?!define)|behaviours\/(reveals|first-open|layers\/stack)\.)|@zag-js\/(vanilla|core|types|anatomy|focus-visible)\//;
const POPUP =
  /src\/core\/behaviours\/(popup\.ts|layers\/)|@floating-ui\/|@zag-js\/(popper|dismissable|interact-outside)\//;
const HELPERS = /@zag-js\/(dom-query|utils|rect-utils)\//;
const RUNTIME_HELPERS =
  /\/(dom-query\/dist\/(chunk-\w+|shared|node|platform|event)|utils\/dist\/(chunk-\w+|equal|guard|functions|object|warning|array))\.mjs$/;
/** The runtime needs all that these export, so a copy would only double it. */
const WHOLLY_IN_RUNTIME = /\/(utils\/dist\/equal|dom-query\/dist\/chunk-\w+)\.mjs$/;
const POPUP_HELPERS = /dom-query\/dist\/(?!typeahead|searchable|navigate|initial-focus|query|scroll\.)[\w-]+\.mjs$/;
const DATES = /components\/date-picker\/|@zag-js\/date-|copy=date-|@internationalized\/date\//;
const OTHER_DATES =
  /\/(panel|grid|cells|navigation|json|other-calendars|idle|numeric|commands|weekdays)\.ts$|createCalendar|calendars\/(?!Gregorian)/;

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
  group("host", HOST),
  group("idle-popup", /overlay\/(idle|options|inert-page)\.ts$|behaviours\/popup-options\.ts$|menu\/family\.ts$/),
  group(
    "idle-field",
    /behaviours\/field\/(?!field\.|length|controls|stand-in|refused|serving|follows-range|printed-number)|entry\/options\.ts$/,
  ),
  group(
    "idle-list",
    /collection\/(idle|dropdown-options|types|native-options|source)\.ts$|combobox\/base-options\.ts$/,
  ),
  group("text", /core\/text\/(intl|digits|characters)\.ts$|entry\/(locale|icons)\.ts$|behaviours\/svg\.ts$/),
  group(
    "messages",
    /messages\/(catalogue|format|lookup|overrides|translate)\.ts$|locales\/en\.ts$|json\/(scripts|parse|syntax|nodes)\.ts$/,
  ),
  { name: "runtime", test: (id) => RUNTIME.test(slashed(id)) || RUNTIME_HELPERS.test(slashed(id)) },
  { name: "popup", test: (id) => POPUP.test(slashed(id)) || POPUP_HELPERS.test(slashed(id)) },
  // Each request costs the main thread about a millisecond, so modules that are mostly needed together share a file.
  group("field", /behaviours\/field\/|\?copy=field$/),
  group(
    "entry",
    /families\/entry\/(natives|visible|generate|announcer|value-list|per-host|sole-native|lines|refused)\.ts$/,
  ),
  group(
    "items",
    /families\/collection\/(template|naming|base-style|fold|stage)\.ts$|\?copy=collection$|collection\/dist\/chunk-/,
  ),
  group("dropdown", /families\/collection\/(dropdown|posting)\.ts$/),
  group(
    "list",
    /families\/collection\/(list|list-posting|rows|item-parts|model|window)\.ts$|collection\/dist\/(list-collection|grid-collection|selection-map)/,
  ),
  { name: "date-picker-running", test: (id) => DATES.test(slashed(id)) && !OTHER_DATES.test(slashed(id)) },
  group("overlay", /families\/overlay\/top-layer\.ts$|behaviours\/passes-focus\.ts$/),
  group(
    "menu-extras",
    /menu\/(template|option-items|inline-groups|max-height|context-menu|submenus|as-submenu)\.ts$|holds-layer\.ts$/,
  ),
];

/** Not for bundlers, to whom `partwise/schema` must come without the form. */
export const formGroup = group(
  "form",
  /src\/form\/(?!rows\/|schema\/|draft\/|values\/date-text)|components\/form\.ts$|messages\/markup\.ts$/,
);

/** A file of a kind in a folder is named for the folder. The half that an idle kind fetches is `<kind>-running.js`. */
export function chunkFileNames({ name, facadeModuleId }) {
  const [, folder, file] = slashed(facadeModuleId ?? "").match(/components\/([^/]+)\/(.+)\.ts$/) ?? [];
  if (!folder) return `${name}.js`;
  return file === "index" ? `${folder}-running.js` : `${folder}-${name}.js`;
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
      const firsts = [`${kind}-running.js`, ...(FIRST_USE[kind] ?? [])];
      const wanted = firsts.map((name) => Object.values(chunks).find(({ fileName }) => basename(fileName) === name));
      const files = new Set(wanted.flatMap((each) => [each.fileName, ...needsOf(each, chunks)]));
      return [...files].filter((file) => !here.includes(file)).map((file) => basename(file));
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
