import kinds from "partwise:kinds";
import type { KindModule, Root } from "./core/contract.js";
import type { AnyTypes, Declaration } from "./core/declaration.js";
import { sharedLoader } from "./core/loader/loader.js";

export { applyPageFocus, setPageFocusElement } from "./core/loader/page-focus.js";

/**
 * The `props` and `api` of each kind, by its name. The build lists the built-in kinds, and a kind that was added with
 * `define` joins by interface merging.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged.
export interface Kinds {}

/** What `get` gives for a kind. `get<any>` also comes here, and stays unchecked. */
export type ApiOf<Kind extends keyof Kinds> = 0 extends 1 & Kind ? Kind : Kinds[Kind]["api"];

/** What `configure` takes for a kind. */
export type PropsOf<Kind extends keyof Kinds> = {
  [Key in keyof Kinds[Kind]["props"] as Exclude<Key, "id" | "getRootNode">]?: Kinds[Kind]["props"][Key] | undefined;
} & { controlled?: boolean; dir?: "ltr" | "rtl"; locale?: string };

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
 * `kind` picks one where an element hosts several, and gives the API that kind's type.
 */
export function get<Kind extends keyof Kinds>(host: Element | string, kind: Kind): Promise<ApiOf<Kind>>;
// biome-ignore lint/suspicious/noExplicitAny: the API depends on markup that the compiler cannot see.
export function get<Api extends object = Record<string, any>>(host: Element | string, kind?: string): Promise<Api>;
export function get(host: Element | string, kind?: string): Promise<object> {
  return sharedLoader().get(host, kind);
}

/**
 * Sets props that text cannot express, before or after the component starts. They win over attributes.
 * `kind` is only for the compiler, which then checks the props against that kind's.
 */
export function configure<Kind extends keyof Kinds>(host: Element | string, props: PropsOf<Kind>, kind: Kind): void;
/** Sets props that text cannot express, before or after the component starts. They win over attributes. */
export function configure(host: Element | string, props: Record<string, unknown>): void;
export function configure(host: Element | string, props: object): void {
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
