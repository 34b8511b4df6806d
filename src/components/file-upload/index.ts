import * as zag from "@zag-js/file-upload";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { component } from "../../core/runtime/component.js";
import idle from "./idle.js";
import { ids } from "./ids.js";
import { machine, mirror } from "./mirror.js";
import { picking } from "./picking.js";
import { catchUp, posting } from "./posting.js";
import { reordering } from "./reordering.js";
import { rowParts, rows } from "./rows.js";
import type { FileUpload } from "./types.js";

export default component<FileUpload>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true },
    label: {},
    "hidden-input": {},
    dropzone: {
      options: {
        /** Keeps a click on the dropzone from opening the file picker. @default `false` */
        disableClick: "boolean",
      },
      anonymous: true,
    },
    trigger: {},
    hint: {},
    "clear-trigger": {},
    "item-group": {
      options: {
        /** Whether the group lists the valid or the refused files. @default `accepted` */
        type: ["accepted", "rejected"],
      },
    },
    "item-template": {},
    ...rowParts,
    status: {},
    error: {},
  },
  // The stand-in shows the message that `posting` has just set, and names the button that `picking` then completes.
  use: [
    posting,
    ids,
    standIn({ part: "hidden-input", visible: "trigger" }),
    picking,
    rows,
    reordering,
    mirror,
    catchUp,
  ],
});
