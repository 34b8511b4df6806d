/** Reads JSON as template engines print it into a script tag. */
import { syntaxProblem } from "./syntax.js";

export const MAX_JSON_BYTES = 10 * 1024 * 1024;

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">", nbsp: "\u00a0" };
const WRAPPERS = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["//<![CDATA[", "//]]>"],
  ["// <![CDATA[", "// ]]>"],
  ["/*<![CDATA[*/", "/*]]>*/"],
  ["/* <![CDATA[ */", "/* ]]> */"],
] as const;

function unwrap(source: string): string {
  // `trim` takes a byte-order mark too. The three letters are one that was decoded as Latin-1.
  const text = source.trim().replace(/^ï»¿\s*/, "");
  const wrapper = WRAPPERS.find(([open, close]) => text.startsWith(open) && text.endsWith(close));
  return wrapper ? unwrap(text.slice(wrapper[0].length, -wrapper[1].length).replace(/\n\s{0,80}\/\/$/, "")) : text;
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|(quot|apos|amp|lt|gt|nbsp));/gi, (all, decimal, hex, name) => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    if (name) return ENTITIES[name.toLowerCase()] as string;
    return code <= 0x10ffff ? String.fromCodePoint(code) : all;
  });
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.e+-]*/gi;

/** Parses valid JSON, with the numbers that pass a test as strings. */
const parseQuoting = (text: string, test: (number: string) => boolean): unknown =>
  JSON.parse(
    text.replace(STRING_OR_NUMBER, (token: string) => (token[0] !== '"' && test(token) ? `"${token}"` : token)),
  );

const digitsOf = (number: string): string => number.replace(/e.*|\D/gi, "").replace(/^0+|(?<!0)0+$/g, "");

const isRounded = (token: string): boolean =>
  /^-?\d+$/.test(token)
    ? !Number.isSafeInteger(Number(token))
    : /\d/.test(token) && digitsOf(token) !== digitsOf(`${Number(token)}`);

function attempt(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

function read(source: string): { text: string; value: unknown } {
  const mayBeLarge = source.length * 3 > MAX_JSON_BYTES && /[\x80-\uffff]/.test(source);
  if (source.length > MAX_JSON_BYTES || (mayBeLarge && new Blob([source]).size > MAX_JSON_BYTES)) {
    throw new Error("the JSON is larger than 10 MB, which is the limit");
  }
  let text = unwrap(source);
  let result = attempt(text);
  if (!result && /&(quot|#0*34|#x0*22);/i.test(text)) {
    text = decodeEntities(text);
    result = attempt(text);
  }
  if (!result) throw new Error(`the JSON is not valid: ${syntaxProblem(text)}`);
  return { text, value: result.value };
}

/**
 * Parses JSON, or throws an error that says where it is wrong. With `wholeIds`, integers of 16 digits or more arrive
 * as strings. A key such as `__proto__` becomes an ordinary own property.
 */
export function parseJson(source: string, wholeIds = false): unknown {
  const { text, value } = read(source);
  return wholeIds && /\d{16}/.test(text) ? parseQuoting(text, (token: string) => /^-?\d{16,}$/.test(token)) : value;
}

/** The keys of all objects in some JSON, as they are written. A parsed object puts those that are integers first. */
export function keysAsWritten(source: string): string[] {
  const strings = read(source).text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g);
  return [...strings].flatMap(([, text, colon]) => (colon ? JSON.parse(text as string) : []));
}

/** Like `parseJson`, but each number that a double would round arrives as a string of its digits. */
export function parseExactJson(source: string): unknown {
  const { text, value } = read(source);
  return /[\d.]{16}|e[+-]?\d{3}/i.test(text) ? parseQuoting(text, isRounded) : value;
}
