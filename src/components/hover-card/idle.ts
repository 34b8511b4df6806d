import type * as zag from "@zag-js/hover-card";
import { type PopupProps, popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, Types } from "../../core/declaration.js";
import { drawClosed, drawHint } from "../../families/overlay/idle.js";
import { OPEN_COMMANDS, openOptions, outsideOptions } from "../../families/overlay/options.js";

export type HoverCard = Types<zag.Props & PopupProps, zag.Api, zag.TriggerProps, zag.Service>;

const declaration: IdleDeclaration<HoverCard> = {
  options: {
    ...openOptions,
    ...outsideOptions,
    ...popupOptions,
    positioning,
    openDelay: "number",
    closeDelay: "number",
    disabled: "boolean",
  },
  commands: [...OPEN_COMMANDS, "reposition"],
  idle: (host: IdleHost<HoverCard>) => drawClosed(host) && !!drawHint(host),
};

export default declaration;
