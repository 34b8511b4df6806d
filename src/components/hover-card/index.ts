import * as zag from "@zag-js/hover-card";
import { popup } from "../../core/behaviours/popup.js";
import { opensToReveal } from "../../core/behaviours/reveals.js";
import { component } from "../../core/runtime/component.js";
import { findsTrigger, hint, inSentence } from "../../families/overlay/hint.js";
import { triggerPart } from "../../families/overlay/parts.js";
import idle, { type HoverCard } from "./idle.js";

export default component<HoverCard>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: {
    trigger: triggerPart(),
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true, anonymous: true },
  },
  use: [findsTrigger, inSentence, popup, hint, opensToReveal],
});
