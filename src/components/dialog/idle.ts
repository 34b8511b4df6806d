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
} from "../../families/overlay/options.js";

export type Dialog = Types<zag.Props & LayerProps, zag.Api, zag.TriggerProps, zag.Service>;

const declaration: IdleDeclaration<Dialog> = {
  options: {
    ...openOptions,
    ...dismissOptions,
    ...layerOptions,
    open: { type: "boolean", alias: ["data-value"] },
    modal: "boolean",
    role: ["dialog", "alertdialog"],
    "aria-label": "text",
    trapFocus: "boolean",
    preventScroll: "boolean",
    persistentElements: elementsOption,
  },
  commands: [...OPEN_COMMANDS, "modal"],
  idle: idleLayer,
};

export default declaration;
