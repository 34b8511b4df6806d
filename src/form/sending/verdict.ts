/** Decides from an answer whether a form was saved. In doubt it was not, so that the visitor keeps what they typed. */
import { isSafeUrl } from "../../core/json/nodes.js";
import { type Answer, isOk, reasonIn, troubleOf } from "../../core/requests/answer.js";
import { type Data, isBlank, isObject } from "../values/paths.js";

export type Verdict =
  | { isSaved: true; redirect?: URL }
  /** `errors` is in any shape that the form reads, and `key` is the message for when it holds none. */
  | { isSaved: false; key: string; errors?: unknown };

/** What frameworks wrap one reason in. A field's errors come in a list. */
const ENVELOPE = /^(message|detail|error|status|code|title|type|instance|success|ok|exception|file|line|trace)$/;

function errorsIn(body: unknown): unknown {
  if (!isObject(body)) return reasonIn(body) && [{ message: body }];
  const isPlain = Object.entries(body).every(
    ([key, value]) => ENVELOPE.test(key) && (!isObject(value) || key === "trace"),
  );
  const message = isPlain && (reasonIn(body) ?? (typeof body.status === "number" && body.title));
  return message ? [{ message }] : body;
}

const withoutEnd = ({ host, pathname, search }: URL): string => host + pathname.replace(/\/$/, "") + search;

function redirectIn({ body, location, reached }: Answer): URL | undefined {
  const { redirect = location } = Object(body) as Data;
  const url = typeof redirect === "string" && redirect && isSafeUrl(redirect) ? new URL(redirect, reached) : undefined;
  return url?.protocol.startsWith("http") ? url : undefined;
}

/** `printed` holds the errors in the answer's copy of the form, if it is a page that has one. */
export function judge(answer: Answer, printed: unknown): Verdict {
  const { status, body, asked, reached } = answer;
  if (printed && status < 500) return { isSaved: false, key: "form.failed", errors: printed };
  const trouble = troubleOf(answer);
  if (trouble) return { isSaved: false, key: `request.${trouble}` };
  // A server that only mends the address has not yet seen the post.
  const isMended = reached.href !== asked.href && withoutEnd(reached) === withoutEnd(asked);
  if (answer.isRedirected && !isMended && isOk(answer)) return { isSaved: true, redirect: reached };
  if (!isOk(answer)) return { isSaved: false, key: "form.failed", errors: status < 500 ? errorsIn(body) : undefined };
  // PHP prints its warnings ahead of the JSON.
  const isBroken = body === undefined || (typeof body === "string" && /[{<\n]/.test(body));
  if (isBroken) return { isSaved: false, key: "form.unanswered" };
  const { errors, error, success = true, ok = true, status: word } = Object(body) as Data;
  const isRefused = !success || !ok || /^(error|fail)$/i.test(`${word}`) || !isBlank(errors) || !isBlank(error);
  if (isRefused)
    return {
      isSaved: false,
      key: "form.unanswered",
      errors: isBlank(errors) ? errorsIn(reasonIn(body)) : errors,
    };
  return { isSaved: true, redirect: redirectIn(answer) };
}
