/** Reads the server's answer to an upload. */
import { valueAt } from "../../core/json/nodes.js";
import { type Answer, isOk, reasonIn, type Trouble, troubleOf } from "../../core/requests/answer.js";

export interface Outcome {
  /** 0 when no answer came. */
  status: number;
  /** Missing unless the upload succeeded. */
  id?: string;
  url?: string;
  /** The server's reason for refusing the file. */
  message?: string;
  trouble?: Trouble;
  response?: unknown;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? `${value}` || undefined : undefined;

/** What a server prints for a missing value, or to say only whether it worked. */
const NO_ID =
  /^(true|false|null|nil|none|undefined|nan|ok|done|created|success|error|fail(ed|ure)?|unauth(ori[sz]|enticat)ed|forbidden|denied|invalid|expired)[.!]?$/i;

const ID_KEYS = ["id", "signed_id", "pk", "uuid", "key", "path"];

/** The object that describes the file: the answer, what it wraps, or the first of a list. */
function recordsIn(body: unknown): unknown[] {
  const wrapped = ["data", "file", "files", "upload", "result"].map((key: string) => valueAt(body, key));
  return [body, ...wrapped].map((each: unknown) => (Array.isArray(each) ? each[0] : each));
}

function identify({ status, body, location, reached }: Answer, name: string, idKey?: string): Partial<Outcome> {
  const records = recordsIn(body);
  const find = (keys: string[]): string | undefined =>
    keys.flatMap((key: string) => records.map((record: unknown) => textOf(valueAt(record, key)))).find(Boolean);
  const place = location && URL.canParse(location, reached) ? new URL(location, reached) : undefined;
  const url = find(["url"]) ?? place?.href;
  if (idKey) return { id: find([idKey]), url };
  const bare = typeof body === "string" && /^[^\s<>]{1,2048}$/.test(body) && !NO_ID.test(body) ? body : undefined;
  const inPlace = place?.pathname.match(/([^/]+)\/?$/)?.[1];
  // The server has the file, and has nothing to call it by.
  const own = body === "" && (status === 201 || status === 204) ? name : undefined;
  const id = find(ID_KEYS) ?? bare ?? inPlace ?? own;
  return { id: id && (id === own || !NO_ID.test(id)) ? id : undefined, url };
}

/** `name` is the file's, and `idKey` says where in the answer the id is. */
export function readOutcome(answer: Answer, name: string, idKey?: string): Outcome {
  const { status, body } = answer;
  const trouble = troubleOf(answer);
  if (trouble && trouble !== "offline") return { status, trouble };
  // What a crashed server says is not for visitors.
  if (!isOk(answer)) return { status, message: status < 500 ? reasonIn(body) : undefined };
  const { error, errors, success } = Object(body) as Record<string, unknown>;
  const message = reasonIn(success === false ? body : { error, errors });
  const isRefused = success === false || (!!message && valueAt(body, "id") == null);
  return { status, response: body, message, ...(!isRefused && identify(answer, name, idKey)) };
}
