/** Turns the JSON shapes that servers print into one tree of nodes. */
import { parseBoolean } from "../runtime/options.js";

export const MAX_NODES = 200_000;
export const MAX_LEVELS = 64;

export interface DataNode {
  id: string;
  name: string;
  disabled: boolean;
  /** Present only if it is safe to link to. */
  href?: string;
  children?: DataNode[];
  /** The node as it was written, for the keys that only one kind reads. */
  source: Record<string, unknown>;
}

/** Whether a link from data may be followed: `http`, `https`, `mailto`, `tel` or relative. */
export function isSafeUrl(url: string): boolean {
  try {
    return /^(https?|mailto|tel):$/.test(new URL(url, "https://base.invalid").protocol);
  } catch {
    return false;
  }
}

/** Reads a flag of a node, which a server may have printed as `1` or `"False"`. */
export const flagOf = (value: unknown): boolean => value != null && value !== "" && !!parseBoolean(`${value}`.trim());

const isScalar = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

/** The value under a key, or under keys with dots between them. */
export function valueAt(data: unknown, path: string): unknown {
  const own = (value: unknown, key: string): unknown =>
    value && typeof value === "object" && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
  const whole = own(data, path);
  return whole === undefined ? path.split(".").reduce(own, data) : whole;
}

/** The keys of a node that hold its id and its name, where they are not the usual ones. */
export interface NodeKeys {
  valueKey?: string;
  labelKey?: string;
}

/** A choice as Django lists it: `[id, name]`, or `[name, choices]` for a group. */
function fromPair(pair: unknown[]): object {
  const [first, second] = pair;
  if (pair.length !== 2) return pair;
  return Array.isArray(second) ? { name: first, children: second } : { id: first ?? "", name: second };
}

/** The id and the name of a node that is not the root. */
function identify(source: Record<string, unknown>, { valueKey, labelKey }: NodeKeys): [id: unknown, label: unknown] {
  const id = valueKey ? valueAt(source, valueKey) : (source.id ?? source.value ?? source.pk);
  const given = labelKey ? valueAt(source, labelKey) : undefined;
  // Beside an id that a visitor can read, a title is something else.
  return [
    id,
    given ?? source.name ?? source.label ?? source.text ?? (typeof id === "number" ? source.title : undefined),
  ];
}

function mismatch(path: string, found: unknown, expected: string): Error {
  return new Error(`in the JSON, ${path} is ${JSON.stringify(found)?.slice(0, 60)}; expected ${expected}`);
}

/**
 * Reads a root node or a bare array. A wrong shape, or data past a limit, throws. A link that is not safe goes to
 * `warn`, and its node stays without it.
 */
export function toTree(data: unknown, warn: (problem: string) => void, keys: NodeKeys = {}): DataNode {
  let count = 0;

  function toNode(entry: unknown, level: number, path: () => string): DataNode {
    if (level > MAX_LEVELS) throw new Error(`the JSON is nested deeper than ${MAX_LEVELS} levels, which is the limit`);
    if (level && ++count > MAX_NODES) throw new Error("the JSON has more than 200,000 nodes, which is the limit");
    const written = Array.isArray(entry) ? fromPair(entry) : entry;
    const source = (isScalar(entry) ? { id: entry } : written) as Record<string, unknown> | null;
    if (!source || Array.isArray(source))
      throw mismatch(path(), entry, "a string, a pair, or an object with id and name");
    const { children, href } = source;
    const ownKeys = source === entry ? keys : {};
    const [given, label] = level ? identify(source, ownKeys) : [source.id ?? source.value, source.name ?? source.label];
    const lacking =
      !children && [ownKeys.valueKey, ownKeys.labelKey].find((key) => key && valueAt(source, key) === undefined);
    if (lacking) throw mismatch(path(), entry, `an object with ${lacking}`);
    const id = given ?? label ?? (children || source.type ? "" : undefined);
    if (!isScalar(id) || !isScalar(label ?? id)) throw mismatch(path(), entry, "an id or a name that is text");
    if (children != null && !Array.isArray(children)) throw mismatch(`${path()}.children`, children, "an array");
    const isSafe = typeof href === "string" && isSafeUrl(href);
    if (href && !isSafe) warn(mismatch(`${path()}.href`, href, "an http, https, mailto, tel or relative URL").message);
    return {
      id: `${id}`,
      name: `${label ?? (level ? id : "")}`,
      disabled: flagOf(source.disabled),
      href: (isSafe && href) || undefined,
      children: children?.map((child, index) => toNode(child, level + 1, () => `${path()}.children[${index}]`)),
      source,
    };
  }

  const root = toNode(Array.isArray(data) ? { children: data } : data, 0, () => "root");
  if (!root.children) throw mismatch("root", data, "an array, or an object with children");
  return root;
}
