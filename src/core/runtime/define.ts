import type { KindModule } from "../contract.js";
import type { AnyTypes, Declaration } from "../declaration.js";
import { component } from "./component.js";

/** Turns a page's own declaration into a kind. The loader fetches this only when `define` was called. */
export default function define<T extends AnyTypes>(declaration: Declaration<T>): KindModule {
  return { default: component({ ...declaration, options: declaration.options ?? {}, parts: declaration.parts ?? {} }) };
}
