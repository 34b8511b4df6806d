/** Takes over an edit that began in the native input while the host was idle. */
import * as zag from "@zag-js/editable";
import type { Hooks, Host } from "../../core/declaration.js";
import type { ParamsOf } from "../../core/runtime/machine.js";
import { type Editable, earlyTexts } from "./parts.js";

/** The prop and the event source that tell the machine of such an edit. */
const EARLY = "early";

/** Zag takes the focus from the input as it starts, before any event, which would cut the edit short. */
export function blurInput(params: ParamsOf<zag.Machine>): void {
  if (params.event.type || !params.prop(EARLY as never)) zag.machine.implementations?.actions?.blurInput?.(params);
}

/** Zag waits a frame before it selects the text. Keys in that frame would be lost, or be typed over by the next. */
export function focusInput({ scope, prop, state, event }: ParamsOf<zag.Machine>): void {
  const partOf = (name: string): HTMLInputElement | null =>
    scope.getById(scope.ids?.[name] ?? `editable:${scope.id}:${name}`);
  // The visitor has placed the caret already, or has moved on.
  if (event.src === EARLY && !scope.isActiveElement(partOf("preview"))) return;
  function focus(): void {
    if (!state.matches("edit")) return;
    if (prop("selectOnFocus")) partOf("input")?.select();
    else partOf("input")?.focus({ preventScroll: true });
  }
  // The second microtask follows the render. An input that is still to come into sight needs the frame.
  queueMicrotask(() => queueMicrotask(focus));
  requestAnimationFrame(() => scope.isActiveElement(partOf("input")) || focus());
}

/** It goes before the field, which hands the machine the last text. Escape must bring back the one before the first. */
export const earlyEdit = (host: Host<Editable>): Hooks<Editable> => ({
  props: (props: Partial<zag.Props>) => void Object.assign(props, { [EARLY]: earlyTexts.has(host) }),
  started(): void {
    const texts = earlyTexts.get(host);
    if (!texts) return;
    earlyTexts.delete(host);
    host.service.send({ type: "EDIT", src: EARLY });
    for (const value of texts.slice(0, -1)) queueMicrotask(() => host.emit("value-change", { value }));
  },
});
