import * as zag from "@zag-js/dialog";
import { asksToClose } from "../../core/behaviours/layers/before-close.js";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import { component } from "../../core/runtime/component.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import { movesFocus, withoutFocusMoves } from "../../families/overlay/focus.js";
import { layer } from "../../families/overlay/layer.js";
import { nativeDialog } from "../../families/overlay/native-dialog.js";
import { closeTriggerPart, serverForms, triggerPart } from "../../families/overlay/parts.js";
import idle, { type Dialog } from "./idle.js";

/** @option closeOnInteractOutside @default `true`, or `false` for an alert dialog or one that is not modal */
export default component<Dialog>({
  ...idle,
  machine: withoutFocusMoves(zag.machine),
  connect: zag.connect,
  parts: {
    trigger: triggerPart(),
    backdrop: { presence: true, anonymous: true },
    positioner: { anonymous: true },
    content: { required: true, presence: true },
    title: {},
    description: {},
    actions: {},
    remote: { anonymous: true },
    "close-trigger": closeTriggerPart(),
  },
  use: [borrowsTrigger, layer, stacked, asksToClose, nativeDialog, movesFocus, opensToReveal],
  lazy: [serverForms()],
});
