/** Follows the file to which Orca writes its speech and its ticks. */
import { openSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** The length of a tick, in milliseconds. */
export const TICK = 30;

export async function until(what, isDone, limit = 90_000) {
  for (const end = Date.now() + limit; !isDone(); await sleep(TICK / 2)) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${what}.`);
  }
}

export function openTranscript(path) {
  const file = openSync(path, "a+");
  let rest = Buffer.alloc(0);
  let isReady = false;
  let idleTicks = 0;
  let said = [];

  function catchUp() {
    // Reading from a descriptor goes on where the last read ended.
    const fresh = Buffer.concat([rest, readFileSync(file)]);
    const end = fresh.lastIndexOf("\n") + 1;
    rest = fresh.subarray(end);
    for (const line of fresh.toString("utf8", 0, end).split("\n").slice(0, -1)) {
      const [kind, text] = JSON.parse(line);
      idleTicks = kind === "idle" ? idleTicks + 1 : 0;
      isReady ||= kind === "ready";
      if (kind === "say" && text.trim()) said.push(text.trim());
    }
  }

  return {
    isReady() {
      catchUp();
      return isReady;
    },
    unread() {
      catchUp();
      return said;
    },
    /**
     * What Orca has said since the last call. It waits until Orca has been idle for `quiet` milliseconds with
     * `isEnough` true of those words, or for `patience` without.
     */
    async listen({ isEnough = () => true, quiet, patience = 4000 }) {
      catchUp();
      idleTicks = 0;
      await until("Orca to fall silent", () => {
        catchUp();
        return idleTicks * TICK >= (isEnough(said.join(" ")) ? quiet : patience);
      });
      const words = said.join(" ");
      said = [];
      return words;
    },
  };
}
