import type { PartProps } from "../declaration.js";

interface Exit {
  done: boolean;
  isSpared?: boolean;
}

const exits = new WeakMap<Element, Exit>();

/** The frames in which the focus is handed back. Orca may miss a focus that leaves a part as it turns inert. */
const SPARED_FRAMES = 3;

/** Leaves a closing part in the accessibility tree for a moment, but never past the visitor's next key or press. */
function spare(element: HTMLElement, exit: Exit, again: () => void): void {
  const listening = new AbortController();
  exit.isSpared = true;
  function end(): void {
    if (!exit.isSpared) return;
    exit.isSpared = false;
    listening.abort();
    if (exits.get(element) === exit && !exit.done) again();
  }
  for (const type of ["keydown", "pointerdown"])
    element.ownerDocument.addEventListener(type, end, { capture: true, signal: listening.signal });
  const count = (left: number): unknown => (left ? requestAnimationFrame(() => count(left - 1)) : end());
  count(SPARED_FRAMES);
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
