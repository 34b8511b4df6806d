/** What a server's answer to a post says, in the ways of the common frameworks. */
import { parseJson } from "../json/parse.js";
import { isSignIn, parsePage } from "./pages.js";

export interface Answer {
  /** 0 when no answer came. */
  status: number;
  /** Where the request went, and where it ended after any redirect. */
  asked: URL;
  reached: URL;
  /** Only `fetch` tells of a redirect that ends where it began. */
  isRedirected?: boolean;
  /** The `Location` header. */
  location?: string;
  /** The JSON, or else the text. It is missing for a page, and for JSON that is broken. */
  body?: unknown;
  isPage?: boolean;
  page?: Document;
}

/** A failure that has a message of its own, under `request.` in the catalogue. */
export type Trouble = "offline" | "expired" | "tooLarge";

export const isOk = ({ status }: Answer): boolean => status >= 200 && status < 300;

export function readBody(given: string): Pick<Answer, "body" | "isPage" | "page"> {
  const text = given.trim();
  if (text[0] === "<") return { isPage: true, page: parsePage(text) };
  try {
    return { body: /^[{"[]/.test(text) ? parseJson(text, true) : text };
  } catch {
    return {};
  }
}

function firstText(value: unknown): string | undefined {
  if (typeof value === "string") return value || undefined;
  if (!value || typeof value !== "object") return;
  const { message, msg, detail } = value as Record<string, unknown>;
  return [message, msg, detail, ...Object.values(value)].map(firstText).find(Boolean);
}

/** The first reason in a refusal. The messages of fields come before the summary that stands beside them. */
export function reasonIn(body: unknown): string | undefined {
  if (typeof body !== "object") return typeof body === "string" && /^[^\n]{1,300}$/.test(body) ? body : undefined;
  const { errors, error, detail, message, trace, ...rest } = Object(body) as Record<string, unknown>;
  const lists = Array.isArray(body) ? body : Object.values(rest).filter(Array.isArray);
  return [errors, error, detail, message, ...lists].map(firstText).find(Boolean);
}

/** Whether a server has refused the token. In production, Rails gives a 422 that says nothing but its status. */
function isStaleToken({ status, body, isPage, page }: Answer): boolean {
  if (isPage) return status === 403 || (status === 422 && !page?.querySelector("[data-submit]"));
  const { error, detail, message, exception } = Object(body) as Record<string, unknown>;
  if (`${Object.keys(Object(body))}` === "status,error" && /^Unprocessable \w+$/.test(`${error}`)) return true;
  const namesToken = (text: unknown): boolean => typeof text === "string" && /csrf|authenticity ?token/i.test(text);
  return [400, 403, 422].includes(status) && [body, error, detail, message, exception].some(namesToken);
}

/** Whether the visitor may sign in before the next try. Django REST framework refuses an expired login with 403. */
export const mayNeedNewToken = (answer: Answer): boolean => answer.status === 403 || troubleOf(answer) === "expired";

export function troubleOf(answer: Answer): Trouble | undefined {
  const { status, asked, reached, page } = answer;
  if (!status) return "offline";
  if (status === 413) return "tooLarge";
  // A sign-in form is refused with 401 too, and then the server's reason matters.
  const isSignedOut = status === 401 && !(reasonIn(answer.body) && document.querySelector("input[type=password]"));
  if (isSignedOut || status === 419 || isStaleToken(answer) || isSignIn(asked, reached, page)) return "expired";
}
