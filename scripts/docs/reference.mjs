/** Prints the reference: the tables of a kind's page, and those of the page that they share. */
import { describeType } from "../declarations.mjs";

const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const list = (names) => names.map(code).join(", ");
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const paragraphs = (...texts) => texts.flat().filter(Boolean).join("\n\n");
const section = (heading, ...texts) => paragraphs(...texts) && paragraphs(heading, ...texts);

export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => `${cell ?? ""}`.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

const tableOf = (headings, entries, row) => (entries.length ? table(headings, entries.map(row)) : "");
const attributesOf = ({ attribute, alias }) => list([attribute, ...alias]);
const optionRow = (option) => [attributesOf(option), describeType(option), option.default, option.text];
const eventName = ({ name }) => name.split(":")[1];

/** For each sort of entry: its short name, the facts that may differ between kinds, and its table. */
const SORTS = {
  options: {
    label: ({ attribute }) => attribute,
    facts: (option) => option.default,
    table: (options) => tableOf(["Attribute", "Takes", "Default", "Description"], options, optionRow),
  },
  events: {
    label: eventName,
    facts: ({ detail }) => detail,
    table: (events) =>
      tableOf(["Event", "`detail`", "Description"], events, (event) => [
        code(event.name),
        code(event.detail ?? ""),
        `${event.text}${event.alias.length ? ` ${list(event.alias)} can also give it a second name.` : ""}`,
      ]),
  },
  members: {
    label: ({ prop }) => kebab(prop),
    facts: ({ takes, gives }) => `${takes} ${gives}`,
    table: (members) =>
      tableOf(["Command", "Arguments", "Result", "Description"], members, ({ prop, takes, gives, text }) => [
        code(kebab(prop)),
        takes === undefined ? "getter" : takes ? code(takes) : "none",
        gives ? code(gives) : "none",
        text,
      ]),
  },
};

/** Each shared entry once, in the form that the most kinds have. */
function sharedEntries(declarations, sort) {
  const { label, facts } = SORTS[sort];
  const all = declarations.flatMap((kind) => kind[sort]).filter(({ shared }) => shared);
  return [...new Set(all.map(label))].map((name) => {
    const twins = all.filter((entry) => label(entry) === name);
    const weight = (entry) => twins.filter((twin) => facts(twin) === facts(entry)).length;
    const usual = twins.reduce((best, entry) => (weight(entry) > weight(best) ? entry : best));
    const named = sort === "events" && { name: `<kind>:${name}` };
    return { ...usual, ...named, default: usual.sharedDefault, alias: [] };
  });
}

/** A kind's own entries in full, then links to those that are just as the shared page has them. */
function entriesOfKind(kind, declarations, sort) {
  const { label, facts, table } = SORTS[sort];
  const usual = new Map(sharedEntries(declarations, sort).map((entry) => [label(entry), facts(entry)]));
  const linked = kind[sort].filter(
    (entry) => entry.shared && !entry.alias?.length && usual.get(label(entry)) === facts(entry),
  );
  const links = [...new Set(linked.map(({ shared }) => shared))].map((heading) => {
    const names = linked.filter(({ shared }) => shared === heading).map(label);
    return `- [${heading}](../shared-options.md#${heading.toLowerCase().replaceAll(" ", "-")}): ${list(names)}`;
  });
  return paragraphs(
    table(kind[sort].filter((entry) => !linked.includes(entry))),
    links.length ? ["It shares these with other kinds:", links.join("\n")] : [],
  );
}

function partsOfKind({ parts }) {
  const placing = ({ of, required }) =>
    [required && "required", of && `in ${of.map(code).join(" or ")}`].filter(Boolean).join(", ");
  const placed = parts.filter(placing);
  const plain = parts.filter((part) => !placed.includes(part));
  const owners = new Map();
  for (const { name, options } of parts) {
    for (const option of options) {
      const row = JSON.stringify(optionRow(option));
      owners.set(row, [...(owners.get(row) ?? []), name]);
    }
  }
  return paragraphs(
    plain.length ? `${list(plain.map(({ name }) => name))}${placed.length ? ", and:" : "."}` : "",
    tableOf(["Part", "Place"], placed, (part) => [code(part.name), placing(part)]),
    tableOf(["On the part", "Attribute", "Takes", "Default", "Description"], [...owners], ([row, names]) => [
      list(names),
      ...JSON.parse(row),
    ]),
  );
}

/** The tables of one kind's page. */
export function reference(kind, declarations) {
  const scripted = tableOf(["Prop", "Takes", "Default", "Description"], kind.scriptOptions, (option) => [
    code(option.prop),
    code(option.takes),
    option.default,
    option.text,
  ]);
  return paragraphs(
    section("## Parts", partsOfKind(kind)),
    section(
      "## Options",
      entriesOfKind(kind, declarations, "options"),
      kind.hasMachine && "It also takes the [general options](../shared-options.md#general-options).",
      section("Only `configure` can set these:", scripted),
    ),
    section("## Events", entriesOfKind(kind, declarations, "events")),
    section("## Commands", entriesOfKind(kind, declarations, "members")),
  );
}

/** The sections of the shared page. */
export function sharedReference({ declarations, common, groups }) {
  const sections = groups
    .toSorted((a, b) => a.shared.localeCompare(b.shared))
    .map(({ shared, text }) => {
      const isHere = (entry) => entry.shared === shared;
      const tables = Object.entries(SORTS).map(([sort, { table }]) =>
        table(sharedEntries(declarations, sort).filter(isHere)),
      );
      return paragraphs(`## ${shared}`, text, tables);
    });
  return paragraphs("## General options", SORTS.options.table(common), sections);
}
