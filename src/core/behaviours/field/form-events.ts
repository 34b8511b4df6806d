/** What happens to a field outside its own element. All fields of a root share one set of listeners. */
import { type Remembered, remember } from "./history.js";
import { submitOnEnter } from "./implicit-submit.js";
import { steadyPress } from "./steady-press.js";

export interface Member {
  control(): HTMLInputElement | undefined;
  /** Takes over what the control holds now. */
  pull(): void;
  reset(): void;
  /** What to bring back after Back. */
  remembered?(): Remembered;
}

const members = new Map<Node, Set<Member>>();

function onEvent(event: Event): void {
  const target = event.target as HTMLInputElement;
  const all = [...(members.get(event.currentTarget as Node) ?? [])];
  if (event.type === "reset") {
    const run = (): void => {
      if (event.defaultPrevented) return;
      for (const member of all) if (member.control()?.form === event.target) member.reset();
    };
    // Controls are reset after the event. From a script that is before the next microtask, from a button it is not.
    queueMicrotask(() => (event.eventPhase ? setTimeout(run) : run()));
  } else if (target.type === "radio") {
    for (const member of all) if (member.control()?.name === target.name) member.pull();
  }
}

/** Browsers restore values after scripts have run, and not all of them say so. */
function onPageShow(): void {
  setTimeout(() => {
    for (const set of members.values()) for (const member of set) member.pull();
  });
}

function onPageHide(): void {
  remember([...(members.get(document) ?? [])].flatMap((member: Member) => member.remembered?.() ?? []));
}

/** Returns the function that leaves again. */
export function joinRoot(root: Node, member: Member): () => void {
  const set = members.get(root) ?? new Set();
  const toggle = (method: "addEventListener" | "removeEventListener"): void => {
    for (const type of ["reset", "change"]) root[method](type, onEvent, true);
    root[method]("pointerdown", steadyPress, true);
    // It follows a `keydown` that nothing has prevented.
    root[method]("keypress", submitOnEnter);
    if (members.size) return;
    window[method]("pageshow", onPageShow);
    window[method]("pagehide", onPageHide);
  };
  if (!set.size) toggle("addEventListener");
  members.set(root, set.add(member));
  return (): void => {
    if (!set.delete(member) || set.size) return;
    members.delete(root);
    toggle("removeEventListener");
  };
}
