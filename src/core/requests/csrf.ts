/** Finds a page's CSRF token where the common frameworks put it. */
import { closest } from "../runtime/dom.js";
import { unfenced } from "../runtime/ownership.js";
import { fetchPage } from "./pages.js";

type Holder = HTMLInputElement | HTMLMetaElement;

/** By header, where its token may be, best first. A Rails form's own token serves that form only, so the meta leads. */
const SOURCES: Record<string, { metas?: string[]; fields?: string[]; cookie?: string }> = {
  "x-csrf-token": { metas: ["csrf-token", "_csrf"], fields: ["authenticity_token", "_token", "_csrf_token", "_csrf"] },
  "x-csrftoken": { metas: ["csrf-token"], fields: ["csrfmiddlewaretoken", "csrf_token"], cookie: "csrftoken" },
  "x-xsrf-token": { cookie: "XSRF-TOKEN" },
  requestverificationtoken: { fields: ["__RequestVerificationToken"] },
};

const FIELDS = Object.values(SOURCES).flatMap(({ fields = [] }) => fields);
const METAS = Object.values(SOURCES).flatMap(({ metas = [] }) => metas);

export const isTokenField = (name: string): boolean => FIELDS.includes(name);

const attributeOf = (holder: Holder): string => (holder.localName === "meta" ? "content" : "value");
const tokenIn = (holder: Holder | undefined): string | undefined => holder?.getAttribute(attributeOf(holder))?.trim();

/** The elements that hold a token, with the metas first. */
function holdersIn(root: ParentNode, metas: string[] = METAS, fields: string[] = FIELDS): Holder[] {
  const named = (selector: string, names: string[]): Holder[] =>
    unfenced<Holder>(root, selector).filter((each: Holder) => names.includes(each.name) && tokenIn(each));
  return [...named("meta[name]", metas), ...named("input[type=hidden]", fields)];
}

function cookieOf(name: string): string | undefined {
  try {
    const pair = document.cookie.split("; ").find((each: string) => each.startsWith(`${name}=`));
    return pair && decodeURIComponent(pair.slice(name.length + 1));
  } catch {
    // A sandboxed frame has no cookies, and a cookie need not be encoded.
  }
}

/** The headers for a request that `from` makes to change something. Another origin gets none. */
export function csrfHeaders(url: URL, from: Element): Record<string, string> {
  if (url.origin !== location.origin) return {};
  const roots = new Set([closest(from, "form"), from.getRootNode() as ParentNode, document]);
  const found = Object.entries(SOURCES).map(([header, { metas = [], fields = [], cookie }]) => {
    const inForms = [...roots].flatMap((root) => (root ? holdersIn(root, [], fields) : []));
    const [holder] = [...holdersIn(document, metas, []), ...inForms];
    return [header, tokenIn(holder) ?? (cookie && cookieOf(cookie))];
  });
  return Object.fromEntries(found.filter(([, token]) => token && /^[ -~]+$/.test(token)));
}

/** Gives the page the tokens that it would get now. Signing in again, as in another tab, outdates the old ones. */
export async function renewTokens(from: Element): Promise<void> {
  const holders = [...new Set([document, from.getRootNode() as ParentNode])].flatMap((root) => holdersIn(root));
  if (!holders.length) return;
  const page = await fetchPage(location.href);
  const fresh = page ? holdersIn(page) : [];
  const actionOf = (holder: Holder): unknown => (holder as HTMLInputElement).form?.getAttribute("action");
  for (const holder of holders) {
    const twins = fresh.filter(({ name }: Holder) => name === holder.name);
    // A form that was loaded into the page has no twin there, and takes the page's own token.
    const token = tokenIn(twins.find((twin: Holder) => actionOf(twin) === actionOf(holder)) ?? fresh[0]);
    if (token) holder.setAttribute(attributeOf(holder), token);
  }
}
