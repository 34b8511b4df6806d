/** A schema as a form reads it. Where servers mean something wider than the standard says, a form takes their meaning. */
import { type Data, getAt, isObject, parsePointer } from "../values/paths.js";
import { discriminatorTags } from "../values/references.js";
import { shapeAt } from "../values/shape.js";
import { type CustomRules, hasFormat } from "./custom.js";
import { checkWith } from "./engines.js";
import { FORMATS } from "./formats.js";
import { normalise } from "./normalise.js";
import type { Check, EngineName, Issue, Node } from "./types.js";

/** Says in standard keywords that a union's `discriminator` chooses its branch. */
function withTags(root: unknown, node: Node): Node {
  const key = getAt(node, ["discriminator", "propertyName"]);
  const { oneOf, anyOf, ...others } = node;
  const branches = oneOf ?? anyOf;
  if (typeof key !== "string" || !Array.isArray(branches)) return node;
  const tagged = branches.map((branch: unknown) => {
    if (!isObject(branch)) return branch;
    const own: unknown[] = shapeAt(root, [key], false, branch).flatMap((each: Data) => each.enum ?? each.const ?? []);
    const tags = discriminatorTags(root, node, branch).filter((tag: unknown) => !own.length || own.includes(tag));
    return { allOf: [branch], required: [key], properties: tags.length ? { [key]: { enum: tags } } : {} };
  });
  return { ...others, anyOf: tagged };
}

const inAscii = (text: string): string => text.replace(/[^\0-\x7f\s]/gu, "a");
const isAddress = (text: string, base?: string): boolean => !/\s/.test(text) && URL.canParse(text, base);

/** An input for a time holds no offset, and seldom seconds. */
const withOffset = (text: string): string =>
  text.replace(/(^|[T ])(\d\d:\d\d)(:[\d.]+)?(Z|[+-][\d:]+)?$/i, (_, before, clock, seconds = ":00", offset = "Z") =>
    [before, clock, seconds, offset].join(""),
  );

/** What browsers and servers take for a format, beyond its RFC. */
function isAccepted(format: string, text: string): boolean {
  if (format === "uri") return isAddress(text);
  if (format === "uri-reference") return isAddress(text, "https://partwise.invalid/");
  if (/^(date-)?time$/.test(format)) return !!FORMATS[format]?.(withOffset(text));
  return /^(email|hostname|url)$/.test(format) && !!FORMATS[format]?.(inAscii(text));
}

/** In Python and .NET, `\w` takes the letters and digits of every script. */
const fitsInAnyScript = (pattern: string, text: string): boolean =>
  pattern.includes("\\w") && new RegExp(pattern, "u").test(text.replace(/(?![\0-\x7f])[\p{L}\p{N}]/gu, "_"));

function isForgiven(root: unknown, data: unknown, { path, keyword, params }: Issue): boolean {
  const keys = parsePointer(path);
  const value = getAt(data, keys);
  // By the letter, OpenAPI's `nullable` does nothing beside `$ref`, `allOf` or `enum`, where servers do print it.
  if (value === null) {
    const shape = shapeAt(root, keys);
    const isNullable = (node: Data): boolean => node.nullable === true && (!node.type || keyword === "enum");
    return shape.some(isNullable);
  }
  if (typeof value !== "string") return false;
  if (keyword === "format") return isAccepted(`${params.format}`, value);
  if (keyword === "pattern" && fitsInAnyScript(`${params.pattern}`, value)) return true;
  // Zod spells out `date-time` as a pattern too.
  const isSpeltOut = (node: Data): boolean =>
    /^(date-)?time$/.test(`${node.format}`) &&
    isAccepted(`${node.format}`, value) &&
    new RegExp(`${params.pattern}`, "u").test(withOffset(value));
  return keyword === "pattern" && shapeAt(root, keys).some(isSpeltOut);
}

export async function compileLeniently(schema: unknown, engine?: EngineName, rules: CustomRules = {}): Promise<Check> {
  const check = await checkWith(
    normalise(schema, rules, (node: Node) => withTags(schema, node)),
    engine,
  );
  const isOwn = ({ keyword, params }: Issue): boolean => keyword === "format" && hasFormat(rules, params.format);
  return (data: unknown): Issue[] =>
    check(data).filter((issue: Issue) => isOwn(issue) || !isForgiven(schema, data, issue));
}
