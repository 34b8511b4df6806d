/** Puts behaviours in the order that their places ask for, and otherwise leaves them as they were listed. */
import type { Place } from "../declaration.js";

export const placed = <B extends object>(place: Place, behaviour: B): B & Place => Object.assign(behaviour, place);

const precedes = (first: Place, second: Place): boolean =>
  !!((first.role && second.after?.includes(first.role)) || (second.role && first.before?.includes(second.role)));

export function inOrder<B extends Place>(behaviours: readonly B[]): B[] {
  const seen = new Set<B>();
  const ordered: B[] = [];
  function add(behaviour: B): void {
    if (seen.has(behaviour)) return;
    seen.add(behaviour);
    for (const other of behaviours) if (precedes(other, behaviour)) add(other);
    ordered.push(behaviour);
  }
  behaviours.forEach(add);
  return ordered;
}
