import * as zag from "@zag-js/dialog";
import { asksToClose } from "../../core/behaviours/layers/before-close.js";
import { stacked } from "../../core/behaviours/layers/stacked.js";
import { component } from "../../core/runtime/component.js";
import { movesFocus, withoutFocusMoves } from "../../families/overlay/focus.js";
import { closeTriggerPart } from "../../families/overlay/parts.js";
import { collapsing } from "./collapsing.js";
import { drawer } from "./drawer.js";
import idle from "./idle.js";
import { columnProps, isDrawer, rootProps } from "./state.js";
import type { Sidebar, SidebarHost } from "./types.js";

function contentProps(api: Sidebar["api"], _: unknown, host: SidebarHost): object {
  const asDrawer = api.getContentProps();
  return api.open || isDrawer(host) ? asDrawer : { id: asDrawer.id, dir: asDrawer.dir, ...columnProps(host) };
}

export default component<Sidebar>({
  ...idle,
  machine: withoutFocusMoves(zag.machine),
  connect: zag.connect,
  parts: {
    root: { props: (_, __, host: SidebarHost) => ({ dir: host.options.dir, ...rootProps(host) }) },
    backdrop: { presence: true, anonymous: true },
    content: { required: true, presence: true, anonymous: true, props: contentProps },
    header: {},
    footer: {},
    "close-trigger": closeTriggerPart(),
  },
  use: [drawer, collapsing, stacked, asksToClose, movesFocus],
});
