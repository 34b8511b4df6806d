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
    /** The milliseconds that the pointer or the focus must stay on the trigger before the card opens. */
    openDelay: "number",
    /** The milliseconds that the card stays after the pointer has left. */
    closeDelay: "number",
    /** Keeps the card from opening. */
    disabled: "boolean",
  },
  commands: [
    ...OPEN_COMMANDS,
    /** @like DROPDOWN_COMMANDS */
    "reposition",
  ],
  idle: (host: IdleHost<HoverCard>) => drawClosed(host) && !!drawHint(host),
};

export default declaration;
