import { covered } from "../../core/behaviours/covered.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { drawCovered, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import { isBare } from "../../core/behaviours/field/serving.js";
import { positive } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isFree } from "../../core/runtime/generate.js";
import { idOf } from "../../core/runtime/ids.js";
import { authored } from "../../core/runtime/ledger.js";
import { inheritLocale, parseList } from "../../core/runtime/options.js";
import { awaitFiles, idleUploads } from "./early-files.js";
import { parseSize } from "./sizes.js";
import { buttonText, ensureControls, ensureList, nameTrigger, readInput } from "./structure.js";
import type { FileUpload, FileUploadProps } from "./types.js";

/** Whether the list is empty, and the input posts what the running host would. */
function mayWait(host: IdleHost<FileUpload>, input: HTMLInputElement): boolean {
  const { uploadUrl, readOnly, invalid } = host.options;
  const isMarked = invalid || authored(input, "aria-invalid") === "true";
  return isBare(host) && !uploadUrl && !readOnly && !isMarked && !input.files?.length && !input.autofocus;
}

function drawUpload(host: IdleHost<FileUpload>, input: HTMLInputElement): void {
  const props: Partial<FileUploadProps> = { ...host.options };
  readInput(host, input, props);
  const { name, form, accept, capture, required, disabled, directory, maxFiles = 1 } = props;
  const state = { "data-disabled": disabled };
  const [label] = host.find("label");
  const trigger = host.find("trigger")[0] as HTMLElement;
  const inputId = idOf(input, `file:${host.id}:input`);
  const labelId = label && idOf(label, `file:${host.id}:label`);
  const native = { name, form, accept, capture, required, disabled, webkitdirectory: directory || undefined };
  host.draw("root", host.element, state);
  host.draw("label", label, { ...state, id: labelId, htmlFor: inputId, "data-required": required });
  const standIn = drawCovered(host, "hidden-input", input, {
    ...native,
    id: inputId,
    hidden: false,
    multiple: maxFiles > 1,
  });
  const button = {
    id: idOf(trigger, `file:${host.id}:trigger`),
    type: "button",
    disabled,
    children: buttonText(host, maxFiles),
  };
  host.draw(
    "trigger",
    trigger,
    nameTrigger(trigger, { ...standIn, ...state, ...button, "aria-required": undefined }, labelId),
  );
  drawAll(host, "dropzone", { ...state, "aria-disabled": disabled || undefined });
  drawAll(host, "hint", { children: translate(host, "file-upload.drop") });
  drawAll(host, "item-group", { hidden: true });
  drawAll(host, "status", { ...covered(input), role: "status" });
}

function idle(host: IdleHost<FileUpload>): boolean {
  const input = host.element.querySelector<HTMLInputElement>("input[type=file i]");
  if (!input || !isFree(host, input)) return false;
  const isIdle = mayWait(host, input);
  if (isIdle) {
    inheritLocale(host);
    ensureControls(host);
    ensureList(host);
    drawUpload(host, input);
    idleUploads.add(host);
  }
  // What was drawn stays until the code is here, so it must go on taking files.
  if (idleUploads.has(host)) awaitFiles(host, input);
  return isIdle;
}

const size: OptionDetails<number> = { type: "number", parse: parseSize, expected: "bytes, or a size such as 5 MB" };

