/** The labels and hints of generated fields. */
import type { Data } from "../values/paths.js";
import type { Choice, Facts } from "./facts.js";
import type { Place } from "./place.js";
import { type Attributes, type Child, type Tag, tag } from "./tag.js";

/** Only such a text is looked up, since a message may hold markers and a schema's text may not. */
const CATALOGUE_KEY = /^[a-z][\w-]*(\.[a-z\d][\w-]*)+$/i;

/** `first_name` and `firstName` are "First name". Capitals in a row, as in `vatID`, stay. */
export function plainWords(key: string): string {
  const words = key
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .split(/[\s_.-]+/)
    .filter(Boolean)
    .map((word: string) => (/^\p{Lu}\P{Lu}+$/u.test(word) ? word.toLowerCase() : word));
  return words.join(" ").replace(/^./u, (first: string) => first.toUpperCase()) || key;
}

/** An element with a text that may be a key of the catalogue. */
export const worded = (name: string, attributes: Attributes, text: string): Tag =>
  tag(name, { ...attributes, "data-t": CATALOGUE_KEY.test(text) && text }, text);

const inline = (text: string): Child => (CATALOGUE_KEY.test(text) ? worded("span", {}, text) : text);

/** The name under which a schema is defined, if it is reached by a reference. */
function typeNameOf(facts: Facts): string | undefined {
  const reference = facts.text("$ref");
  return reference && /([^/#.]+)(\.\w+)*#?$/.exec(reference)?.[1]?.replace(/-(In|Out)put$/, "");
}

/** Pydantic gives each model its class name as a title, which would call two addresses the same. */
function titleOf(facts: Facts): string | undefined {
  const typeName = typeNameOf(facts);
  const isOwn = (node: Data): boolean => node.title !== typeName || facts.nodes.includes(node);
  const title = facts.shape.find((node: Data) => typeof node.title === "string" && isOwn(node))?.title;
  return (title as string | undefined)?.trim() || undefined;
}

export const labelText = (place: Place, facts: Facts): string => titleOf(facts) ?? plainWords(place.key);

/** What a row or a branch is called, for which a class name is better than nothing. */
export function sortText(facts: Facts): string | undefined {
  const typeName = typeNameOf(facts);
  // Zod numbers the schemas that have no name.
  const isWord = typeName && !/^__|^\d+$/.test(typeName);
  return titleOf(facts) ?? (isWord ? plainWords(typeName) : undefined);
}

/** The content of a label or a legend. */
export const labelOf = (place: Place, facts: Facts): Child[] => [
  inline(place.number ? (sortText(facts) ?? place.key) : labelText(place, facts)),
  place.number && ` ${place.number}`,
];

export function hintOf(place: Place, facts: Facts): Tag | undefined {
  const text = facts.text("description");
  // Pydantic 1 says this of every enum.
  return text && text !== "An enumeration." ? worded("small", { id: `${place.id}--hint` }, text) : undefined;
}

export const describedBy = (hint: Tag | undefined): Attributes => ({ "aria-describedby": hint?.attributes.id });

/** Values such as `in_progress` are put into plain words. Codes such as `kg` and `SE` stay as they are. */
export function choiceTexts(choices: Choice[], labels: Data = {}): string[] {
  const values = choices.map(({ value }: Choice) => `${value}`);
  const areWords = values.every((each) => /^[a-z]+(_[a-z]+)*$/.test(each)) && values.some((each) => each.length > 3);
  return choices.map(({ value, title }: Choice) => {
    if (Object.hasOwn(labels, `${value}`)) return `${labels[`${value}`]}`;
    if (typeof value === "boolean") return title ?? (value ? "form.yes" : "form.no");
    return title ?? (areWords ? plainWords(`${value}`) : `${value}`);
  });
}
