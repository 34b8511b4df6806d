/** Tells the page that the data has changed. */
import type { Field } from "../fields/types.js";
import type { Data } from "../values/paths.js";
import type { Steps } from "./steps.js";

export function announceChange(
  steps: Pick<Steps, "env" | "watcher" | "listeners">,
  dataOf: () => Data,
  edited?: Field,
): void {
  const { env, watcher, listeners } = steps;
  const announce = (): void => {
    for (const listener of [...listeners]) env.guard(() => listener(dataOf()));
    env.emit("change", {
      path: edited?.path,
      value: edited?.entry.value,
      get data(): Data {
        return dataOf();
      },
    });
  };
  // Listeners run outside the form's own writes, so that what they change is seen.
  if (watcher.isWriting) queueMicrotask(announce);
  else announce();
}
