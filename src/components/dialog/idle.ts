import type * as zag from "@zag-js/dialog";
import type { IdleDeclaration, Types } from "../../core/declaration.js";
import { idleLayer } from "../../families/overlay/idle.js";
import {
  dismissOptions,
  elementsOption,
  type LayerProps,
  layerOptions,
  OPEN_COMMANDS,
  openOptions,
  type ServerFormProps,
  serverFormOptions,
} from "../../families/overlay/options.js";

export type Dialog = Types<zag.Props & LayerProps & ServerFormProps, zag.Api, zag.TriggerProps, zag.Service>;

const declaration: IdleDeclaration<Dialog> = {
  options: {
    ...openOptions,
    ...dismissOptions,
    ...layerOptions,
    ...serverFormOptions,
    /** @like openOptions */
    open: { type: "boolean", alias: ["data-value"] },
    /** Shows a backdrop, and makes the rest of the page inert while the dialog is open. */
    modal: "boolean",
    /** Use `alertdialog` for a message that needs an answer. A press outside then leaves it open. */
    role: ["dialog", "alertdialog"],
    /** Names a dialog that has no title. @default none */
    "aria-label": "text",
    /** Keeps the Tab key inside the dialog. @default `true` if it is modal */
    trapFocus: "boolean",
    /** Keeps the page from scrolling while the dialog is open. @default `true` if it is modal */
    preventScroll: "boolean",
    /** Selects elements outside the dialog that stay usable, and that do not close it when pressed. @default none */
    persistentElements: elementsOption,
  },
  commands: [
    ...OPEN_COMMANDS,
    /** Whether the dialog is modal. */
    "modal",
  ],
  idle: idleLayer,
};

export default declaration;
