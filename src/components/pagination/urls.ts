/** Writes a page number into a URL, and reads it back. */
export interface UrlScheme {
  pageUrl?: string;
  pageParam?: string;
}

export function urlOfPage(
  { pageUrl, pageParam = "page" }: UrlScheme,
  page: number,
  size: number,
  here: string,
): string {
  if (pageUrl) return pageUrl.replaceAll("{page}", `${page}`).replaceAll("{pageSize}", `${size}`);
  const url = new URL(here);
  url.searchParams.set(pageParam, `${page}`);
  // A path that starts with two slashes would be read as another site's.
  return (url.pathname.startsWith("//") ? url.origin : "") + url.pathname + url.search;
}

/** Stands for the page and its size while a template is resolved. */
const [PAGE, SIZE] = [918_273_645, 546_372_819];

export function pageOfUrl(scheme: UrlScheme, here: string): number | undefined {
  let text = new URL(here).searchParams.get(scheme.pageParam ?? "page");
  if (scheme.pageUrl) {
    const model = new URL(urlOfPage(scheme, PAGE, SIZE, here), here).href.replace(/[^\w]/g, "\\$&");
    text = here.match(new RegExp(`^${model.replace(`${PAGE}`, "(\\d+)").replaceAll(`${SIZE}`, "\\d+")}`))?.[1] ?? null;
  }
  return /^[1-9]\d*$/.test(text ?? "") ? Number(text) : undefined;
}
