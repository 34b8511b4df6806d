/** Markup as plain objects, which the browser turns into elements and Node into text. */

export type Attributes = Record<string, string | number | boolean | null | undefined>;

export interface Tag {
  name: string;
  attributes: Attributes;
  children: Array<Tag | string>;
}

export type Child = Tag | string | false | undefined;

/** Children and attributes that are `false` or missing are left out. */
export function tag(name: string, attributes: Attributes = {}, ...children: Array<Child | Child[]>): Tag {
  return { name, attributes, children: children.flat().filter((each): each is Tag | string => !!each) };
}

/** What every template language would otherwise read as its own, in markup that is pasted. */
const TEMPLATE_MARK = /\{(?=[{%#!$])|(?<=[}%#])\}|@(?=[a-z])|#(?=\{)/gi;

const escaped = (text: string): string =>
  text
    .replace(/[&<>"\r]/g, (each) => `&#${each.charCodeAt(0)};`)
    .replace(TEMPLATE_MARK, (each) => `&#${each.charCodeAt(0)};`);

function attributeText([name, value]: [string, Attributes[string]]): string {
  if (value == null || value === false) return "";
  if (value === true) return ` ${name}`;
  const text = escaped(`${value}`);
  // JSON is easier to read with its own quotes.
  return text.includes("&#34;") && !text.includes("'")
    ? ` ${name}='${text.replaceAll("&#34;", '"')}'`
    : ` ${name}="${text}"`;
}

export function toHtml({ name, attributes, children }: Tag, indent = ""): string {
  const start = `<${name}${Object.entries(attributes).map(attributeText).join("")}>`;
  if (name === "input") return start;
  const isInline = /^(label|legend|button|textarea)$/.test(name) || children.some((each) => typeof each === "string");
  if (isInline || !children.length) {
    const inner = children.map((each) => (typeof each === "string" ? escaped(each) : toHtml(each))).join("");
    // A parser drops the first line break of a text area.
    return `${start}${name === "textarea" ? inner.replace(/^\n/, "\n\n") : inner}</${name}>`;
  }
  const lines = children.map((each) => `${indent}  ${toHtml(each as Tag, `${indent}  `)}\n`);
  return `${start}\n${lines.join("")}${indent}</${name}>`;
}
