/** Searches on the server that `data-src` names. */
import { LABELS } from "../../core/behaviours/field/history.js";
import type { Hooks } from "../../core/declaration.js";
import { flagOf } from "../../core/json/nodes.js";
import { parseList } from "../../core/runtime/options.js";
import { observedAttributes } from "../../core/runtime/watcher.js";
import { type Answer, fetchNodes, sourceUrl } from "./fetch-nodes.js";
import { toEntries } from "./json-entries.js";
import { listOf } from "./model.js";
import { type Results, remote } from "./remote.js";
import type { ListHost, ListTypes } from "./types.js";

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

/** A snapshot, Back and a draft have no other record of what the server said. */
function keepLabels(host: ListHost): Hooks<ListTypes> {
  observedAttributes.add(LABELS);
  const list = listOf(host);
  const { value, defaultValue, inputValue, defaultInputValue } = host.options;
  let noted = "[]";

  function remember(pairs: Array<string | undefined>): void {
    for (let index = 0; index < pairs.length; index += 2) {
      const [value, label] = pairs.slice(index, index + 2);
      if (value && label) list.remembered.set(value, { value, label });
    }
  }

  function readNote(): void {
    const found = host.element.getAttribute(LABELS) ?? "[]";
    if (found !== noted) remember(parseList(found) ?? []);
    noted = found;
  }

  remember([(value ?? defaultValue)?.[0], inputValue ?? defaultInputValue]);
  readNote();
  return {
    props: readNote,
    rendered(): void {
      readNote();
      const text = JSON.stringify(host.api.value.flatMap((each: string) => [each, list.find(each)?.label]));
      if (noted !== text) host.element.setAttribute(LABELS, text);
      noted = text;
    },
  };
}

export default [search, keepLabels];
