import type { AnyTypes, Host } from "../../core/declaration.js";
import { type DataNode, toTree } from "../../core/json/nodes.js";
import { parseJson } from "../../core/json/parse.js";

export interface Answer {
  root: DataNode;
  response: Response;
}

/** A host's `data-src` with further parameters. */
export function sourceUrl(src: string | undefined, parameters: Record<string, string>): URL {
  const url = new URL(src ?? "", document.baseURI);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url;
}

/** Fetches items in the shapes of a JSON script. An answer that cannot be read is the developer's to hear of. */
export async function fetchNodes<T extends AnyTypes>(host: Host<T>, url: URL, signal: AbortSignal): Promise<Answer> {
  const response = await fetch(url, { signal, headers: { accept: "application/json" } });
  if (!response.ok) throw new Error(`${url.pathname} answered with status ${response.status}`);
  const text = await response.text();
  try {
    const data = Object(parseJson(text, true));
    const tree = Array.isArray(data) ? data : { ...data, children: data.children ?? data.items ?? data.results };
    return { root: toTree(tree, (problem: string) => host.report(problem)), response };
  } catch (error) {
    host.report(`in the answer of ${url.pathname}, ${(error as Error).message}`);
    throw error;
  }
}
