import type { KindModule } from "../contract.js";
import type { AnyTypes, Declaration, IdleHost } from "../declaration.js";
import { component } from "./component.js";
import { isNeeded } from "./lazy.js";

/** Turns a page's own declaration into a kind. The loader fetches this only when `define` was called. */
export default function define<T extends AnyTypes>(declaration: Declaration<T>): KindModule {
  const { options = {} as never, parts = {}, lazy = [], rest = declaration.park } = declaration;
  const restUnlessLazy = (host: IdleHost<T>): boolean =>
    !lazy.some(({ when }) => isNeeded(when, host.element)) && !!rest?.(host);
  return { default: component({ ...declaration, options, parts, idle: declaration.idle ?? (rest && restUnlessLazy) }) };
}
