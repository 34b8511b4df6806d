/** The files of one host, from being added until they are ready to post. Zag's two lists mirror it. */

import type { FileRejection, FileValidateDetails } from "@zag-js/file-upload";
import { withMoved } from "../../core/behaviours/reorder/reorder.js";
import { translate } from "../../core/messages/translate.js";
import { errorsOf } from "./limits.js";
import type { FileItem } from "./public.js";
import type { Entry, FileUploadProps, UploadHost } from "./types.js";
import { upload } from "./uploads.js";

const CODES: Record<string, string> = {
  FILE_INVALID_TYPE: "wrongType",
  FILE_TOO_LARGE: "tooLarge",
  FILE_TOO_SMALL: "tooSmall",
  TOO_MANY_FILES: "tooMany",
  FILE_EXISTS: "duplicate",
  FILE_INVALID: "invalid",
};

const EDITABLE = ["description", "url", "removeDeleteButton", "removeLink"] as const;

let serial = 0;

export const isRefused = (entry: Entry): boolean => !entry.failure && !!(entry.errors?.length || entry.errorMessage);
export const isReady = (entry: Entry): boolean => !isRefused(entry) && !entry.failure && !entry.isLoading;

const lists = new WeakMap<UploadHost, UploadList>();

export function listOf(host: UploadHost): UploadList {
  // A host that failed and starts again has a new signal.
  if (lists.get(host)?.signal !== host.signal) lists.set(host, new UploadList(host));
  return lists.get(host) as UploadList;
}

export class UploadList {
  entries: Entry[] = [];
  /** The files that the server listed, also those that the visitor has removed. */
  saved: FileItem[] = [];
  /** What happened last, for the live region. */
  news = "";
  /** Whether the form has yet to hear of a change. */
  isDirty = false;
  readonly signal: AbortSignal;
  /** The server's file that a lone new one took the place of. It comes back if that never arrives. */
  #replaced: Entry[] = [];

  constructor(readonly host: UploadHost) {
    this.signal = host.signal;
    this.signal.addEventListener("abort", () => this.#drop(this.entries));
  }

  #prop<Key extends keyof FileUploadProps>(key: Key): FileUploadProps[Key] {
    return this.host.prop(key) as FileUploadProps[Key];
  }

  find(key: string): Entry | undefined {
    return this.entries.find((entry: Entry) => entry.key === key);
  }

