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

function mismatch(path: string, found: unknown, expected: string): Error {
  return new Error(`in the JSON, ${path} is ${JSON.stringify(found)?.slice(0, 60)}; expected ${expected}`);
}

/**
 * Reads a root node or a bare array. A wrong shape, or data past a limit, throws. A link that is not safe goes to
 * `warn`, and its node stays without it.
 */
export function toTree(data: unknown, warn: (problem: string) => void): DataNode {
  let count = 0;

  function toNode(entry: unknown, level: number, path: () => string): DataNode {
    if (level > MAX_LEVELS) throw new Error(`the JSON is nested deeper than ${MAX_LEVELS} levels, which is the limit`);
    if (level && ++count > MAX_NODES) throw new Error("the JSON has more than 200,000 nodes, which is the limit");
    const source = (isScalar(entry) ? { id: entry } : entry) as Record<string, unknown> | null;
    if (!source || Array.isArray(source)) throw mismatch(path(), entry, "a string or an object with id and name");
    const { children, href } = source;
    const label = source.name ?? source.label;
    const id = source.id ?? source.value ?? label ?? (children || source.type ? "" : undefined);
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
