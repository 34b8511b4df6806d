import * as zag from "@zag-js/floating-panel";
import { positive } from "../../core/behaviours/numbers.js";
import { passesFocus } from "../../core/behaviours/passes-focus.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type { OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import { asksToClose, refusable } from "../../families/overlay/before-close.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import { movesFocus } from "../../families/overlay/focus.js";
import { closeTriggerPart, elementOption } from "../../families/overlay/parts.js";
import { restPanel } from "../../families/overlay/resting.js";
import { floating } from "./floating.js";
import { AXES, frame, STAGES } from "./frame.js";
import type { Panel } from "./types.js";

/** Two numbers that lie flat on the host, as `data-min-size-width` and `data-min-size-height` do. */
function pair(name: string, keys: string[], number: OptionDetails): OptionDetails<never> {
  return { group: Object.fromEntries(keys.map((key) => [key, { ...number, name: `${name}-${key}` }])) };
}

const point = (name: string): OptionDetails<never> => pair(name, ["x", "y"], { type: "number" });
const size = (name: string): OptionDetails<never> => pair(name, ["width", "height"], positive);

const amended: zag.Machine = amend(zag.machine, { setInitialFocus: null, setFinalFocus: null });
const { open } = amended.states;

/** Zag closes a controlled panel without waiting for its attribute. */
const machine = {
  ...amended,
  states: {
    ...amended.states,
    open: {
      ...open,
      on: {
        ...open.on,
        CLOSE: [
          { guard: "isOpenControlled", actions: ["invokeOnClose"] },
          { target: "closed", actions: ["invokeOnClose", "resetRect"] },
        ],
      },
    },
  },
};

export default component<Panel>({
  machine: refusable(machine as zag.Machine),
  connect: zag.connect,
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
  parts: {
    trigger: { anonymous: true },
    positioner: { anonymous: true },
    content: { required: true, presence: true },
    "drag-trigger": {},
    header: { anonymous: true },
    title: {},
    control: {},
    "stage-trigger": {
      options: { stage: Object.keys(STAGES) },
      props: (api, { item }) => (item.stage ? api.getStageTriggerProps(item) : {}),
    },
    "close-trigger": closeTriggerPart(),
    body: {},
    "resize-trigger": {
      options: { axis: AXES },
      props: (api, { item }) => (item.axis ? api.getResizeTriggerProps(item) : {}),
    },
  },
  use: [borrowsTrigger, frame, floating, asksToClose, movesFocus, opensToReveal, passesFocus("stage-trigger")],
  park: (host) => !host.options.disabled && restPanel(host),
});
