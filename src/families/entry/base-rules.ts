import type { AnyTypes, Behaviour, Hooks, Host } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";

/** Rules for a kind's parts that give the generated ones a size and a shape. */
export const baseRules =
  <T extends AnyTypes>(rules: string): Behaviour<T> =>
  ({ element, kind }: Host<T>): Hooks<T> => ({ prepare: () => adoptRules(element, `[data-scope=${kind}]{${rules}}`) });
