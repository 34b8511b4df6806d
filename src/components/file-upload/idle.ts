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
    name: "string",
    form: "string",
    accept: { type: "list", parse: (text: string) => parseList(text)?.join(), expected: "types or extensions" },
    capture: ["user", "environment"],
    multiple: "boolean",
    maxFiles: positive,
    maxFileSize: size,
    minFileSize: size,
    directory: "boolean",
    allowDrop: "boolean",
    preventDocumentDrop: "boolean",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    required: "boolean",
    json: "string",
    noList: "boolean",
    reorderable: "boolean",
    orderName: "string",
    idName: "string",
    removeName: "string",
    removeValue: "string",
    uploadUrl: "string",
    uploadField: "string",
    uploadIdKey: "string",
    uploadHeaders: "json",
    uploadTimeout: positive,
    withCredentials: "boolean",
    acceptedFiles: "script",
    defaultAcceptedFiles: "script",
    translations: "script",
    validate: "script",
    transformFiles: "script",
    fileHandler: "script",
    onValidationError: "script",
    onFileAccept: "event",
    onFileReject: "event",
    onFileChange: "event",
    onUploadProgress: "event",
    onUploadComplete: "event",
    onUploadError: "event",
  },
  observe: [...STAND_IN_ATTRIBUTES, "accept", "capture", "webkitdirectory"],
  commands: [
    "dragging",
    "focused",
    "disabled",
    "readOnly",
    "transforming",
    "maxFilesReached",
    "remainingFiles",
    "openFilePicker",
    "deleteFile",
    "acceptedFiles",
    "rejectedFiles",
    "setFiles",
    "clearRejectedFiles",
    "clearFiles",
    "getFileSize",
    "createFileUrl",
    "setClipboardFiles",
    "addFiles",
    "setAcceptedFiles",
    "getItems",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
