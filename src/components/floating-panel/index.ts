import * as zag from "@zag-js/floating-panel";
import { asksToClose } from "../../core/behaviours/layers/before-close.js";
import { passesFocus } from "../../core/behaviours/passes-focus.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import { movesFocus } from "../../families/overlay/focus.js";
import { closeTriggerPart } from "../../families/overlay/parts.js";
import { floating } from "./floating.js";
import { AXES, frame, STAGES } from "./frame.js";
import idle from "./idle.js";
import type { Panel } from "./types.js";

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
  ...idle,
  machine: machine as zag.Machine,
  connect: zag.connect,
  parts: {
    trigger: { anonymous: true },
    positioner: { anonymous: true },
    content: { required: true, presence: true },
    "drag-trigger": {},
    header: { anonymous: true },
    title: {},
    control: {},
    "stage-trigger": {
      options: {
        /** What the button does: it minimises the panel, maximises it, or with `default` restores it. @default none */
        stage: Object.keys(STAGES),
      },
      props: (api, { item }) => (item.stage ? api.getStageTriggerProps(item) : {}),
    },
    "close-trigger": closeTriggerPart(),
    body: {},
    "resize-trigger": {
      options: {
        /** The edge or corner that the handle moves, as a point of the compass. @default none */
        axis: AXES,
      },
      props: (api, { item }) => (item.axis ? api.getResizeTriggerProps(item) : {}),
    },
  },
  use: [borrowsTrigger, frame, floating, asksToClose, movesFocus, opensToReveal, passesFocus("stage-trigger")],
});
