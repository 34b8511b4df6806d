/** Searches on the server that `data-src` names. */
import { LABELS } from "../../core/behaviours/field/history.js";
import type { Hooks } from "../../core/declaration.js";
import { parseList } from "../../core/runtime/options.js";
import { observedAttributes } from "../../core/runtime/watcher.js";
import { fetchNodes, sourceUrl } from "./fetch-nodes.js";
import { toEntries } from "./json-entries.js";
import { listOf } from "./model.js";
import { nextPageOf } from "./next-page.js";
import { type Results, remote } from "./remote.js";
import type { ListHost, ListTypes } from "./types.js";

function search(host: ListHost): Hooks<ListTypes> {
  async function fetchPage(query: string, page: number, signal: AbortSignal, given?: URL): Promise<Results> {
    const { src, searchParam = "q", pageParam = "page" } = host.options;
    const url = given ?? sourceUrl(src, { [searchParam]: query, ...(page > 1 && { [pageParam]: `${page}` }) });
    const answer = await fetchNodes(host, url, signal);
    const next = nextPageOf(answer, url);
    const nextUrl = next instanceof URL ? next : undefined;
    return {
      entries: toEntries(answer.root),
      next: next === false ? undefined : (later: AbortSignal) => fetchPage(query, page + 1, later, nextUrl),
      isGuess: next === undefined,
    };
  }
  return remote(host, { key: () => host.options.src, find: (query: string, signal) => fetchPage(query, 1, signal) });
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
