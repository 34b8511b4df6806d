import type * as zag from "@zag-js/popover";
import { type PopupProps, popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, Types } from "../../core/declaration.js";
import { idlePanel } from "../../families/overlay/idle.js";
import { dismissOptions, elementsOption, OPEN_COMMANDS, openOptions } from "../../families/overlay/options.js";

export type Popover = Types<zag.Props & PopupProps, zag.Api, zag.TriggerProps, zag.Service>;

const declaration: IdleDeclaration<Popover> = {
  options: {
    ...openOptions,
    ...dismissOptions,
    ...popupOptions,
    positioning,
    modal: "boolean",
    portalled: "boolean",
    autoFocus: "boolean",
    persistentElements: elementsOption,
    translations: "script",
  },
  commands: [...OPEN_COMMANDS, "reposition", "portalled"],
  idle: idlePanel,
};

export default declaration;
