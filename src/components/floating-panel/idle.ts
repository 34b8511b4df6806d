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
    open: "boolean",
    defaultOpen: "boolean",
    minSize: size("min-size"),
    maxSize: size("max-size"),
    size: size("size"),
    position: point("position"),
    defaultSize: size("default-size"),
    defaultPosition: point("default-position"),
    strategy: ["fixed", "absolute"],
    topLayer: "boolean",
    draggable: "boolean",
    resizable: "boolean",
    allowOverflow: "boolean",
    lockAspectRatio: "boolean",
    persistRect: "boolean",
    closeOnEscape: "boolean",
    restoreFocus: "boolean",
    disabled: "boolean",
    gridSize: positive,
    getBoundaryEl: { ...elementOption, alias: ["data-boundary"] },
    initialFocusEl: elementOption,
    finalFocusEl: elementOption,
    getAnchorPosition: "script",
    translations: "script",
    onOpenChange: "event",
    onBeforeClose: "event",
    onPositionChange: "event",
    onPositionChangeEnd: "event",
    onSizeChange: "event",
    onSizeChangeEnd: "event",
    onStageChange: "event",
  },
  commands: [
    "open",
    "setOpen",
    "resizable",
    "draggable",
    "dragging",
    "resizing",
    "position",
    "setPosition",
    "size",
    "setSize",
    "minimize",
    "maximize",
    "restore",
  ],
  idle: (host: IdleHost<Panel>) => !host.options.disabled && idlePanel(host),
};

export default declaration;
