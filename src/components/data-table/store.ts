/** What the behaviours of one table share. */
import { translate } from "../../core/messages/translate.js";
import { prefixed } from "../../core/runtime/names.js";
import { quietly } from "../../core/runtime/watcher.js";
import { perHost } from "../../families/entry/per-host.js";
import { type Key, type Model, readModel } from "./model.js";
import type { TableHost } from "./types.js";

/** On a row that the filter hides, and on a cell that the chooser does. `hidden` stays the page's own to use. */
export const CONCEALED = "data-partwise-concealed";

/** How the visitor has chosen to see the table. It outlives the rows. */
export interface View {
  sort: string | null;
  filter: string;
  hiddenColumns: string[];
}

export interface Store {
  model: Model;
  view: View;
  /** The rows that the visitor has ticked, those that the filter hides among them. */
  selected: Set<Key>;
  /** Each brings one side of the markup into line with the view. They run in the order of `use`. */
  steps: Array<() => void>;
}

export const storeOf = perHost((host: TableHost): Store => {
  const given = <Name extends keyof View>(name: Name): View[Name] | undefined =>
    (host.options[name] ?? host.options[prefixed("default", name) as Name]) as View[Name] | undefined;
  return {
    model: readModel(),
    view: { sort: given("sort") ?? null, filter: given("filter") ?? "", hiddenColumns: given("hiddenColumns") ?? [] },
    selected: new Set(),
    steps: [],
  };
});

/** It does not wait for a render, as a script may send the form in its next statement. */
export function update(host: TableHost): void {
  const { view, steps } = storeOf(host);
  // The machine has these props only under `data-controlled`.
  for (const name of Object.keys(view)) {
    if (host.prop(name) !== undefined) Object.assign(view, { [name]: host.prop(name) });
  }
  quietly(() => {
    for (const step of steps) step();
  });
  host.render();
}

/** Changes one side of the view. Returns whether that is news. */
export function setView<Name extends keyof View>(host: TableHost, name: Name, value: View[Name]): boolean {
  const { view } = storeOf(host);
  const isNew = `${view[name]}` !== `${value}`;
  view[name] = value;
  update(host);
  return isNew;
}

/** Hears an event before listeners around the host do, whose changes would have the controls rewritten from the view. */
export const listenFirst = (host: TableHost, type: string, listener: (event: Event) => void): void =>
  host.listen(host.element.getRootNode(), type, listener, true);

/** A listener's changes to the page would go unseen in the middle of a refresh. */
export const tell = (host: TableHost, name: string, detail: object): void =>
  queueMicrotask(() => host.emit(name, detail));

export const say = (host: TableHost, key: string, args?: Record<string, string | number>): string =>
  translate(host, `data-table.${key}`, args);

/** A list that a command was given. A header of the server's may hold one value, or numbers. */
export const textsOf = (value: unknown): string[] => [value ?? []].flat().map(String);
