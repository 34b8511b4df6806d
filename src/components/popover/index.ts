import * as zag from "@zag-js/popover";
import { popup } from "../../core/behaviours/popup.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import type { Hooks, Host } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import { movesFocus, withoutFocusMoves } from "../../families/overlay/focus.js";
import { closeTriggerPart, triggerPart } from "../../families/overlay/parts.js";
import idle, { type Popover } from "./idle.js";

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
  ...idle,
  machine: withoutFocusMoves(zag.machine),
  connect: zag.connect,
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
  use: [borrowsTrigger, inPlace, popup, movesFocus, opensToReveal],
});
