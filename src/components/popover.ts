import * as zag from "@zag-js/popover";
import { type PopupProps, popup, popupOptions } from "../core/behaviours/popup.js";
import { positioning } from "../core/behaviours/positioning.js";
import { opensToReveal } from "../core/behaviours/reveals.js";
import type { Hooks, Host, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { asksToClose, type BeforeCloseProps, refusable } from "../families/overlay/before-close.js";
import borrowsTrigger from "../families/overlay/borrowed-trigger.js";
import { movesFocus, withoutFocusMoves } from "../families/overlay/focus.js";
import {
  closeTriggerPart,
  dismissOptions,
  elementsOption,
  OPEN_COMMANDS,
  openOptions,
  triggerPart,
} from "../families/overlay/parts.js";
import { restPanel } from "../families/overlay/resting.js";

type Popover = Types<zag.Props & PopupProps & BeforeCloseProps, zag.Api, zag.TriggerProps, zag.Service>;

const inPlace = (host: Host<Popover>): Hooks<Popover> => ({
  prepare(): void {
    const [within] = host.find("content");
    if (within) host.ensure("title", { within, adopt: "h1,h2,h3,h4,h5,h6" });
  },
  props(props: Partial<zag.Props>): void {
    // The content stays where it was written, so the Tab key needs no help.
    props.portalled ??= false;
  },
});

export default component<Popover>({
  machine: refusable(withoutFocusMoves(zag.machine)),
  connect: zag.connect,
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
    onBeforeClose: "event",
  },
  parts: {
    trigger: triggerPart(),
    anchor: { anonymous: true },
    indicator: {},
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true },
    title: {},
    description: {},
    "close-trigger": closeTriggerPart(),
  },
  use: [borrowsTrigger, inPlace, popup, asksToClose, movesFocus, opensToReveal],
  commands: [...OPEN_COMMANDS, "reposition", "portalled"],
  park: restPanel,
});
