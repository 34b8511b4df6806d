import type { AnyTypes, Behaviour, Hooks, Host, Part } from "../../declaration.js";
import { placed } from "../../runtime/order.js";

/**
 * A range input moves what it is given onto its own steps and within its own limits. The machine must then take that
 * over, or the thumb would show another value than the form posts.
 */
export function followsRange<T extends AnyTypes>(name: string, shown: (api: T["api"]) => number[]): Behaviour<T> {
  return placed({ after: ["field"] }, (host: Host<T>): Hooks<T> => {
    let followed = "";
    return {
      rendered(): void {
        const ranges = host.parts(name).map(({ element }: Part<T>) => element as HTMLInputElement);
        const values = shown(host.api);
        const wasMoved = ranges.some(({ type, value }, index) => type === "range" && Number(value) !== values[index]);
        const mismatch = wasMoved ? `${ranges.map(({ value }) => value)} ${values}` : "";
        // A value that the machine cannot take is not offered twice.
        if (mismatch && mismatch !== followed && !host.prop("controlled")) host.refresh();
        followed = mismatch;
      },
    };
  });
}
