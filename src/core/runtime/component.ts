import type { Kind, Site } from "../contract.js";
import type { AnyTypes, Declaration, Option, PartDeclaration } from "../declaration.js";
import { MountedHost } from "./host.js";
import { type LazyBehaviours, lazyBehaviours } from "./lazy.js";
import { kebab } from "./names.js";
import { detailsOf, type OptionTable, optionTable, parseLocale } from "./options.js";
import { park } from "./parking.js";
import { type State, statesOf } from "./state.js";
import { observedAttributes } from "./watcher.js";

/** What is worked out once from a declaration, and what its hosts share. */
export interface Blueprint extends LazyBehaviours {
  declaration: Declaration;
  options: OptionTable;
  parts: Map<string, PartDeclaration<AnyTypes>>;
  partOptions: Map<string, OptionTable>;
  states: State[];
  callbacks: string[];
  /** Known once one host has run. */
  commands?: string[];
  /** By root, the signal under which it listens for commands. */
  commandRoots: WeakMap<Node, AbortSignal>;
  running: number;
  /** Its hosts came in a crowd, so not even the first few run. */
  isCrowded?: boolean;
}

export const COMMON_OPTIONS: Record<string, Option> = {
  controlled: "boolean",
  dir: ["ltr", "rtl"],
  locale: { parse: parseLocale, expected: "a language tag such as de-AT" },
};

/** Makes a kind from its declaration. */
export function component<T extends AnyTypes>(typed: Declaration<T>): Kind & { declaration: Declaration<T> } {
  const declaration = typed as unknown as Declaration;
  const options = declaration.options as Record<string, Option>;
  const parts = new Map(Object.entries(declaration.parts));
  const blueprint: Blueprint = {
    declaration,
    parts,
    options: optionTable({ ...COMMON_OPTIONS, ...options }),
    partOptions: new Map(),
    states: statesOf(options),
    callbacks: Object.keys(options).filter((key: string) => detailsOf(options[key] as Option).type === "event"),
    ...lazyBehaviours(declaration.lazy ?? []),
    commandRoots: new WeakMap(),
    commands: declaration.commands?.map(kebab),
    running: 0,
  };
  for (const [name, part] of parts) if (part.options) blueprint.partOptions.set(name, optionTable(part.options));
  for (const table of [blueprint.options, ...blueprint.partOptions.values(), new Set(declaration.observe)]) {
    for (const attribute of table.keys()) observedAttributes.add(attribute);
  }
  return {
    declaration: typed,
    parts: new Set(parts.keys()),
    load: blueprint.load,
    park: (elements: HTMLElement[], site: Site) => park(blueprint, elements, site),
    mount: (site: Site) => new MountedHost(site, blueprint),
  };
}
