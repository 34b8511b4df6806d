/** Keeps the native input, and so the form, in step with the list. */
import { getAcceptAttrString } from "@zag-js/file-utils";
import { fireEdit, onAssignment } from "../../core/behaviours/field/assignment.js";
import { joinRoot } from "../../core/behaviours/field/form-events.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { jsonReader } from "../../core/json/scripts.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { idleUploads } from "./early-files.js";
import { isReady, isRefused, listOf } from "./list.js";
import { isSameList } from "./mirror.js";
import type { FileItem } from "./public.js";
import { readSavedFiles } from "./saved-files.js";
import { readInput } from "./structure.js";
import type { Entry, FileUpload, FileUploadProps, UploadHost, UploadPart } from "./types.js";

export function posting(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  const readSaved = jsonReader(host, host.kind, readSavedFiles);
  const input = (): HTMLInputElement => host.first("hidden-input") as HTMLInputElement;
  const ready = (exists: boolean): Entry[] => list.entries.filter((each) => isReady(each) && !!each.exists === exists);
  let saved: FileItem[] | undefined;
  let written: File[] = [];
  let watched: HTMLInputElement | undefined;
  let release: (() => void) | undefined;
  let isAnnouncing = false;
  let problem = "";
  /** What the form last heard of. */
  let announced = "";

  const summary = (): string => list.entries.map((each) => `${each.id} ${isReady(each)} ${!each.isLoading}`).join();

  function reset(): void {
    list.reset(host.options.acceptedFiles ?? host.options.defaultAcceptedFiles);
    announced = summary();
    host.refresh();
  }

  /** Takes over what the input holds. Cancelling the picker empties it too, which must lose nothing. */
  function pull(isPicker?: boolean): void {
    const files = [...(input().files ?? [])];
    if (isSameList(files, written)) return;
    written = files;
    if (files.length || isPicker) void list.add(files);
    else list.remove(list.entries.filter((entry: Entry) => !entry.exists));
  }

  /** The input's own events come while it holds only the latest pick, so they give way to those of `announce`. */
  function onNativeEvent(event: Event): void {
    if (event.target !== input() || isAnnouncing) return;
    event.stopImmediatePropagation();
    pull(event.isTrusted);
  }

  function announce(): void {
    isAnnouncing = true;
    for (const type of ["input", "change"] as const) fireEdit(input(), type);
    isAnnouncing = false;
  }

  /** An empty input posts a nameless file, which has no place among ids. */
  function onFormData(event: Event): void {
    const { formData } = event as FormDataEvent;
    const { form, name } = input();
    const postsIds = host.options.uploadUrl || ready(true).length;
    if (event.target !== form || !name || written.length || !postsIds) return;
    const values = formData.getAll(name);
    const kept = values.filter((value: FormDataEntryValue) => typeof value === "string" || value.name);
    if (kept.length === values.length) return;
    formData.delete(name);
    for (const value of kept) formData.append(name, value);
  }

  function watchInput(): void {
    if (watched === input()) return;
    release?.();
    watched = input();
    const root = host.element.getRootNode();
    const undo = onAssignment(watched, () => host.refresh());
    const leave = joinRoot(root, { control: input, pull, reset });
    release = (): void => {
      undo();
      leave();
    };
    // An event that starts the host has passed the root already.
    for (const target of [root, watched]) {
      for (const type of ["input", "change"]) host.listen(target, type, onNativeEvent, true);
    }
    host.listen(root, "formdata", onFormData, true);
  }

  function problemOf(): string {
    if (list.entries.some((entry: Entry) => entry.isLoading)) return translate(host, "file-upload.unfinished");
    // A plain form goes without the refused files, but must not silently lose one that was meant to be there.
    const isStrict = !!input().form?.matches(".form-js");
    const isFaulty = (entry: Entry): boolean => !!entry.failure || (isStrict && isRefused(entry));
    return list.entries.some(isFaulty) ? translate(host, "file-upload.hasErrors") : "";
  }

  function fit({ name }: UploadPart, props: PartProps): void {
    if (name !== "hidden-input") return;
    const { prop } = host.service;
    Object.assign(props, {
      disabled: !!prop("disabled"),
      form: host.prop("form"),
      required: !!prop("required") && !ready(true).length,
      onInput: undefined,
      onClick: (event: Event) => prop("readOnly") && event.preventDefault(),
    });
  }

  return {
    prepare(): void {
      const current = readSaved(host.options.json);
      if (current !== saved) list.setSaved(current ?? []);
      saved = current;
    },
    props(props: Partial<FileUploadProps>): void {
      readInput(host, input(), props);
      props.accept = getAcceptAttrString(props.accept) as never;
    },
    started(): void {
      const picked = [...(input().files ?? [])];
      reset();
      watchInput();
      if (picked.length && !idleUploads.has(host)) void list.add(picked);
      announced = summary();
    },
    refreshed(): void {
      if (watched === input() && !host.morphed) pull();
      watchInput();
    },
    part: fit,
    rendered(): void {
      const native = input();
      written = ready(false).map(({ file }: Entry) => file);
      if (!isSameList([...(native.files ?? [])], written)) {
        const transfer = new DataTransfer();
        for (const file of written) transfer.items.add(file);
        native.files = transfer.files;
        written = [...transfer.files];
      }
      // A message that someone else set is left alone.
      const next = problemOf();
      if (next || (problem && native.validationMessage === problem) || native.disabled) native.setCustomValidity(next);
      problem = next;
      const now = summary();
      if (list.isDirty && announced !== now) queueMicrotask(announce);
      announced = now;
      list.isDirty = false;
    },
    stop(): boolean {
      release?.();
      const native = input();
      if (problem) native.setCustomValidity("");
      return !!native && !isGenerated(native) && !authored(native, "data-part");
    },
  };
}

/** Adds what was picked while the host was idle. It comes last, so that the others report that as a change. */
export const catchUp = (host: UploadHost): Hooks<FileUpload> => ({
  started(): void {
    const picked = [...((host.first("hidden-input") as HTMLInputElement).files ?? [])];
    if (picked.length && idleUploads.has(host)) void listOf(host).add(picked);
  },
});
