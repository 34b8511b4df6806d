/** What a search's answer says of the page after it. */
import { flagOf, valueAt } from "../../core/json/nodes.js";
import type { Answer } from "./fetch-nodes.js";

/** Laravel's paginators. Their links leave out the search's own parameters. */
const BARE_LINKS = ["next_page_url", "links.next"];
const FLAGS = ["hasMore", "has_more", "more", "has_next", "pagination.more"];

function follow(link: string, current: URL, isBare: boolean): URL | false {
  const next = new URL(link, current);
  // Behind a proxy, a server may not know the address that it is asked under.
  if (next.origin !== current.origin && next.pathname !== current.pathname) return false;
  const url = new URL(current);
  Object.assign(url, { pathname: next.pathname, search: next.search });
  for (const [name, value] of isBare ? current.searchParams : []) {
    if (!next.searchParams.has(name)) url.searchParams.append(name, value);
  }
  return url;
}

/** The URL of the next page, whether there is one, or nothing when the answer does not say. */
export function nextPageOf(
  { root: { source }, response: { headers } }: Answer,
  current: URL,
): URL | boolean | undefined {
  const said = ["next", ...BARE_LINKS, ...FLAGS].find((key: string) => valueAt(source, key) !== undefined);
  if (!said) {
    const link = headers.get("link")?.match(/<([^>]*)>[^,]*rel="?next\b/)?.[1];
    return link ? follow(link, current, false) : headers.has("link") ? false : undefined;
  }
  const value = valueAt(source, said);
  if (FLAGS.includes(said)) return flagOf(value);
  return typeof value === "string" && /[/?]/.test(value) ? follow(value, current, BARE_LINKS.includes(said)) : !!value;
}
