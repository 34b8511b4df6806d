import * as zag from "@zag-js/drawer";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { withoutFocusMoves } from "./focus.js";

type Params = ParamsOf<zag.Machine>;

const CLOSE_DISTANCE = 100;

const actions = zag.machine.implementations?.actions;

/** Distance alone decides, counted from the lowest snap point. A sheet too small for it closes when it is mostly out. */
function isDraggedOut({ context, computed, prop }: Params): boolean {
  const offset = context.get("dragOffset");
  const [lowest] = [...computed("resolvedSnapPoints")].sort((a, b) => a.height - b.height);
  if (offset === null || !lowest) return false;
  const distance = (prop("closeDistance" as never) as number | undefined) ?? CLOSE_DISTANCE;
  return offset - lowest.offset > Math.min(distance, lowest.height * 0.75);
}

const amended: zag.Machine = amend(withoutFocusMoves(zag.machine), {
  // Zag reports a close as it starts and again as it ends, but one by dragging only as it ends.
  invokeOnClose(params: Params): void {
    if (params.event.type !== "ANIMATION_END") actions?.invokeOnClose?.(params);
  },
  setDismissSwipeStrength(params: Params): void {
    actions?.setDismissSwipeStrength?.(params);
    if (params.prop("open") === undefined) actions?.invokeOnClose?.(params);
  },
  // A controlled sheet that the page leaves open goes back to its place.
  scheduleSnapBack: ({ refs, send }: Params) => refs.get("snapBackFrame").request(() => send({ type: "SNAP_BACK" })),
});

export const machine = {
  ...amended,
  implementations: {
    ...amended.implementations,
    guards: { ...amended.implementations?.guards, shouldCloseOnSwipe: isDraggedOut },
  },
} as zag.Machine;
