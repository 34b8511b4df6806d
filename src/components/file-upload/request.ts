/** Uploads one file. `fetch` reports no progress, so this is an XMLHttpRequest. */
import { parseJson } from "../../core/json/parse.js";
import type { FileUploadProps } from "./types.js";

export interface Outcome {
  /** 0 when no answer came. */
  status: number;
  /** Missing unless the upload succeeded. */
  id?: string;
  url?: string;
  /** The server's reason for refusing the file. */
  message?: string;
  response?: unknown;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? `${value}` || undefined : undefined;

/** What a server prints for a missing value, or to say only whether it worked. */
const NO_ID = /^(true|false|null|nil|none|undefined|nan|ok|success|error|fail(ed|ure)?|unauthori[sz]ed|forbidden)$/i;

/** Reads `{ id, url }`, `{ error }`, `{ message }` or a bare id. A page, such as a login form, is none of them. */
export function readOutcome(status: number, body: string): Outcome {
  let response: unknown = body.trim();
  try {
    if (/^[{"[]/.test(response as string)) response = parseJson(body, true);
  } catch {
    return { status };
  }
  const { id, url, error, message } = Object(response) as Record<string, unknown>;
  const reason = textOf(error) ?? textOf(message);
  if (status < 200 || status > 299) return { status, message: status < 500 ? reason : undefined };
  const bare = typeof response === "string" && /^[^\s<>]{1,2048}$/.test(response) ? response : undefined;
  const found = textOf(id) ?? bare;
  return {
    status,
    response,
    id: found && !NO_ID.test(found) ? found : undefined,
    url: textOf(url),
    message: textOf(error),
  };
}

/** Browsers open six connections to a server. The page needs some, and a request that waits for one would time out. */
const AT_ONCE = 4;

/** The requests that have not ended, in order, each with its body until it is sent. */
const queue = new Map<XMLHttpRequest, FormData | undefined>();

function advance(): void {
  let room = AT_ONCE;
  for (const [request, body] of queue) {
    if (!room--) return;
    queue.set(request, undefined);
    if (body) request.send(body);
  }
}

function leave(request: XMLHttpRequest): void {
  queue.delete(request);
  // Later, because those that wait may be cancelled along with this one.
  queueMicrotask(advance);
}

/** Returns the function that cancels it, after which no callback is called. */
export function sendFile(
  file: File,
  options: Partial<FileUploadProps>,
  onProgress: (event: ProgressEvent) => void,
  onEnd: (outcome: Outcome) => void,
): () => void {
  const request = new XMLHttpRequest();
  const body = new FormData();
  body.append(options.uploadField ?? "file", file);
  request.open("POST", options.uploadUrl as string);
  request.withCredentials = !!options.withCredentials;
  request.timeout = options.uploadTimeout ?? 0;
  const headers = new Headers({ accept: "application/json" });
  for (const [name, value] of Object.entries(options.uploadHeaders ?? {})) headers.set(name, value);
  for (const [name, value] of headers) request.setRequestHeader(name, value);
  request.upload.onprogress = onProgress;
  request.onloadend = (): void => {
    leave(request);
    onEnd(readOutcome(request.status, request.responseText));
  };
  queue.set(request, body);
  advance();
  return (): void => {
    request.onloadend = request.upload.onprogress = null;
    request.abort();
    leave(request);
  };
}
