/** Decides what goes into which chunk of the drop-in, so that a page fetches few files and little that it does not run. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import MagicString from "magic-string";
import { plainName } from "./chunk-names.mjs";

const slashed = (id) => id.replaceAll("\\", "/");

const HELPERS = /@zag-js\/(dom-query|utils|rect-utils)\//;

/** These are always loaded together, and so share a copy of the helpers. */
const SHARED_COPIES = {
  runtime: /@zag-js\/(vanilla|core|types|focus-visible)\/|src\/core\/runtime\//,
  popup: /@zag-js\/(popper|dismissable|interact-outside)\/|src\/core\/behaviours\/(popup|layers)/,
  modal: /@zag-js\/(focus-trap|aria-hidden|remove-scroll)\//,
};

/** Whose copy of Zag's helpers an importer gets. */
function ownerOf(importer) {
  const id = slashed(importer);
  const [, copied] = id.split("?copy=");
  const [, folder] =
    id.match(/(?:@zag-js|src\/components|src\/families|src\/core\/behaviours)\/([^/.]+)/) ??
    id.match(/src\/(\w+)/) ??
    [];
  return copied ?? Object.keys(SHARED_COPIES).find((name) => SHARED_COPIES[name].test(id)) ?? folder;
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
      if (!owner || !HELPERS.test(slashed(path))) return null;
      return { id: `${path}?copy=${owner}`, moduleSideEffects: false };
    },
  },
  load: {
    filter: { id: /\?copy=/ },
    handler: (id) => ({ code: readFileSync(id.split("?")[0], "utf8"), moduleType: "js" }),
  },
};

/**
 * Each request costs the main thread about half a millisecond, so modules that are mostly needed together share a file.
 * A file takes the modules that its pattern names and all that they import, unless an earlier file has them.
 */
const IDLE_FILES = {
  host: /runtime\/(idle-kind|preload)\.|behaviours\/(covered|draw|numbers|location|find-in-page|popup-options)\.|overlay\/(idle|options)\.|\/menu\/family\.|entry\/per-host\./,
  "idle-field":
    /field\/idle[\w-]*\.|collection\/(idle|dropdown-options|types)\.|entry\/options\.|combobox\/base-options\./,
  messages: /messages\/translate\.|text\/intl\.|entry\/(locale|icons)\./,
  "idle-entry": /families\/entry\/|field\/(serving|printed-number)\.|behaviours\/dragged\./,
  "idle-list": /families\/collection\//,
};

/** These take no module that an idle state imports, since that would make its page run Zag. */
const RUNNING_FILES = {
  // The bars need no Zag either, so their files come first.
  arrows: /behaviours\/arrows\.|families\/bar\/(menus|controls)\./,
  bar: /families\/bar\//,
  runtime:
    /runtime\/(component|takes-escape)\.|behaviours\/(reveals|first-open|key-click|layers\/stack)\.|@zag-js\/anatomy\//,
  popup: SHARED_COPIES.popup,
  announce: /behaviours\/announce\.|collection\/visit\./,
  "item-data": /collection\/(template|fold)\./,
  field: /behaviours\/field\/|families\/entry\/|text\/(characters|digits)\./,
  items: /collection\/(naming|base-style|stage|dropdown|posting|news|walk)\.|collection\/dist\/chunk-/,
  tree: /collection\/tree\.|collection\/dist\/tree-/,
  list: /collection\/(list|list-posting|list-walk|dropdown-keys)\.|collection\/dist\/(list-collection|grid-collection|selection-map)/,
  overlay: /overlay\/(focus|hint|layer|native-dialog|parts|top-layer)\.|behaviours\/passes-focus\./,
  modal: SHARED_COPIES.modal,
  iso: /text\/dates\/(iso|causes)\./,
  dates: /text\/dates\//,
  "menu-running": /\/menu\/(?!json|idle)[\w-]+\.ts|holds-layer\./,
  "tree-view-running": /tree-view\/(index|field)\./,
};

/** Whether a module is one that a pattern names, or is imported by one, however indirectly. */
function isNeededBy(pattern, id, graph) {
  const importers = new Set([id]);
  for (const each of importers) {
    if (pattern.test(slashed(each))) return true;
    // This index imports both the lists and the trees, and nobody uses both.
    if (slashed(each).endsWith("collection/dist/index.mjs")) continue;
    for (const importer of graph.getModuleInfo(each)?.importers ?? []) importers.add(importer);
  }
  return false;
}

function sharedFileOf(id, graph) {
  const files = isNeededBy(/partwise:idle\//, id, graph) ? IDLE_FILES : RUNNING_FILES;
  return Object.keys(files).find((name) => isNeededBy(files[name], id, graph)) ?? null;
}

/** Without the other calendars, which the same package exports. */
const datePicker = {
  name: "date-picker-running",
  test: (id) =>
    /components\/date-picker\/|@zag-js\/date-|copy=date-|@internationalized\/date\//.test(slashed(id)) &&
    !/\/(json|other-calendars|idle|numeric|commands|weekdays)\.ts$|createCalendar|calendars\/(?!Gregorian)/.test(
      slashed(id),
    ),
};

export const groups = [{ name: sharedFileOf }, datePicker];

/** Not for bundlers, to whom `partwise/schema` must come without the form. */
export const formGroup = {
  name: "form",
  test: /src[\\/](form[\\/](?!debug|rows|schema|draft|sending|guard|drawing|generator|values.date-text)|components.form\.ts|core.messages.markup)/,
};

/** A file of a kind in a folder is named for the folder. The half that an idle kind fetches is `<kind>-running`. */
export function chunkName({ name, facadeModuleId }) {
  const [, folder, file] = slashed(facadeModuleId ?? "").match(/components\/([^/]+)\/(.+)\.ts$/) ?? [];
  if (!folder) return name;
  return file === "index" ? `${folder}-running` : `${folder}-${name}`;
}

function needsOf(chunk, chunks) {
  const all = new Set(chunk.imports);
  for (const file of all) for (const next of chunks[file].imports) all.add(next);
  return [...all].filter((file) => file !== chunk.fileName);
}

/** Stands in the code for the list of files that a kind needs, which is known only once they are named. */
export const filesMark = (kind) => `files of ${kind}`;

const withMap = (edited) =>
  edited.hasChanged() ? { code: `${edited}`, map: edited.generateMap({ hires: "boundary" }) } : null;

export const listFiles = {
  name: "list-files",
  renderChunk(code, chunk, _, { chunks }) {
    const here = [chunk.fileName, ...needsOf(chunk, chunks)];
    const listed = new MagicString(code).replace(new RegExp(filesMark("([\\w-]+)"), "g"), (_, kind) => {
      const running = Object.values(chunks).find(({ fileName }) => plainName(fileName) === `${kind}-running.js`);
      const files = [running.fileName, ...needsOf(running, chunks)];
      return `${files.filter((file) => !here.includes(file)).map((file) => basename(file))}`;
    });
    return withMap(listed);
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
    return withMap(
      new MagicString(code)
        .replace(/\bimport\("\.\/([\w.-]+)"\)/g, withNeeds)
        .append(indirect.map((file) => `\nimport "./${basename(file)}";`).join("")),
    );
  },
};
