/** A choice is a path of ids. As text, they are joined by slashes. */

import { parseList } from "../../core/runtime/options.js";
import type { TreeNode } from "../../families/collection/tree-nodes.js";
import type { CascadeProps, Path } from "./types.js";

const ESCAPES: Record<string, string> = { "%": "%25", "/": "%2F", "%25": "%", "%2F": "/" };

export const joinPath = (path: Path): string =>
  path.map((id: string) => id.replace(/[%/]/g, (found: string) => ESCAPES[found] as string)).join("/");

export const splitPath = (text: string): Path =>
  text.split("/").map((id: string) => id.replace(/%25|%2F/g, (found: string) => ESCAPES[found] as string));

/** Reads a list of paths as text, or a JSON array of arrays. */
export function parsePaths(text: string): Path[] | undefined {
  if (!/^\[\s*\[/.test(text)) return parseList(text)?.map(splitPath);
  const inner = text.slice(1, -1).match(/\[(?:"(?:[^"\\]|\\.)*"|[^"[\]])*\]/g) ?? [];
  const paths = inner.map(parseList);
  return text.endsWith("]") && paths.length && paths.every(Boolean) ? (paths as Path[]) : undefined;
}

/** The nodes along a path, or nothing when it leads nowhere. */
export function nodesAlong(root: TreeNode, path: Path): TreeNode[] | undefined {
  const nodes: TreeNode[] = [];
  for (const id of path) {
    const node = (nodes.at(-1) ?? root).children?.find((child: TreeNode) => child.id === id);
    if (!node) return;
    nodes.push(node);
  }
  return nodes;
}

function search(node: TreeNode, id: string, isWanted: (node: TreeNode) => boolean): Path | undefined {
  for (const child of node.children ?? []) {
    const rest = child.id === id && isWanted(child) ? [] : search(child, id, isWanted);
    if (rest) return [child.id, ...rest];
  }
}

/** Completes a path, a path as text, or the id of a node at any depth. */
export function resolvePath(
  root: TreeNode,
  given: Path | string,
  isWanted: (node: TreeNode) => boolean = (): boolean => true,
): Path | undefined {
  const path = Array.isArray(given) ? given.map(String) : splitPath(`${given}`);
  const last = nodesAlong(root, path)?.at(-1);
  return last && isWanted(last) ? path : search(root, Array.isArray(given) ? path.join("/") : `${given}`, isWanted);
}

/** What the trigger shows of the chosen paths. */
export function nameChoice(chosen: TreeNode[][], options: Partial<CascadeProps>, multiple: boolean): string {
  const { separator = "/", showPath = !multiple } = options;
  const names = chosen.map((nodes: TreeNode[]) => nodes.slice(showPath ? 0 : -1).map(({ name }: TreeNode) => name));
  return names.map((path: string[]) => path.join(` ${separator} `)).join(", ");
}
