/** Marks the link of the current page, and gives the icons of a rail their names. */
import { closest, contains } from "../../core/runtime/dom.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { bestLink, isSamePath } from "./best-link.js";
import { isCollapsedTo } from "./state.js";
import type { SidebarHost } from "./types.js";

type Link = HTMLAnchorElement;

/** By the link that the server marked, the URL that it did so for. `isOff` says that the mark was taken off since. */
const servedAt = new WeakMap<Link, { url: URL; isOff?: boolean }>();

/** The brand and the items of a menu are no part of the navigation. */
function linksOf({ element }: SidebarHost): Link[] {
  const isApart = (link: Link): boolean => contains(element, closest(link, "[data-part=header],.menu-js"));
  return unfenced<Link>(element, "a[href]").filter((link: Link) => !isApart(link));
}

const isMark = (value: string | null): boolean => !!value && value !== "false";

/** The server's mark holds until the page moves on without it. */
function serversLink(links: Link[], page: URL): Link | undefined {
  const link = links.find((each: Link) => isMark(authored(each, "aria-current")));
  if (!link) return;
  const known = servedAt.get(link);
  const isPrintedAgain = known?.isOff && link.hasAttribute("aria-current");
  const url = known && !isPrintedAgain ? known.url : page;
  const best = bestLink(links, page);
  const holds = best === link || (isSamePath(url, page) && bestLink(links, url) === best);
  servedAt.set(link, { url, isOff: !holds });
  return holds ? link : undefined;
}

export function markLinks(host: SidebarHost): void {
  const links = linksOf(host);
  const page = new URL(host.element.ownerDocument.URL);
  const served = serversLink(links, page);
  const best = served ? undefined : bestLink(links, page);
  const isRail = isCollapsedTo(host, "rail");
  for (const link of links) {
    const own = link === best ? (isSamePath(new URL(link.href), page) ? "page" : "true") : null;
    const name = isRail ? link.textContent.replace(/\s+/g, " ").trim() : "";
    overwrite(link, [
      ["aria-current", served ? authored(link, "aria-current") : own],
      ["title", authored(link, "title") ?? (name || null)],
    ]);
  }
}
