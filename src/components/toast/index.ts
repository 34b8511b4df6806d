import * as zag from "@zag-js/toast";
import { notNegative, positive } from "../../core/behaviours/numbers.js";
import type { PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { clearance } from "./clearance.js";
import { machine } from "./machine.js";
import { region } from "./region.js";
import { sources } from "./sources.js";
import { toasts } from "./toasts.js";
import type { Toaster } from "./types.js";

/** A generated part of one toast. `toasts` gives it the props of that toast's machine. */
const piece: PartDeclaration<Toaster> = { of: ["root"] };

export default component<Toaster>({
  machine,
  connect: zag.group.connect,
  options: {
    placement: ["top-start", "top", "top-end", "bottom-start", "bottom", "bottom-end"],
    max: positive,
    gap: notNegative,
    offsets: {
      type: "string",
      parse: (text: string) => [text, `${text}px`].find((each) => each !== "0" && CSS.supports("top", each)),
      expected: "a CSS length",
    },
    overlap: "boolean",
    duration: notNegative,
    removeDelay: notNegative,
    hotkey: "list",
    pauseOnPageIdle: "boolean",
    label: "text",
    translations: "script",
    onStatusChange: "event",
    onAction: "event",
  },
  parts: {
    group: { anonymous: true, props: (api: zag.GroupApi) => api.getGroupProps() },
    flash: {},
    root: { options: {} },
    content: piece,
    title: piece,
    description: piece,
    "action-trigger": piece,
    "close-trigger": { ...piece, anonymous: true },
    progressbar: piece,
    "ghost-before": piece,
    "ghost-after": piece,
  },
  use: [region, toasts, sources, clearance],
});
