import * as zag from "@zag-js/dialog";
import { stacked } from "../core/behaviours/layers/stacked.js";
import { opensToReveal } from "../core/behaviours/reveals.js";
import type { Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { asksToClose, refusable } from "../families/overlay/before-close.js";
import borrowsTrigger from "../families/overlay/borrowed-trigger.js";
import { movesFocus, withoutFocusMoves } from "../families/overlay/focus.js";
import { type LayerProps, layer, layerOptions, restLayer } from "../families/overlay/layer.js";
import { nativeDialog } from "../families/overlay/native-dialog.js";
import {
  closeTriggerPart,
  dismissOptions,
  elementsOption,
  OPEN_COMMANDS,
  openOptions,
  triggerPart,
} from "../families/overlay/parts.js";

type Dialog = Types<zag.Props & LayerProps, zag.Api, zag.TriggerProps, zag.Service>;

export default component<Dialog>({
  machine: refusable(withoutFocusMoves(zag.machine)),
  connect: zag.connect,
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
  parts: {
    trigger: triggerPart(),
    backdrop: { presence: true, anonymous: true },
    positioner: { anonymous: true },
    content: { required: true, presence: true },
    title: {},
    description: {},
    actions: {},
    "close-trigger": closeTriggerPart(),
  },
  use: [borrowsTrigger, layer, stacked, asksToClose, nativeDialog, movesFocus, opensToReveal],
  commands: [...OPEN_COMMANDS, "modal"],
  park: restLayer,
});
