/** Reads every kind's declaration, for the manual, the editor data and the types. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { kinds } from "./kinds.mjs";

const root = join(import.meta.dirname, "..");

async function loadModules() {
  const imports = kinds.map(({ path }, index) => `import kind${index} from "./${path}";`);
  const contents = `${imports.join("")}
    export const all = [${kinds.map((_, index) => `kind${index}`)}];
    export { detailsOf, eventNameOf, optionTable } from "./src/core/runtime/options.ts";`;
  const withoutChunks = {
    name: "without-chunks",
    setup: (each) =>
      each.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : null)),
  };
  const options = { stdin: { contents, resolveDir: root }, bundle: true, format: "esm", minify: true, write: false };
  const { outputFiles } = await build({ ...options, plugins: [withoutChunks] });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}

/** The doc comments on optional members in a kind's source and the shared behaviours, by member name. */
function commentsOf({ name, path }) {
  const folders = [
    "src/core/behaviours",
    "src/families",
    ...(path.endsWith("/index.ts") ? [`src/components/${name}`] : []),
  ];
  const files = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const sources = [...files.filter((file) => file.endsWith(".ts")), path].map((file) =>
    readFileSync(join(root, file), "utf8"),
  );
  const interfaces = sources.flatMap((source) => source.match(/interface \w*(?:Props|Options)\b[\s\S]*?\n\}/g) ?? []);
  const comments = interfaces.flatMap((text) => [...text.matchAll(/\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\s*(\w+)\?/g)]);
  return new Map(comments.map(([, comment, key]) => [key, comment.replace(/\s*\n\s*\*?\s*/g, " ").trim()]));
}

export async function readDeclarations() {
  const { all, detailsOf, eventNameOf, optionTable } = await loadModules();

  /** Each option once, under its first attribute. */
  function attributesOf(options, comments = new Map()) {
    const byPath = new Map();
    for (const [attribute, [path, { type, expected, alias = [] }]] of optionTable(options)) {
      const entry = { attribute, prop: path.join("."), type, expected, alias, comment: comments.get(path.at(-1)) };
      if (!byPath.has(entry.prop)) byPath.set(entry.prop, entry);
    }
    return [...byPath.values()];
  }

  return kinds.map((kind, index) => {
    const { options, parts, commands, codeFirst } = all[index].declaration;
    const attributes = attributesOf(options, commentsOf(kind));
    return {
      ...kind,
      commands,
      codeFirst,
      options: attributes.filter(({ type }) => type !== "event"),
      events: attributes
        .filter(({ type }) => type === "event")
        .map((event) => ({ ...event, name: `${kind.name}:${eventNameOf(event.prop)}` })),
      scriptProps: Object.keys(options).filter((key) => detailsOf(options[key]).type === "script"),
      parts: Object.entries(parts).map(([name, part]) => ({
        ...part,
        name,
        options: attributesOf(part.options ?? {}),
      })),
    };
  });
}

/** What an option takes, in Markdown. */
export function describeType({ type, expected }) {
  return expected ?? (Array.isArray(type) ? type.map((word) => `\`${word}\``).join(", ") : type);
}
