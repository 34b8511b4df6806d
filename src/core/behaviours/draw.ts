import type { AnyTypes, Host, IdleHost, PartProps } from "../declaration.js";

export function drawAll<T extends AnyTypes>(host: IdleHost<T>, name: string, props?: PartProps): void {
  for (const element of host.find(name)) host.draw(name, element, props);
}

export const rootOf = <T extends AnyTypes>(host: Host<T>): HTMLElement => host.find("root")[0] ?? host.element;
