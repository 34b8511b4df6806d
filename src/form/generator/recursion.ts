/** Tells where a schema would repeat itself. */
import { type Data, isObject } from "../values/paths.js";
import { resolve } from "../values/references.js";
import type { Facts } from "./facts.js";
import type { Job, Place } from "./place.js";

/** What is under these applies only where a reference leads to it. */
const DEFINITIONS = /^(\$defs|definitions|components|paths)$/;

const reached = new WeakMap<Data, Set<unknown>>();

/** All that a schema holds or refers to, however indirectly. */
function reachOf(root: unknown, start: Data): Set<unknown> {
  const found = reached.get(start) ?? new Set<unknown>();
  if (reached.has(start)) return found;
  const follow = (node: Data): void => {
    const children = Object.entries(node).map(([key, child]) => {
      if (key === "$ref" && typeof child === "string") return resolve(root, child, node);
      return DEFINITIONS.test(key) && !(isObject(child) && "type" in child) ? undefined : child;
    });
    for (const child of children) if (isObject(child)) found.add(child);
  };
  follow(start);
  for (const node of found) if (node !== start) follow(node as Data);
  reached.set(start, found);
  return found;
}

/** Whether a value can lead back to a schema around it that contains itself. */
export function isRecursive({ root }: Job, { ancestors }: Place, { shape }: Facts): boolean {
  if (!shape.some((node: Data) => node.$ref || ancestors.includes(node))) return false;
  const repeating = ancestors.filter((node: Data) => reachOf(root, node).has(node));
  return repeating.some((outer: Data) => shape.some((node: Data) => reachOf(root, node).has(outer)));
}
