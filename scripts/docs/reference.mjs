import { describeType } from "../declarations.mjs";

const code = (text) => `\`${text}\``;
const list = (names) => names.map(code).join(", ");
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => `${cell ?? ""}`.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

/** The tables of one kind's page. */
export function reference({ options, events, parts, scriptProps }, { methods, getters }) {
  const placing = ({ of, required }) =>
    [required && "required", of && `in ${of.map(code).join(" or ")}`].filter(Boolean).join(", ");
  const detailed = parts.filter((part) => placing(part) || part.options.length);
  const plain = parts.filter((part) => !detailed.includes(part));
  const sections = {
    Parts: [
      plain.length && `${list(plain.map(({ name }) => name))}${detailed.length ? ", and:" : "."}`,
      detailed.length &&
        table(
          ["Part", "Place", "Attributes"],
          detailed.map((part) => [
            code(part.name),
            placing(part),
            list(part.options.flatMap(({ attribute, alias }) => [attribute, ...alias])),
          ]),
        ),
    ]
      .filter(Boolean)
      .join("\n\n"),
    Options: [
      options.length &&
        table(
          ["Attribute", "Takes", "Notes"],
          options.map((option) => [list([option.attribute, ...option.alias]), describeType(option), option.comment]),
        ),
      scriptProps.length && `Through \`configure\` only: ${list(scriptProps)}.`,
    ]
      .filter(Boolean)
      .join("\n\n"),
    Events:
      events.length &&
      table(
        ["Event", "Also under the name in"],
        events.map((event) => [code(event.name), list([event.attribute, ...event.alias])]),
      ),
    Commands:
      methods.length + getters.length &&
      table(
        ["Sort", "Names"],
        [
          ["Methods", list(methods.map(kebab))],
          ["Getters", list(getters.map(kebab))],
        ],
      ),
  };
  return Object.entries(sections)
    .flatMap(([heading, body]) => (body ? `## ${heading}\n\n${body}` : []))
    .join("\n\n");
}
