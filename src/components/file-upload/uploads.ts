/** Sends a list's files to `data-upload-url`, and keeps their entries current. */
import type { UploadList } from "./list.js";
import { type Outcome, sendFile } from "./request.js";
import type { Entry } from "./types.js";

export function upload(list: UploadList, entry: Entry): void {
  const { host } = list;
  const { file } = entry;
  const onProgress = ({ loaded, total }: ProgressEvent): void => {
    entry.progress = total ? loaded / total : undefined;
    host.render();
    host.emit("upload-progress", { file, loaded, total });
  };
  const onEnd = ({ status, id, url, message, response }: Outcome): void => {
    if (status >= 200 && status < 300 && !id && !message) {
      host.report(`${host.options.uploadUrl} answered without an id; expected JSON such as {"id":"42"}`);
    }
    list.settle(entry, id ? { id, url, exists: true } : { failure: "failed", errorMessage: message });
    host.emit(id ? "upload-complete" : "upload-error", id ? { file, id, response } : { file, status });
  };
  Object.assign(entry, { isLoading: true, progress: 0, failure: undefined, errorMessage: undefined });
  try {
    entry.abort = sendFile(file, host.options, onProgress, onEnd);
    host.render();
  } catch (error) {
    host.report(`the upload could not start (${error})`);
    onEnd({ status: 0 });
  }
}

export function cancel(list: UploadList, entry: Entry): void {
  entry.abort?.();
  list.settle(entry, { failure: "cancelled" });
}
