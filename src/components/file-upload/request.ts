/** Uploads one file. `fetch` reports no progress, so this is an XMLHttpRequest. */
import { type Answer, readBody } from "../../core/requests/answer.js";
import { csrfHeaders } from "../../core/requests/csrf.js";
import type { UploadHost } from "./types.js";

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
  { options, element }: Pick<UploadHost, "options" | "element">,
  onProgress: (event: ProgressEvent) => void,
  onEnd: (answer: Answer) => void,
): () => void {
  const request = new XMLHttpRequest();
  const body = new FormData();
  body.append(options.uploadField ?? "file", file);
  const asked = new URL(options.uploadUrl as string, document.baseURI);
  request.open("POST", asked);
  request.withCredentials = !!options.withCredentials;
  request.timeout = options.uploadTimeout ?? 0;
  const headers = new Headers({ accept: "application/json", ...csrfHeaders(asked, element) });
  for (const [name, value] of Object.entries(options.uploadHeaders ?? {})) headers.set(name, value);
  for (const [name, value] of headers) request.setRequestHeader(name, value);
  request.upload.onprogress = onProgress;
  request.onloadend = (): void => {
    leave(request);
    const location = request.getAllResponseHeaders().match(/^location: (.*)/m)?.[1];
    const reached = new URL(request.responseURL || asked);
    onEnd({ status: request.status, asked, reached, location, ...readBody(request.responseText) });
  };
  queue.set(request, body);
  advance();
  return (): void => {
    request.onloadend = request.upload.onprogress = null;
    request.abort();
    leave(request);
  };
}