  messageOf({ errors = [], failure, trouble, errorMessage }: Entry): string {
    if (errorMessage) return errorMessage;
    const general = `file-upload.${failure}`;
    if (failure) return translate(this.host, trouble ? `request.${trouble}` : general, {}, general);
    const sentences = errors.map((code: string) => {
      if (!Object.hasOwn(CODES, code)) return code;
      const bytes = this.#prop(code === "FILE_TOO_SMALL" ? "minFileSize" : "maxFileSize") ?? 0;
      const size = Number.isFinite(bytes) ? this.host.api.getFileSize({ size: bytes } as File) : "";
      return translate(this.host, `file-upload.${CODES[code]}`, { size, limit: this.#prop("maxFiles") });
    });
    return sentences.join(" ");
  }

  itemOf(entry: Entry): FileItem {
    const { key, errors, failure, trouble, progress, abort, ...item } = entry;
    return { ...item, errorMessage: this.messageOf(entry) || undefined };
  }

  /** Starts afresh, with no word to the form. */
  reset(files: File[] = []): void {
    this.#drop(this.entries);
    this.entries = [...this.saved, ...files.map((file: File) => ({ file }))].map(toEntry);
    this.#replaced = [];
    this.news = "";
  }

  /** Replaces the server's files, and leaves what the visitor is adding. */
  setSaved(saved: FileItem[]): void {
    this.saved = saved;
    this.entries = [...saved.map(toEntry), ...this.entries.filter((entry: Entry) => !entry.exists)];
  }

  async add(picked: File[]): Promise<void> {
    const listed = new Set(this.entries.map(({ file }: Entry) => file));
    const fresh = picked.filter((file: File) => !listed.has(file));
    if (!fresh.length) return this.host.render();
    const added = this.#admit(fresh);
    const valid = added.filter((entry: Entry) => !isRefused(entry));
    const { transformFiles, fileHandler, onValidationError, uploadUrl } = this.host.options;
    for (const entry of valid) entry.isLoading = !!(transformFiles || fileHandler || uploadUrl);
    this.#changed("added", valid);
    void this.#handle(added.filter(isRefused), onValidationError);
    if (!valid[0]?.isLoading) return;
    if (transformFiles) await this.#transform(valid, transformFiles);
    await this.#handle(this.#current(valid), fileHandler);
    for (const entry of this.#current(valid)) if (uploadUrl && !entry.exists) upload(this, entry);
    for (const entry of valid) entry.isLoading = !!entry.abort;
    this.#changed();
  }

  /** The saved files that have left the list. A lone file that a new one replaces is not removed as well. */
  removed(): FileItem[] {
    if (this.#prop("maxFiles") === 1 && this.entries.some(isReady)) return [];
    const listed = new Set(this.entries.map(({ id }: Entry) => id));
    return this.saved.filter(({ id }: FileItem) => !listed.has(id));
  }

  remove(gone: Entry[]): void {
    if (!gone.length) return;
    const isFailedReplacement = gone.some(({ failure, isLoading }: Entry) => failure || isLoading);
    this.#drop(gone);
    if (isFailedReplacement && !this.entries.length) this.entries = this.#replaced;
    this.#replaced = [];
    this.#changed("removed", gone);
  }

  move(entry: Entry, target: Entry): void {
    this.entries = withMoved(this.entries, entry, target);
    const place = this.#current(this.entries).indexOf(entry) + 1;
    this.news = translate(this.host, "file-upload.moved", { name: entry.file.name, place });
    this.#changed();
  }

  /** Ends an upload. */
  settle(entry: Entry, result: Partial<Entry>): void {
    Object.assign(entry, { isLoading: false, abort: undefined, progress: undefined }, result);
    this.#note("uploaded", entry.exists ? [entry] : []);
    // No row comes or goes, so only this one is bound again.
    this.host.render();
  }

  #admit(files: File[]): Entry[] {
    const keys = ["accept", "maxFiles", "minFileSize", "maxFileSize", "validate"] as const;
    const limits = Object.fromEntries(keys.map((key) => [key, this.#prop(key)]));
    // A lone file is replaced, as in the native control, but only by a valid one.
    const isSingle = this.#prop("maxFiles") === 1;
    const listed = isSingle ? { acceptedFiles: [], rejectedFiles: [] } : this.lists();
    const added = files.map((file: File): Entry => {
      let errors = ["FILE_INVALID"];
      try {
        errors = errorsOf(file, limits, listed);
      } catch (error) {
        this.host.report(`validate failed (${error})`);
      }
      if (!errors.length) listed.acceptedFiles.push(file);
      return { ...toEntry({ file }), errors };
    });
    if (isSingle && this.entries.some(isReady))
      this.#replaced = this.entries.filter((each) => each.exists && isReady(each));
    if (isSingle) this.#drop(listed.acceptedFiles.length ? this.entries : this.entries.filter(isRefused));
    this.entries = [...this.entries, ...added];
    return added;
  }

  async #transform(entries: Entry[], transform: (files: File[]) => Promise<File[]>): Promise<void> {
    this.host.service.context.set("transforming", true);
    await this.#handle(entries, async (items: FileItem[]) => {
      const files = await transform(items.map(({ file }: FileItem) => file));
      return files.map((file: File, index: number) => ({ ...(items[index] as FileItem), file }));
    });
    this.host.service.context.set("transforming", false);
  }

  /** Lets the page's handler change entries. What it leaves out of its answer leaves the list. */
  async #handle(entries: Entry[], handler: FileUploadProps["fileHandler"]): Promise<void> {
    if (!handler || !entries.length) return;
    const given = entries.map((entry: Entry) => ({ ...this.itemOf(entry), isLoading: undefined }));
    try {
      const answer = (await handler(given)) ?? given;
      for (const [index, entry] of entries.entries()) {
        const item =
          answer.find(({ file, id }: FileItem) => file === entry.file || id === entry.key) ??
          (answer.length === entries.length ? answer[index] : undefined);
        if (item) this.#apply(entry, item);
        else this.#drop([entry]);
      }
    } catch (error) {
      const errorMessage = (error as Error | undefined)?.message || translate(this.host, "file-upload.invalid");
      for (const entry of entries) entry.errorMessage = errorMessage;
    }
    this.#changed();
  }

  #apply(entry: Entry, item: FileItem): void {
    Object.assign(entry, Object.fromEntries(EDITABLE.map((key) => [key, item[key]])));
    if (item.file instanceof File) entry.file = item.file;
    if (item.id != null && `${item.id}` !== entry.id) Object.assign(entry, { id: `${item.id}`, exists: true });
    // A built-in message that came back as it went stays translatable.
    if (item.errorMessage !== this.messageOf(entry)) entry.errorMessage = item.errorMessage;
  }

  /** Those of some entries that are still listed and valid. */
  #current(entries: Entry[]): Entry[] {
    const listed = new Set(this.entries);
    return entries.filter((entry: Entry) => listed.has(entry) && !isRefused(entry));
  }

  #drop(gone: Entry[]): void {
    const dropped = new Set(gone);
    for (const entry of dropped) entry.abort?.();
    this.entries = this.entries.filter((entry: Entry) => !dropped.has(entry));
  }

  lists(): FileValidateDetails {
    const rejection = ({ file, errors }: Entry): FileRejection => ({
      file,
      errors: errors?.length ? errors : ["FILE_INVALID"],
    });
    return {
      acceptedFiles: this.entries.filter((entry: Entry) => !isRefused(entry)).map(({ file }: Entry) => file),
      rejectedFiles: this.entries.filter(isRefused).map(rejection),
    };
  }

  #note(what?: string, entries: Entry[] = []): void {
    const name = entries.map(({ file }: Entry) => file.name).join(", ");
    if (name) this.news = translate(this.host, `file-upload.${what}`, { name });
    this.isDirty = true;
  }

  #changed(what?: string, entries?: Entry[]): void {
    if (this.signal.aborted) return;
    this.#note(what, entries);
    this.host.refresh();
  }
}

function toEntry(item: Partial<FileItem> & { file: File }): Entry {
  const key = `file-${++serial}`;
  return { id: key, ...item, key };
}
