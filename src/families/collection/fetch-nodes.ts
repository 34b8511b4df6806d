import { mapToPairs } from "../../core/json/label-map.js";
import { type DataNode, toTree, valueAt } from "../../core/json/nodes.js";
import { parseJson } from "../../core/json/parse.js";
import type { FetchProps } from "./types.js";

interface Fetcher {
  readonly options: FetchProps;
  report(problem: string): void;
}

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

const RESULTS_KEYS = ["children", "items", "results", "data"];

/** The answer as a root node. What stands beside its items is kept, since it tells of the next page. */
function rootIn(text: string, resultsKey: string | undefined): unknown {
  const data = text.trim() ? parseJson(text, true) : [];
  const keys = resultsKey ? [resultsKey] : RESULTS_KEYS;
  const wrapped = keys
    .map((key: string) => valueAt(data, key))
    .find((each: unknown) => each && typeof each === "object");
  const children = mapToPairs(wrapped ?? (resultsKey && !Array.isArray(data) ? undefined : data), text);
  if (Array.isArray(children)) return wrapped ? { ...(data as object), children } : children;
  const found = JSON.stringify(data).slice(0, 60);
  throw new Error(`the JSON is ${found}; expected a list, or one under ${keys.join(", ")} (see data-results-key)`);
}

/** A number or a UUID means nothing to a visitor. */
const showsBareId = ({ id, name, source }: DataNode): boolean =>
  name === id &&
  /^(\d+|[\da-f-]{32,})$/i.test(id) &&
  Object.values(source).some((each) => typeof each === "string" && each !== id);

/** Fetches items in the shapes of a JSON script. An answer that cannot be read is the developer's to hear of. */
export async function fetchNodes(host: Fetcher, url: URL, signal: AbortSignal): Promise<Answer> {
  const { options } = host;
  const headers = new Headers({ accept: "application/json" });
  for (const [name, value] of Object.entries(options.headers ?? {})) headers.set(name, value);
  const response = await fetch(url, { signal, headers, credentials: options.withCredentials ? "include" : undefined });
  if (!response.ok) throw new Error(`${url.pathname} answered with status ${response.status}`);
  const text = await response.text();
  const report = (problem: string): void => host.report(`in the answer of ${url.pathname}, ${problem}`);
  try {
    const root = toTree(rootIn(text, options.resultsKey), (problem: string) => host.report(problem), options);
    const bare = !options.labelKey && root.children?.every(showsBareId) && root.children[0];
    if (bare)
      report(
        `the items have the keys ${Object.keys(bare.source).join(", ")}; expected name, label, text or data-label-key`,
      );
    return { root, response };
  } catch (error) {
    report((error as Error).message);
    throw error;
  }
}
