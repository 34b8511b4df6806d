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

/** Quotes the integers that a double would round. The text must be valid JSON. */
function quoteLongIntegers(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.e+-]*/gi, (token: string) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}

function attempt(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/**
 * Parses JSON, or throws an error that says where it is wrong. With `wholeIds`, integers of 16 digits or more arrive
 * as strings. A key such as `__proto__` becomes an ordinary own property.
 */
export function parseJson(source: string, wholeIds = false): unknown {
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
  return wholeIds && /\d{16}/.test(text) ? JSON.parse(quoteLongIntegers(text)) : result.value;
}
