/** Makes the request that a browser would make for a form, and reads its answer. */
import { type Answer, readBody } from "../../core/requests/answer.js";
import { csrfHeaders } from "../../core/requests/csrf.js";
import { fetchPage } from "../../core/requests/pages.js";
import type { Control } from "../markup/dom.js";

export interface Post {
  form: HTMLFormElement;
  submitter: Control | null;
  method: string;
  /** The body, for a form that is sent as JSON. */
  json?: unknown;
}

/** What a submit goes by: the button's `formaction` and the like, or else the form's own attribute. */
export const settingOf = ({ form, submitter }: Pick<Post, "form" | "submitter">, name: string): string =>
  (submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "").trim();

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");

export const hasFiles = (entries: FormData): boolean =>
  [...entries.values()].some((value: FormDataEntryValue) => typeof value !== "string" && value.name);

/** PHP reads a form's body only as the browser would encode it, and a file needs the multipart encoding. */
function encode(post: Post, entries: FormData): BodyInit {
  if (post.json) return JSON.stringify(post.json);
  if (hasFiles(entries) || /^multipart/i.test(settingOf(post, "enctype"))) return entries;
  return new URLSearchParams(
    [...entries].map(([name, value]) => [name, typeof value === "string" ? withCrLf(value) : ""]),
  );
}

export async function send(post: Post, entries: FormData): Promise<Answer> {
  const { form, method, json } = post;
  const asked = new URL(settingOf(post, "action") || location.href, document.baseURI);
  asked.hash = "";
  const headers: Record<string, string> = { accept: "application/json", ...csrfHeaders(asked, form) };
  const override = entries.get("_method");
  if (json) headers["content-type"] = "application/json";
  if (json && typeof override === "string" && override) headers["x-http-method-override"] = override.toUpperCase();
  // A redirect would take the token along to any origin.
  const mode = asked.origin === location.origin ? "same-origin" : "cors";
  try {
    const response = await fetch(asked, { method, headers, mode, body: encode(post, entries) });
    return {
      status: response.status,
      asked,
      reached: new URL(response.url || asked),
      isRedirected: response.redirected,
      location: response.headers.get("location") ?? undefined,
      ...readBody(await response.text()),
      // Rails has no JSON for the page that it leads to, and only the page shows whether it is a sign-in.
      ...(response.redirected && response.status === 406 && { status: 200, page: await fetchPage(response.url) }),
    };
  } catch {
    return { status: 0, asked, reached: asked };
  }
}
