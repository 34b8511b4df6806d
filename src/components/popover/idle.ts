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
    /** Keeps the focus inside the popover, and makes the rest of the page inert while it is open. */
    modal: "boolean",
    /**
     * Makes the Tab key go from the trigger to the content and on, for content that does not follow its trigger in the
     * page.
     * @default `false`
     */
    portalled: "boolean",
    /** Moves the focus into the popover when it opens. */
    autoFocus: "boolean",
    /** Selects elements outside the popover that stay usable, and that do not close it when pressed. @default none */
    persistentElements: elementsOption,
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
  },
  commands: [
    ...OPEN_COMMANDS,
    /** @like DROPDOWN_COMMANDS */
    "reposition",
    /** The value of the option `data-portalled`. */
    "portalled",
  ],
  idle: idlePanel,
};

export default declaration;
