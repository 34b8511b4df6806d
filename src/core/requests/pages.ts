/** Reads an HTML page that came in answer to a request. It is only looked at: none of it runs, or joins this page. */

interface Policy {
  createHTML(html: string): string;
}

let policy: Policy | undefined;

/** Gives nothing where a list of Trusted Types policies lacks `partwise`. */
export function parsePage(html: string): Document | undefined {
  try {
    const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
    policy ??= trustedTypes?.createPolicy("partwise", { createHTML: (text: string) => text });
    return new DOMParser().parseFromString(policy?.createHTML(html) ?? html, "text/html");
  } catch {
    return undefined;
  }
}

/** Gives nothing when the page cannot be had. */
export function fetchPage(url: URL | string): Promise<Document | undefined> {
  return fetch(url, { mode: "same-origin", cache: "no-store", headers: { accept: "text/html" } })
    .then((response: Response) => response.text())
    .then(parsePage, () => undefined);
}

const SIGN_IN_PATH = /(^|[/_-])((log|sign)[-_]?(in|on)|sessions?\/new)(\/|\.\w+)?$/i;

const RETURN_PARAMETER = /^(next|(return|redirect)_?(to|ur[il])?)$/i;

const passwordsIn = (page: Document): number => page.querySelectorAll("input[type=password]").length;

/**
 * Whether a request was turned away to a sign-in page. No status says so, and a page that asks for a password itself,
 * such as a sign-up, leads there when it succeeds.
 */
export function isSignIn(asked: URL, reached: URL, page?: Document): boolean {
  if (reached.pathname === asked.pathname) return false;
  const leadsBack = [...reached.searchParams].some(
    ([name, value]) => RETURN_PARAMETER.test(name) && [asked.href, asked.pathname + asked.search].includes(value),
  );
  const looksSo = SIGN_IN_PATH.test(reached.pathname) || (!!page && passwordsIn(page) === 1);
  return leadsBack || (looksSo && !passwordsIn(document));
}
