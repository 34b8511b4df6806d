import type { PartProps } from "../declaration.js";

const exits = new WeakMap<Element, { done: boolean }>();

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
      const started = { done: !running?.length };
      exit = started;
      if (running?.length) {
        exits.set(element, started);
        void Promise.allSettled(running.map((each: Animation) => each.finished)).then(() => {
          started.done = true;
          again();
        });
      }
    }
    Object.assign(props, exit.done ? { hidden } : { inert: true });
  }
  write();
}
