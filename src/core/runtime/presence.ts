import type { PartProps } from "../declaration.js";
import { afterFocusIsHeard } from "./grace.js";

interface Exit {
  done: boolean;
  /** The focus is still leaving it, so it is not inert yet. */
  isSpared?: boolean;
}

const exits = new WeakMap<Element, Exit>();

function spare(element: HTMLElement, exit: Exit, again: () => void): void {
  exit.isSpared = true;
  afterFocusIsHeard(element.ownerDocument, () => {
    exit.isSpared = false;
    if (exits.get(element) === exit && !exit.done) again();
  });
}

/**
 * Keeps a closing part shown, and inert, until its CSS exit animations end. `write` binds the props, and `again` is
 * called when the part can be hidden.
 */
export function bindWithPresence(element: HTMLElement, props: PartProps, write: () => void, again: () => void): void {
  const { hidden } = props;
  let exit = exits.get(element);
  if (!hidden || element.hidden || exit?.done) exits.delete(element);
  else {
    props.hidden = false;
    write();
    if (!exit) {
      const running = element.getAnimations?.().filter((each) => each.effect?.getTiming().iterations !== Infinity);
      const started: Exit = { done: !running?.length };
      exit = started;
      if (running?.length) {
        exits.set(element, started);
        if (element.matches(":focus-within")) spare(element, started, again);
        void Promise.allSettled(running.map((each: Animation) => each.finished)).then(() => {
          started.done = true;
          again();
        });
      }
    }
    Object.assign(props, exit.done ? { hidden } : { inert: !exit.isSpared });
  }
  write();
}
