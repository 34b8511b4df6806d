/**
 * Ties each doc comment in the source to the member that it stands on. The comments travel with their members through
 * spreads and imports, so a kind gets the descriptions of its own declaration and of no other.
 */
import { readFileSync } from "node:fs";
import { parseSync } from "rolldown/utils";

const unwrap = (comment) => comment.replace(/^\*|\n\s*\*?/g, " ").replace(/\s+/g, " ");

/** Reads `The text. @default 8`, and the tags `@like name` and `@shared Heading`. */
function parseNote(comment) {
  const [text, ...tags] = ` ${comment}`.split(/ @(default|like|shared) /).map((piece) => piece.trim());
  const note = text ? { text } : {};
  for (let index = 0; index < tags.length; index += 2) note[tags[index]] = tags[index + 1];
  return note;
}

function walk(node, visit) {
  if (node.type) visit(node);
  for (const child of Object.values(node)) if (child && typeof child === "object") walk(child, visit);
}

export class Notes {
  #all = [];
  /** By file, the comment on its default export. */
  #exports = new Map();
  /** The headings of what is `@shared`, each with the text that introduces it. */
  groups = [];
  #read;

  constructor(read = (path) => readFileSync(path, "utf8")) {
    this.#read = read;
  }

  /** An esbuild plugin. It gives each property a twin under a symbol, and boxes each string that has a comment. */
  plugin = {
    name: "notes",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: this.#marked(path, this.#read(path)),
        loader: "ts",
      })),
  };

  #marked(path, source) {
    const { program, comments } = parseSync(path, source);
    const byTarget = new Map();
    for (const { value, end, type } of comments) {
      if (type === "Block" && value[0] === "*") byTarget.set(end + source.slice(end).search(/\S/), unwrap(value));
    }
    const insertions = [];
    for (const statement of program.body) {
      const heading = byTarget.get(statement.start) ?? "";
      if (statement.type === "ExportDefaultDeclaration") this.#exports.set(path, heading);
      const owner = (statement.declaration ?? statement).declarations?.[0].id.name;
      const { shared, text } = parseNote(heading);
      if (shared && text) this.groups.push({ shared, text });
      const add = (key, { start }) =>
        this.#all.push({ key, owner, shared, ...parseNote(byTarget.get(start) ?? "") }) - 1;
      walk(statement, (node) => {
        for (const each of node.type === "ObjectExpression" ? node.properties : []) {
          if (each.type !== "Property" || each.computed) continue;
          const key = `${each.key.name ?? each.key.value}`;
          insertions.push([each.start, `[Symbol.for(${JSON.stringify(key)})]: ${add(key, each)},`]);
        }
        for (const each of node.type === "ArrayExpression" ? node.elements : []) {
          if (typeof each?.value !== "string" || !byTarget.has(each.start)) continue;
          insertions.push([each.start, "Object.assign("], [each.end, `, { note: ${add(each.value, each)} })`]);
        }
      });
    }
    return insertions
      .sort(([a], [b]) => b - a)
      .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), source);
  }

  /** A shared option's default is only the usual one: that of a kind's machine comes before it. */
  #resolved(note) {
    if (!note) return;
    const isModel = ({ owner, key, text }) => owner === note.like && key === note.key && text;
    const { text, shared, default: stated } = (note.like ? this.#all.find(isModel) : note) ?? {};
    const own = note.like ? note.default : undefined;
    return shared ? { text, shared, default: own, sharedDefault: stated } : { text, default: own ?? stated };
  }

  ofProperty = (object, key) => this.#resolved(this.#all[object[Symbol.for(key)]]);

  ofString = (boxed) => this.#resolved(this.#all[boxed.note]);

  /** The `@option name …` or `@command name …` entries on a file's default export, by name. */
  ofExport(path, tag) {
    const entries = ` ${this.#exports.get(path) ?? ""}`.split(/ (?=@(?:option|command) )/);
    const matches = entries.flatMap((entry) => [entry.match(new RegExp(`^@${tag} (\\S+)(.*)`))].filter(Boolean));
    return new Map(matches.map(([, key, rest]) => [key, this.#resolved({ key, ...parseNote(rest) })]));
  }
}
