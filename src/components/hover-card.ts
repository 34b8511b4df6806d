import * as zag from "@zag-js/hover-card";
import { type PopupProps, popup, popupOptions } from "../core/behaviours/popup.js";
import { positioning } from "../core/behaviours/positioning.js";
import { opensToReveal } from "../core/behaviours/reveals.js";
import type { Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { findsTrigger, hint, inSentence, restHint } from "../families/overlay/hint.js";
import { OPEN_COMMANDS, openOptions, outsideOptions, triggerPart } from "../families/overlay/parts.js";

type HoverCard = Types<zag.Props & PopupProps, zag.Api, zag.TriggerProps>;

export default component<HoverCard>({
  machine: zag.machine,
  connect: zag.connect,
  options: {
    ...openOptions,
    ...outsideOptions,
    ...popupOptions,
    positioning,
    openDelay: "number",
    closeDelay: "number",
    disabled: "boolean",
  },
  parts: {
    trigger: triggerPart(),
    positioner: { anonymous: true },
    arrow: { anonymous: true },
    "arrow-tip": {},
    content: { required: true, presence: true, anonymous: true },
  },
  use: [findsTrigger, inSentence, popup, hint, opensToReveal],
  commands: [...OPEN_COMMANDS, "reposition"],
  park: restHint,
});
