import kinds from "partwise:kinds";
import type { KindModule, Root } from "./core/contract.js";
import type { AnyTypes, Declaration } from "./core/declaration.js";
import { sharedLoader } from "./core/loader/loader.js";

export { applyPageFocus, setPageFocusElement } from "./core/loader/page-focus.js";

/** Starts the components in a document, element or shadow root, and those that arrive in it later. */
export function start(root: Root = document): void {
  sharedLoader().register(kinds);
  sharedLoader().start(root);
}

/** Stops the components in a root, and stops watching it. */
export function stop(root: Root = document): void {
  sharedLoader().stop(root);
}

/**
 * A component's API, which is always current. The component starts if it has not yet.
 * `kind` picks one where an element hosts several.
 */
// biome-ignore lint/suspicious/noExplicitAny: the API depends on markup that the compiler cannot see.
export function get<Api extends object = Record<string, any>>(host: Element | string, kind?: string): Promise<Api> {
  return sharedLoader().get(host, kind) as Promise<Api>;
}

/** Sets props that text cannot express, before or after the component starts. They win over attributes. */
export function configure(host: Element | string, props: Record<string, unknown>): void {
  sharedLoader().configure(host, props);
}

/** Adds a kind, whose hosts have the class `<kind>-js`. */
export function define<T extends AnyTypes>(kind: string, definition: Declaration<T>): void {
  if (!/^[a-z][a-z\d-]*$/.test(kind) || !definition?.machine || !definition.connect) {
    throw new TypeError(`Partwise: define("${kind}") needs a kebab-case name, a machine and connect`);
  }
  const load = async (): Promise<KindModule> => (await import("./core/runtime/define.js")).default(definition);
  sharedLoader().register({ [kind]: load }, true);
}
