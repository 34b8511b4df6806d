/** Sends a list's files to `data-upload-url`, and keeps their entries current. */
import { type Answer, mayNeedNewToken } from "../../core/requests/answer.js";
import { renewTokens } from "../../core/requests/csrf.js";
import type { UploadList } from "./list.js";
import { type Outcome, readOutcome } from "./outcome.js";
import { sendFile } from "./request.js";
import type { Entry } from "./types.js";

/** The lists whose token was refused, and the renewal that their next uploads wait for. */
const renewals = new WeakMap<UploadList, Promise<void> | undefined>();

export function upload(list: UploadList, entry: Entry): void {
  const { host } = list;
  const { file } = entry;
  const onProgress = ({ loaded, total }: ProgressEvent): void => {
    entry.progress = total ? loaded / total : undefined;
    host.render();
    host.emit("upload-progress", { file, loaded, total });
  };
  const onEnd = ({ status, id, url, message, trouble, response }: Outcome): void => {
    if (status >= 200 && status < 300 && !id && !message && !trouble) {
      const expected = `JSON such as {"${host.options.uploadIdKey ?? "id"}":"42"}`;
      host.report(`${host.options.uploadUrl} answered without an id; expected ${expected}`);
    }
    list.settle(entry, id ? { id, url, exists: true } : { failure: "failed", trouble, errorMessage: message });
    host.emit(id ? "upload-complete" : "upload-error", id ? { file, id, response } : { file, status });
  };
  const onAnswer = (answer: Answer): void => {
    if (mayNeedNewToken(answer)) renewals.set(list, undefined);
    onEnd(readOutcome(answer, file.name, host.options.uploadIdKey));
  };
  const send = (): void => {
    try {
      entry.abort = sendFile(file, host, onProgress, onAnswer);
    } catch (error) {
      host.report(`the upload could not start (${error})`);
      onEnd({ status: 0 });
    }
  };
  const fresh = { isLoading: true, progress: 0, failure: undefined, trouble: undefined, errorMessage: undefined };
  Object.assign(entry, fresh);
  if (renewals.has(list)) sendAfterRenewal(list, entry, send);
  else send();
  host.render();
}

function sendAfterRenewal(list: UploadList, entry: Entry, send: () => void): void {
  const renewal = renewals.get(list) ?? renewTokens(list.host.element).finally(() => renewals.delete(list));
  let isCancelled = false;
  renewals.set(list, renewal);
  entry.abort = (): void => {
    isCancelled = true;
  };
  void renewal.then(() => isCancelled || send());
}

export function cancel(list: UploadList, entry: Entry): void {
  entry.abort?.();
  list.settle(entry, { failure: "cancelled" });
}
