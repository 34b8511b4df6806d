/** A flat list, as the keys of `walk.ts` see it. */
import { listOf } from "./model.js";
import type { ListHost } from "./types.js";
import type { Choosing, Walk } from "./walk.js";

export function listWalk(host: ListHost, moveTo: Walk["moveTo"]): Walk & { many: Choosing } {
  const list = listOf(host);
  return {
    stops: () => list.shown,
    current: () => host.api.highlightedValue,
    moveTo,
    many: {
      chosen: () => (list.multiple ? host.api.value : undefined),
      choose: (values: string[]) => host.api.setValue(values),
      admits: (values: string[]) => list.limit?.admits(values) ?? true,
      canChoose: (value: string) => list.meaning(value) === value,
    },
  };
}
