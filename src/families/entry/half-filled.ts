/**
 * A native input can hold half a date or time: one that was begun before the script came, or one out of range that
 * Chromium brings back in part after Back. No script can read it, and out of sight it would hold the form for good. So
 * it becomes refused text, which the visitor can replace or delete.
 */
import type { AnyTypes, Behaviour, Hooks, Host } from "../../core/declaration.js";
import { windowOf } from "../../core/runtime/dom.js";
import { NATIVE } from "./natives.js";

/** `refuse` puts the text in the input that stands for the control at an index. */
export function halfFilled<T extends AnyTypes>(refuse: (host: Host<T>, index: number) => void): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    host.listen(windowOf(host.element), "pageshow", () => setTimeout(() => host.render()));
    return {
      rendered(): void {
        for (const [index, { element }] of host.parts(NATIVE).entries()) {
          if (!(element as HTMLInputElement).validity.badInput) continue;
          // The prototype's setter passes by the bridge, which would take this for a script's value.
          Reflect.set(HTMLInputElement.prototype, "value", "", element);
          queueMicrotask(() => host.signal.aborted || refuse(host, index));
        }
      },
    };
  };
}
