/** Compares links with the page's own URL. */

/** Whether a link leads to this very page. One with a fragment does so only while the URL has that fragment. */
export function isCurrentPage(href: string): boolean {
  const url = URL.canParse(href, document.baseURI) && new URL(href, document.baseURI);
  if (!url || href.endsWith("#")) return false;
  const isSame = url.origin === location.origin && url.pathname === location.pathname && url.search === location.search;
  return isSame && (!url.hash || url.hash === location.hash);
}

/** The text of a fragment such as `#caf%C3%A9`. */
export function fragmentOf(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** The element that the URL's fragment names, in a host's root. */
export function fragmentTarget(host: Element): HTMLElement | null {
  const id = fragmentOf(location.hash);
  return id ? (host.getRootNode() as Document).getElementById(id) : null;
}

/** Whether a click opens its link elsewhere, and leaves this page as it is. */
export const opensElsewhere = ({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  ctrlKey || metaKey || shiftKey || altKey;
