import { positive } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { idlePanel } from "../../families/overlay/idle.js";
import { elementOption } from "../../families/overlay/options.js";
import type { Panel } from "./types.js";

/** Two numbers that lie flat on the host, as `data-min-size-width` and `data-min-size-height` do. */
function pair(name: string, keys: string[], number: OptionDetails): OptionDetails<never> {
  return { group: Object.fromEntries(keys.map((key) => [key, { ...number, name: `${name}-${key}` }])) };
}

const point = (name: string): OptionDetails<never> => pair(name, ["x", "y"], { type: "number" });
const size = (name: string): OptionDetails<never> => pair(name, ["width", "height"], positive);

const declaration: IdleDeclaration<Panel> = {
  options: {
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** The smallest size in pixels. Give both the width and the height. @default 160 by 80 */
    minSize: size("min-size"),
    /** The largest size in pixels. Give both the width and the height. @default no limit */
    maxSize: size("max-size"),
    /**
     * The size in pixels. Give both the width and the height. This applies at the start, and whenever you change it.
     * @default none
     */
    size: size("size"),
    /**
     * The place of the top left corner in pixels. Give both x and y. This applies at the start, and whenever you change
     * it.
     * @default none
     */
    position: point("position"),
    /** The size at the start, in pixels. Give both the width and the height. @default 320 by 240 */
    defaultSize: size("default-size"),
    /**
     * The place of the top left corner at the start, in pixels. Give both x and y.
     * @default the middle of the window
     */
    defaultPosition: point("default-position"),
    /** The CSS `position` of the panel. */
    strategy: ["fixed", "absolute"],
    /** @like popupOptions */
    topLayer: "boolean",
    /** Lets the visitor move the panel. */
    draggable: "boolean",
    /** Lets the visitor resize, minimise and maximise the panel. */
    resizable: "boolean",
    /** Lets the visitor drag the panel partly out of its boundary. */
    allowOverflow: "boolean",
    /** Keeps the panel's proportions while it is resized. @default `false` */
    lockAspectRatio: "boolean",
    /** Opens the panel again with the size and place that it had when it closed. @default `false` */
    persistRect: "boolean",
    /** Closes the panel when the visitor presses Escape in it. @default `false` */
    closeOnEscape: "boolean",
    /** @like dismissOptions */
    restoreFocus: "boolean",
    /** Keeps the visitor from opening, moving or resizing the panel. @default `false` */
    disabled: "boolean",
    /** The panel moves in steps of this many pixels. */
    gridSize: positive,
    /** Selects the element that the panel stays within. @default the window */
    getBoundaryEl: { ...elementOption, alias: ["data-boundary"] },
    /** @like dismissOptions @default the content */
    initialFocusEl: elementOption,
    /** @like dismissOptions */
    finalFocusEl: elementOption,
    /** Returns the place at which the panel opens, from the boxes of its trigger and its boundary. @default none */
    getAnchorPosition: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** @like openOptions */
    onOpenChange: "event",
    /** @like popupOptions */
    onBeforeClose: "event",
    /** The panel has moved. This fires throughout a drag. */
    onPositionChange: "event",
    /** The visitor has finished moving the panel. */
    onPositionChangeEnd: "event",
    /** The panel's size has changed. This fires throughout a drag. */
    onSizeChange: "event",
    /** The visitor has finished resizing the panel. */
    onSizeChangeEnd: "event",
    /** The panel has been minimised, maximised or restored. */
    onStageChange: "event",
  },
  commands: [
    /** @like OPEN_COMMANDS */
    "open",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** Whether the visitor can resize the panel. */
    "resizable",
    /** Whether the visitor can move the panel. */
    "draggable",
    /** Whether the visitor is moving the panel. */
    "dragging",
    /** Whether the visitor is resizing the panel. */
    "resizing",
    /** The place of the top left corner, in pixels. */
    "position",
    /** Moves the panel. */
    "setPosition",
    /** The size in pixels. */
    "size",
    /** Resizes the panel. */
    "setSize",
    /** Shrinks the panel to its header. */
    "minimize",
    /** Makes the panel fill its boundary. */
    "maximize",
    /** Brings back the size and place from before it was minimised or maximised. */
    "restore",
  ],
  idle: (host: IdleHost<Panel>) => !host.options.disabled && idlePanel(host),
};

export default declaration;
