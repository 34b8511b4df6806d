/** Searches on the server that `data-src` names. */
import type { Hooks } from "../../core/declaration.js";
import { flagOf } from "../../core/json/nodes.js";
import { parseList } from "../../core/runtime/options.js";
import { type Answer, fetchNodes, sourceUrl } from "./fetch-nodes.js";
import { toEntries } from "./json-entries.js";
import { listOf } from "./model.js";
import { type Results, remote } from "./remote.js";
import type { ListHost, ListTypes } from "./types.js";

/** On the host, each chosen value followed by its label. A snapshot has no other record of what the server said. */
const LABELS = "data-partwise-labels";

/** The URL of the next page, whether there is one, or nothing when the answer does not say. */
function nextOf({ root: { source }, response }: Answer): string | boolean | undefined {
  const link = response.headers.get("link")?.match(/<([^>]*)>[^,]*rel="?next\b/)?.[1];
  const said = ["next", "hasMore", "has_more", "more"].find((key: string) => Object.hasOwn(source, key));
  if (!said) return link ?? (response.headers.has("link") ? false : undefined);
  const value = source[said];
  if (said !== "next") return flagOf(value);
  return typeof value === "string" && /[/?]/.test(value) ? value : !!value;
}

function search(host: ListHost): Hooks<ListTypes> {
  async function fetchPage(q: string, page: number, signal: AbortSignal, given?: URL): Promise<Results> {
    const url = given ?? sourceUrl(host.options.src, page > 1 ? { q, page: `${page}` } : { q });
    const answer = await fetchNodes(host, url, signal);
    const next = nextOf(answer);
    const nextUrl = typeof next === "string" ? new URL(next, url) : undefined;
    const hasNext = next !== false && (nextUrl ?? url).origin === url.origin;
    return {
      entries: toEntries(answer.root),
      next: hasNext ? (later: AbortSignal) => fetchPage(q, page + 1, later, nextUrl) : undefined,
      isGuess: next === undefined,
    };
  }
  return remote(host, { key: () => host.options.src, find: (q: string, signal) => fetchPage(q, 1, signal) });
}

function keepLabels(host: ListHost): Hooks<ListTypes> {
  const list = listOf(host);
  const { value, defaultValue, inputValue, defaultInputValue } = host.options;
  const declared = [(value ?? defaultValue)?.[0], inputValue ?? defaultInputValue];
  const pairs = [...declared, ...(parseList(host.element.getAttribute(LABELS) ?? "") ?? [])];
  for (let index = 0; index < pairs.length; index += 2) {
    const [value, label] = pairs.slice(index, index + 2);
    if (value && label) list.remembered.set(value, { value, label });
  }
  return {
    rendered(): void {
      const text = JSON.stringify(host.api.value.flatMap((each: string) => [each, list.find(each)?.label]));
      if ((host.element.getAttribute(LABELS) ?? "[]") !== text) host.element.setAttribute(LABELS, text);
    },
  };
}

export default [search, keepLabels];
