/** What the hosts of a kind share. None of it needs Zag. */
import type { AnyTypes, IdleDeclaration, IdleHost, Option } from "../declaration.js";
import { kebab } from "./names.js";
import { type OptionTable, optionTable, parseLocale } from "./options.js";
import { observedAttributes } from "./watcher.js";

export interface Shape {
  options: OptionTable;
  /** Where the declaration lists none, they are known once one host has run. */
  commands?: string[];
  /** By root, the signal under which it listens for commands. */
  commandRoots: WeakMap<Node, AbortSignal>;
  idle?(host: IdleHost<AnyTypes>): boolean;
}

export const COMMON_OPTIONS: Record<string, Option> = {
  /**
   * Lets only the attribute change a state such as `data-open` or `data-value`. The visitor's actions dispatch events.
   * @default `false`
   */
  controlled: "boolean",
  /** The direction of the text. @default the nearest `dir` */
  dir: ["ltr", "rtl"],
  /** The language of messages, and the format of numbers and dates. @default the nearest `lang` */
  locale: { parse: parseLocale, expected: "a language tag such as de-AT" },
};

export function shapeOf({ options, observe = [], commands, idle }: IdleDeclaration): Shape {
  const table = optionTable({ ...COMMON_OPTIONS, ...options });
  for (const attribute of [...table.keys(), ...observe]) observedAttributes.add(attribute);
  return { options: table, commands: commands?.map(kebab), commandRoots: new WeakMap(), idle };
}
