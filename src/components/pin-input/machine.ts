/** Zag's machine, in which a deleted character leaves its box empty and the others where they are. */
import * as zag from "@zag-js/pin-input";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { fitted } from "./shape.js";

type Params = ParamsOf<zag.Machine>;
type Computed = NonNullable<zag.Machine["computed"]>;

/** The prop through which the machine finds a box by its index. */
export const BOX_AT = "boxAt";

const amended = amend(zag.machine, {
  // Zag writes the code into `value` attributes, where a reset would go back to it.
  dispatchInputEvent: null,
  syncInputElements: null,
  syncInputValue: null,
  setValue(params: Params): void {
    const value = fitted(params.event.value, params.context.get("count"));
    zag.machine.implementations?.actions?.setValue?.({ ...params, event: { ...params.event, value } });
    // After a page has cleared a wrong code, the next one starts in the first box.
    const reach = params.computed("filledValueLength");
    if (params.context.get("focusedIndex") > reach) params.context.set("focusedIndex", reach);
  },
  setFocusedIndex(params: Params): void {
    if (params.event.isExact) params.context.set("focusedIndex", params.event.index);
    else zag.machine.implementations?.actions?.setFocusedIndex?.(params);
  },
  // Zag focuses the box that was due when the call was queued. When a password manager goes through the boxes in one
  // task, such calls would hand the focus back and forth for ever.
  focusInput({ context, prop }: Params): void {
    const boxAt: (index: number) => HTMLElement | undefined = prop(BOX_AT as never);
    queueMicrotask(() => boxAt(context.get("focusedIndex"))?.focus({ preventScroll: true }));
  },
  clearFocusedValue({ context, computed }: Params): void {
    const index = context.get("focusedIndex");
    if (index >= 0) context.set("value", computed("_value").with(index, ""));
  },
});

const computed: Computed = {
  ...(zag.machine.computed as Computed),
  // The focus can go as far as the box after this many.
  filledValueLength: ({ computed }) => computed("_value").findLastIndex(Boolean) + 1,
  isValueComplete: ({ computed }) => computed("_value").every((box: string) => [...box].length === 1),
};

export const machine: zag.Machine = {
  ...amended,
  computed,
  states: {
    ...amended.states,
    focused: {
      ...amended.states.focused,
      on: {
        ...amended.states.focused.on,
        "INPUT.BACKSPACE": [
          { guard: "hasValue", actions: ["clearFocusedValue"] },
          { actions: ["setPrevFocusedIndex", "clearFocusedValue"] },
        ],
      },
    },
  },
};

/** The boxes always run from left to right, and so do the arrow keys. */
export function connect(service: zag.Service, normalize: never): zag.Api {
  const prop = (key: "dir"): unknown => (key === "dir" ? "ltr" : service.prop(key));
  const { getInputProps } = zag.connect({ ...service, prop } as zag.Service, normalize);
  return { ...zag.connect(service, normalize), getInputProps };
}
