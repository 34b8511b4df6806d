import * as zag from "@zag-js/splitter";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.Machine>;

const actions = zag.machine.implementations?.actions;

/** Zag's sizes are rounded percentages. */
const TOLERANCE = 1e-3;

function isCollapsed({ context }: Params, index: number): boolean {
  const { collapsedSize = 0 } = context.get("panels")[index] ?? {};
  return Math.abs((context.get("size")[index] ?? 0) - collapsedSize) < TOLERANCE;
}

/** Toggles the panel before the handle, or else a last panel after it. Zag's own action forgets the size. */
function collapseOrExpandPanel(params: Params): void {
  const panels = params.context.get("panels");
  const before = panels.findIndex(({ id }) => params.event.id.startsWith(`${id}:`));
  const index = panels[before]?.collapsible || before !== panels.length - 2 ? before : before + 1;
  const panel = panels[index];
  if (!panel?.collapsible) return;
  // A panel that has never been open, and has no minimum, gets an even share.
  const isKnown = panel.minSize || params.refs.get("panelSizeBeforeCollapse").has(panel.id);
  const event = { ...params.event, id: panel.id, minSize: isKnown ? undefined : 100 / panels.length };
  actions?.[isCollapsed(params, index) ? "expandPanel" : "collapsePanel"]?.({ ...params, event });
}

export const machine: zag.Machine = amend(zag.machine, {
  // Zag's cursor is a <style> element, which a strict policy refuses. The handle captures the pointer, and its cursor.
  setGlobalCursor: null,
  collapseOrExpandPanel,
  // A drag or a key may collapse a panel too.
  invokeOnResizeStart(params: Params): void {
    const { context, refs } = params;
    for (const [index, { id, collapsible }] of context.get("panels").entries()) {
      if (collapsible && !isCollapsed(params, index))
        refs.get("panelSizeBeforeCollapse").set(id, context.get("size")[index] as number);
    }
    actions?.invokeOnResizeStart?.(params);
  },
  // Zag takes a move to the right to widen the first panel, on whichever side that is.
  setPointerValue(params: Params): void {
    const { context, event, prop } = params;
    const start = context.get("dragState")?.initialCursorPosition ?? 0;
    const x = prop("dir") === "rtl" ? 2 * start - event.point.x : event.point.x;
    actions?.setPointerValue?.({ ...params, event: { ...event, point: { ...event.point, x } } });
  },
});
