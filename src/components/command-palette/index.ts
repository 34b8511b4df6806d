import * as zag from "@zag-js/dialog";
import { asksToClose } from "../../core/behaviours/layers/before-close.js";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import type { Hooks } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { movesFocus, withoutFocusMoves } from "../../families/overlay/focus.js";
import { layer } from "../../families/overlay/layer.js";
import { nativeDialog } from "../../families/overlay/native-dialog.js";
import { closeTriggerPart, triggerPart } from "../../families/overlay/parts.js";
import { choosing } from "./choosing.js";
import idle from "./idle.js";
import { searching } from "./searching.js";
import { server } from "./server.js";
import { listenForShortcut } from "./shortcut.js";
import { structure } from "./structure.js";
import type { Palette, PaletteHost } from "./types.js";

/** The input takes the focus on a phone too, because typing is what the visitor came for. */
function opening(host: PaletteHost): Hooks<Palette> {
  listenForShortcut(host);
  return { props: (props: object) => void Object.assign(props, { initialFocusEl: () => host.first("input") }) };
}

export default component<Palette>({
  ...idle,
  machine: withoutFocusMoves(zag.machine),
  connect: zag.connect,
  parts: {
    trigger: triggerPart(),
    kbd: {},
    backdrop: { presence: true, anonymous: true },
    positioner: { anonymous: true },
    content: { required: true, presence: true, anonymous: true },
    control: {},
    input: {},
    list: { required: true },
    "item-group": {},
    "item-group-label": {},
    "item-wrapper": {},
    item: {
      options: {
        /** What `command-palette:select` reports for this item. @default its text */
        value: "text",
        /** Further words by which the item is found. @default none */
        keywords: "text",
        /** Keeps the visitor from choosing this item. @default `false` */
        disabled: "boolean",
      },
      current: (api: Palette["api"]) => api.highlightedValue,
    },
    "item-template": {},
    results: {},
    empty: {},
    loading: {},
    "load-error": {},
    "retry-trigger": {},
    footer: {},
    "close-trigger": closeTriggerPart(),
  },
  use: [opening, layer, stacked, asksToClose, nativeDialog, movesFocus, server, structure, searching, choosing],
});
