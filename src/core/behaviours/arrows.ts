/** What the arrow keys, Home and End mean in a row or column of controls. */
import type { AnyTypes, Behaviour, Hooks, Part, PartProps } from "../declaration.js";

export type Axis = "horizontal" | "vertical" | "both";
export type Move = "next" | "previous" | "first" | "last";

/** With such a modifier, the key is the browser's: Alt+Left goes back. */
export const isShortcut = ({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean => altKey || ctrlKey || metaKey;

export function moveOf(event: KeyboardEvent, axis: Axis, dir: string): Move | undefined {
  const [forward, back] = dir === "rtl" ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  const moves: Record<string, Move | undefined> = {
    Home: "first",
    End: "last",
    ...(axis !== "vertical" && { [forward]: "next", [back]: "previous" }),
    ...(axis !== "horizontal" && { ArrowDown: "next", ArrowUp: "previous" }),
  };
  return isShortcut(event) || event.isComposing ? undefined : moves[event.key];
}

/** Where a move leads. Past either end it leads nowhere, unless it `loops`. */
export function destination<Item>(items: Item[], from: Item, move: Move, loops = true): Item | undefined {
  const at = items.indexOf(from);
  const index = { first: 0, last: items.length - 1, next: at + 1, previous: at - 1 }[move];
  return loops ? items.at(index % items.length) : items[index];
}

/** Keeps Zag's handlers in these parts from swallowing the browser's shortcuts with an arrow, Home or End. */
export function leavesShortcuts<T extends AnyTypes>(names: string[]): Behaviour<T> {
  return (): Hooks<T> => ({
    part({ name }: Part<T>, props: PartProps): void {
      if (!names.includes(name)) return;
      const onKeyDown = props.onKeyDown as ((event: KeyboardEvent) => void) | undefined;
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (!isShortcut(event) || !/^(Arrow|Home|End)/.test(event.key)) onKeyDown?.(event);
      };
    },
  });
}
