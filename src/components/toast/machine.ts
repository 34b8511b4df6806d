/** Zag's group gives the focus back whenever it leaves, so that Tab can never pass a toast. */
import { addDomEvent } from "@zag-js/dom-query";
import * as zag from "@zag-js/toast";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.GroupMachine>;

const actions = zag.group.machine.implementations?.actions as Record<string, (params: Params) => void>;
const effects = zag.group.machine.implementations?.effects as Record<string, (params: Params) => () => void>;
/** The groups that the focus jumped to. Only from these does Tab lead back to where it came from. */
const jumpedTo = new WeakSet<Params["scope"]>();

export const machine: zag.GroupMachine = amend(zag.group.machine, {
  focusRegionEl(params: Params): void {
    if (!params.computed("count")) return;
    jumpedTo.add(params.scope);
    actions.focusRegionEl?.(params);
  },
  trackHotKeyPress(params: Params): () => void {
    const { scope } = params;
    const ends = [
      effects.trackHotKeyPress?.(params),
      addDomEvent(scope.getDoc(), "pointerdown", () => jumpedTo.delete(scope), true),
    ];
    return (): void => {
      for (const end of ends) end?.();
    };
  },
  restoreFocusIfPointerOut(params: Params): void {
    if (jumpedTo.delete(params.scope)) actions.restoreFocusIfPointerOut?.(params);
    params.refs.set("lastFocusedEl", null);
  },
  clearPointerWithin: ({ refs }: Params) => refs.set("isPointerWithin", false),
  clearFocusWithin({ refs, scope }: Params): void {
    jumpedTo.delete(scope);
    refs.set("isFocusWithin", false);
    refs.set("lastFocusedEl", null);
  },
});
