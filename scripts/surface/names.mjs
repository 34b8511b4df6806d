/** Spells each public name as one line, such as `option menu data-placement=top`. */

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** An option's attributes, and each word that it takes. */
const spellings = ({ attribute, alias, type }) => [
  attribute,
  ...alias,
  ...(Array.isArray(type) ? type.map((word) => `${attribute}=${word}`) : []),
];

export function namesOfKind({ name, parts, options, scriptProps, events }, { methods, getters }) {
  const lines = (sort, names) => names.map((each) => `${sort} ${name} ${each}`);
  const ofPart = (part) => [part.name, ...part.options.flatMap(spellings).map((each) => `${part.name} ${each}`)];
  return [
    `kind ${name}`,
    ...lines("part", parts.flatMap(ofPart)),
    ...lines("option", [...options, ...events].flatMap(spellings)),
    ...lines("prop", [...options, ...events].map(({ prop }) => prop).concat(scriptProps)),
    ...events.map((event) => `event ${event.name}`),
    ...[...methods, ...getters].map((member) => `command ${name}:${kebab(member)}`),
  ];
}

export function namesOfTheme(css) {
  const selectors = css.replace(/"[^"]*"|url\([^)]*\)|@layer[^{;]*/g, "").match(/[^{};]+(?={)/g) ?? [];
  const classes = selectors.flatMap((selector) => selector.match(/(?<=\.)[a-z][\w-]*/gi) ?? []);
  const tokens = css.match(/--partwise-[\w-]+/g) ?? [];
  return [...classes.map((name) => `class ${name}`), ...tokens.map((name) => `token ${name}`)];
}

export function compareSurfaces(listed, built) {
  const [before, now] = [new Set(listed), new Set(built)];
  return { lost: [...before].filter((name) => !now.has(name)), added: [...now].filter((name) => !before.has(name)) };
}