const declaration: IdleDeclaration<FileUpload> = {
  options: {
    /** @like fieldOptions */
    name: "string",
    /** @like fieldOptions */
    form: "string",
    /** The media types and extensions of the files that are allowed. @default the native input's */
    accept: { type: "list", parse: (text: string) => parseList(text)?.join(), expected: "types or extensions" },
    /**
     * On a phone, takes a picture with the front or the rear camera instead of picking a file.
     * @default the native input's
     */
    capture: ["user", "environment"],
    /** Allows any number of files, unless `data-max-files` limits them. @default the native input's */
    multiple: "boolean",
    /** The most files that the list takes. @default `1`, or no limit with `multiple` */
    maxFiles: positive,
    /** The size of the largest file that is allowed. @default no limit */
    maxFileSize: size,
    /** The size of the smallest file that is allowed. */
    minFileSize: size,
    /** Lets the visitor pick a folder, and adds the files in it. @default the native input's `webkitdirectory` */
    directory: "boolean",
    /** Lets the visitor drop files on the dropzone. */
    allowDrop: "boolean",
    /** Keeps the browser from opening a file that is dropped beside the dropzone. */
    preventDocumentDrop: "boolean",
    /** @like fieldOptions */
    disabled: "boolean",
    /** @like fieldOptions */
    invalid: "boolean",
    /** @like fieldOptions */
    readOnly: "boolean",
    /** @like fieldOptions */
    required: "boolean",
    /** The key of a JSON script that lists the files that are already on the server. @default none */
    json: "string",
    /** Generates no list of files, for a page that draws its own. @default `false` */
    noList: "boolean",
    /** Gives each file a handle by which it can be moved. @default `false` */
    reorderable: "boolean",
    /**
     * The name under which the order of the files is posted. Each entry is a file's id, or else its name.
     * @default none
     */
    orderName: "string",
    /** The name under which the ids of files on the server are posted. @default the field's name */
    idName: "string",
    /** The name under which the removal of a saved file is posted. @default none */
    removeName: "string",
    /** What is posted for a removal. @default the file's id */
    removeValue: "string",
    /** A URL to which each file is posted as soon as it is added. @default none */
    uploadUrl: "string",
    /** The name under which a file is posted to `data-upload-url`. @default `file` */
    uploadField: "string",
    /** Where the file's id is in the server's answer, such as `data.token`. @default a usual key, such as `id` */
    uploadIdKey: "string",
    /** Further headers for each upload, as a JSON object. @default none */
    uploadHeaders: "json",
    /** The milliseconds after which an upload counts as failed. @default no limit */
    uploadTimeout: positive,
    /** Sends cookies with uploads to another origin too. @default `false` */
    withCredentials: "boolean",
    /** The files in the list. This applies at the start, and whenever you change it. @default none */
    acceptedFiles: "script",
    /** The files in the list at the start. */
    defaultAcceptedFiles: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** Returns the reasons to refuse a file, or `null` to accept it. @default none */
    validate: "script",
    /**
     * Gets the files that were just added, and returns those to use in their place, such as smaller pictures.
     * @default none
     */
    transformFiles: "script",
    /**
     * Gets the valid files among those just added, and returns them with changes. They show as loading until it
     * answers.
     * @default none
     */
    fileHandler: "script",
    /** Gets the refused files among those just added. @default none */
    onValidationError: "script",
    /** The list of valid files has changed. */
    onFileAccept: "event",
    /** The list of refused files has changed. */
    onFileReject: "event",
    /** The valid or the refused files have changed. */
    onFileChange: "event",
    /** More of a file has been uploaded. `loaded` and `total` are in bytes. */
    onUploadProgress: "event",
    /** The server has accepted a file and given its id. */
    onUploadComplete: "event",
    /** An upload has failed. */
    onUploadError: "event",
  },
  observe: [...STAND_IN_ATTRIBUTES, "accept", "capture", "webkitdirectory"],
  commands: [
    /** Whether a file is being dragged over the dropzone. */
    "dragging",
    /** Whether the dropzone has the focus. */
    "focused",
    /** Whether the field is disabled. */
    "disabled",
    /** Whether the field is read-only. */
    "readOnly",
    /** Whether `transformFiles` is at work. */
    "transforming",
    /** Whether the list holds as many files as it may. */
    "maxFilesReached",
    /** How many more files the list takes. */
    "remainingFiles",
    /** Opens the browser's file picker. */
    "openFilePicker",
    /** Takes a file out of the list. */
    "deleteFile",
    /** The valid files. */
    "acceptedFiles",
    /** The refused files, each with its reasons. */
    "rejectedFiles",
    /** Replaces the files in the list. */
    "setFiles",
    /** Takes the refused files out of the list. */
    "clearRejectedFiles",
    /** Empties the list. */
    "clearFiles",
    /** Gives a file's size as text, in the page's language. */
    "getFileSize",
    /** Calls back with an object URL for a file, and returns the function that releases it. */
    "createFileUrl",
    /** Takes the files from a paste's data, and tells whether there were any. */
    "setClipboardFiles",
    /** Adds files as if the visitor had picked them. */
    "addFiles",
    /** Replaces the files in the list, as the prop `acceptedFiles` does. */
    "setAcceptedFiles",
    /** Gives every file in the list, valid or not. */
    "getItems",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
