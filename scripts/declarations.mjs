/** Reads every kind's declaration with its descriptions, for the manual, the editor data and the types. */
import { join } from "node:path";
import { build } from "esbuild";
import { kinds } from "./kinds.mjs";
import { Notes } from "./reference/notes.mjs";

const root = join(import.meta.dirname, "..");

async function loadModules(plugin) {
  const imports = kinds.map(({ path }, index) => `import kind${index} from "./${path}";`);
  const contents = `${imports.join("")}
    export const all = [${kinds.map((_, index) => `kind${index}`)}];
    export { COMMON_OPTIONS } from "./src/core/runtime/shape.ts";
    export { detailsOf, eventNameOf, optionTable } from "./src/core/runtime/options.ts";`;
  const withoutChunks = {
    name: "without-chunks",
    setup: (each) =>
      each.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : null)),
  };
  const options = { stdin: { contents, resolveDir: root }, bundle: true, format: "esm", minify: true, write: false };
  const { outputFiles } = await build({ ...options, plugins: [plugin, withoutChunks] });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}

/** The props without which some machines throw. */
const REQUIRED = { id: "id", slideCount: Number.NaN, panels: [{ id: "id" }] };

/** What a machine makes of the fewest props. One that needs a running host gives none, so its comments must state them. */
function machineProps(machine) {
  try {
    const props = machine.props({ props: REQUIRED, scope: {} });
    return Object.fromEntries(Object.entries(props).filter(([key]) => !(key in REQUIRED)));
  } catch {
    return {};
  }
}

/** A machine's default as an attribute would spell it, if one can. */
function spelt(value) {
  if (Array.isArray(value)) return value.every(spelt) ? spelt(value.join(",")) : undefined;
  if (value === "" || value === null) return "none";
  return /^(string|number|boolean)$/.test(typeof value) ? `\`${value}\`` : undefined;
}

/**
 * Each option has its `text`, its `default`, and the heading under which it is `shared`, if it is. The default is the
 * one that the comment states, else the machine's. `read` gives a source file's text.
 */
export async function readReference(read) {
  const notes = new Notes(read);
  const { all, COMMON_OPTIONS, detailsOf, eventNameOf, optionTable } = await loadModules(notes.plugin);

  /** Each option once, under its first attribute. A prop that only `configure` takes has none. */
  function entriesOf(options, defaults = {}, overrides = new Map()) {
    function describe(path) {
      // The members of a group that code puts together share the group's comment.
      let note = {};
      let holder = options;
      for (const key of path) {
        note = notes.ofProperty(holder, key) ?? note;
        holder = holder[key].group;
      }
      const own = overrides.get(path.join("."));
      const machineDefault = spelt(path.reduce((outer, key) => outer?.[key], defaults));
      return {
        prop: path.join("."),
        text: own?.text ?? note.text,
        default: own?.default ?? note.default ?? machineDefault ?? note.sharedDefault,
        shared: own?.text ? undefined : note.shared,
        sharedDefault: note.sharedDefault,
        machineDefault,
      };
    }
    const byProp = new Map();
    for (const [attribute, [path, { type, expected, alias = [] }]] of optionTable(options)) {
      if (!byProp.has(`${path}`)) byProp.set(`${path}`, { attribute, type, expected, alias, ...describe(path) });
    }
    const scripted = Object.keys(options).filter((key) => detailsOf(options[key]).type === "script");
    return [...byProp.values(), ...scripted.map((key) => ({ type: "script", ...describe([key]) }))];
  }

  const declarations = kinds.map((kind, index) => {
    const { options, parts, commands, codeFirst, asks, machine } = all[index].declaration;
    const file = join(root, kind.path);
    const entries = entriesOf(options, machineProps(machine), notes.ofExport(file, "option"));
    const listed = (commands ?? []).map((command) => [`${command}`, notes.ofString(command)]);
    return {
      ...kind,
      commands: commands?.map(String),
      commandNotes: new Map([...listed, ...notes.ofExport(file, "command")]),
      codeFirst,
      asks,
      hasMachine: !!machine,
      options: entries.filter(({ type }) => type !== "event" && type !== "script"),
      events: entries
        .filter(({ type }) => type === "event")
        .map((event) => ({ ...event, name: `${kind.name}:${eventNameOf(event.prop)}` })),
      scriptOptions: entries.filter(({ type }) => type === "script"),
      scriptProps: entries.filter(({ type }) => type === "script").map(({ prop }) => prop),
      parts: Object.entries(parts).map(([name, part]) => ({ ...part, name, options: entriesOf(part.options ?? {}) })),
    };
  });
  return { declarations, common: entriesOf(COMMON_OPTIONS), groups: notes.groups };
}

export const readDeclarations = async () => (await readReference()).declarations;

/** An option's description with its default, in Markdown. */
export const describeOption = (option) => `${option.text} Default: ${option.default}.`;

/** What an option takes, in Markdown. */
export function describeType({ type, expected }) {
  return expected ?? (Array.isArray(type) ? type.map((word) => `\`${word}\``).join(", ") : type);
}
