/** `data-default-x` starts a state, `data-x` starts it and sets it on each change, and `data-controlled` pins it. */
import { isEqual } from "@zag-js/utils";
import type { Option } from "../declaration.js";
import { prefixed } from "./names.js";
import { detailsOf, type Values } from "./options.js";

export interface State {
  name: string;
  defaultName: string;
  /** What the state becomes when its attribute goes. */
  blank: unknown;
}

const BLANKS: Values = { boolean: false, list: [], string: null, text: "" };

export function statesOf(options: Record<string, Option>): State[] {
  return Object.entries(options)
    .map(([name, option]) => ({
      name,
      defaultName: prefixed("default", name),
      blank: BLANKS[detailsOf(option).type as string],
    }))
    .filter((state: State) => state.defaultName in options);
}

/**
 * Rewrites options as Zag wants them. `pinned` collects the states that the attributes control: those that have had
 * an attribute, or else the kind's first.
 */
export function toStateProps(props: Values, states: State[], pinned: Set<string>): void {
  for (const { name } of states) if (props[name] !== undefined) pinned.add(name);
  states.forEach(({ name, defaultName, blank }: State, index: number) => {
    props[defaultName] = props[name] ?? props[defaultName];
    const isPinned = props.controlled && (pinned.size ? pinned.has(name) : !index);
    props[name] = isPinned ? (props[defaultName] ?? blank) : undefined;
  });
}

/** The states to set after the options changed. A default counts only when a morph brought it from the server. */
export function changedStates(before: Values, after: Values, states: State[], morphed: boolean): [string, unknown][] {
  if (after.controlled) return [];
  return states.flatMap(({ name, defaultName, blank }: State): [string, unknown][] => {
    const wanted = (options: Values): unknown => options[name] ?? (morphed ? options[defaultName] : undefined);
    const value = wanted(after) ?? blank;
    return isEqual(wanted(before), wanted(after)) || value === undefined ? [] : [[name, value]];
  });
}
