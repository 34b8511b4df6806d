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
  return { status, response, id: textOf(id) ?? bare, url: textOf(url), message: textOf(error) };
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
  request.onloadend = (): void => onEnd(readOutcome(request.status, request.responseText));
  request.send(body);
  return (): void => {
    request.onloadend = request.upload.onprogress = null;
    request.abort();
  };
}
