import type { AnyTypes, Behaviour, Hooks, Host, Part } from "../../declaration.js";

/**
 * A range input moves what it is given onto its own steps and within its own limits. The machine must then take that
 * over, or the thumb would show another value than the form posts. It goes after `field`.
 */
export function followsRange<T extends AnyTypes>(name: string, shown: (api: T["api"]) => number[]): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => ({
    rendered(): void {
      const wasMoved = ({ element }: Part<T>, index: number): boolean => {
        const { type, valueAsNumber } = element as HTMLInputElement;
        return type === "range" && valueAsNumber !== shown(host.api)[index];
      };
      if (!host.prop("controlled") && host.parts(name).some(wasMoved)) host.refresh();
    },
  });
}
