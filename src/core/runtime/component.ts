import type { Kind, Site } from "../contract.js";
import type { AnyTypes, Declaration, Option } from "../declaration.js";
import { type Code, MountedHost } from "./host.js";
import { lazyBehaviours } from "./lazy.js";
import { detailsOf } from "./options.js";
import { tableOf } from "./parts.js";
import { type Blueprint, Session } from "./session.js";
import { shapeOf } from "./shape.js";
import { statesOf } from "./state.js";
import { observedAttributes } from "./watcher.js";

export interface Component<T extends AnyTypes = AnyTypes> extends Kind {
  declaration: Declaration<T>;
  code: Code;
}

/** Makes a kind from its declaration. */
export function component<T extends AnyTypes>(typed: Declaration<T>): Component<T> {
  const declaration = typed as unknown as Declaration;
  const options = declaration.options as Record<string, Option>;
  const shape = shapeOf(declaration);
  const blueprint: Blueprint = {
    declaration,
    states: statesOf(options),
    callbacks: Object.keys(options).filter((key: string) => detailsOf(options[key] as Option).type === "event"),
    ...lazyBehaviours(declaration.lazy ?? []),
  };
  for (const part of Object.values(declaration.parts)) {
    for (const attribute of tableOf(part.options ?? {}).keys()) observedAttributes.add(attribute);
  }
  const code: Code = { load: blueprint.load, run: (host: MountedHost) => new Session(host, blueprint) };
  return {
    declaration: typed,
    code,
    parts: new Set(Object.keys(declaration.parts)),
    load: blueprint.load,
    mount: (site: Site) => new MountedHost(site, shape, code),
  };
}
