import * as zag from "@zag-js/file-upload";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { positive } from "../../core/behaviours/numbers.js";
import type { OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { parseList } from "../../core/runtime/options.js";
import { ids } from "./ids.js";
import { parseSize } from "./limits.js";
import { machine, mirror } from "./mirror.js";
import { picking } from "./picking.js";
import { posting } from "./posting.js";
import { rowParts, rows } from "./rows.js";
import type { FileUpload } from "./types.js";

const size: OptionDetails<number> = { type: "number", parse: parseSize, expected: "bytes, or a size such as 5 MB" };

export default component<FileUpload>({
  machine,
  connect: zag.connect,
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
    idName: "string",
    uploadUrl: "string",
    uploadField: "string",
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
  parts: {
    root: { anonymous: true },
    label: {},
    "hidden-input": {},
    dropzone: { options: { disableClick: "boolean" }, anonymous: true },
    trigger: {},
    hint: {},
    "clear-trigger": {},
    "item-group": { options: { type: ["accepted", "rejected"] } },
    "item-template": {},
    ...rowParts,
    status: {},
    error: {},
  },
  observe: ["name", "form", "accept", "capture", "webkitdirectory"],
  // The stand-in shows the message that `posting` has just set, and names the button that `picking` then completes.
  use: [posting, ids, standIn({ part: "hidden-input", visible: "trigger" }), picking, rows, mirror],
});
