/**
 * Schedules the updates of hosts, and keeps them from freezing the page. Updates run in microtasks, so two writers that
 * undo each other's work would never let the browser paint again.
 */
export interface Paced {
  /** Runs the update that is due. */
  flush(): void;
  /** Forgets the update that is due. A later change asks for a new one. */
  dropUpdate(): void;
  report(problem: string): void;
}

const UPDATES_PER_TASK = 100;

const PROBLEM =
  "its markup keeps changing back, so Partwise gave up repairing it; expected no other script to undo its attributes";

/** How many updates each host has asked for in this task. */
let counts = new Map<Paced, number>();
/** The hosts that passed the limit in the task before. */
let suspects = new Set<Paced>();
/** Unlike a timer, a message is not slowed down in a background tab. */
let channel: MessageChannel | undefined;

function count(host: Paced): number {
  if (!counts.size) {
    channel ??= new MessageChannel();
    channel.port1.onmessage = resumeHeldUpdates;
    channel.port2.postMessage(null);
  }
  const total = (counts.get(host) ?? 0) + 1;
  counts.set(host, total);
  return total;
}

export function requestUpdate(host: Paced): void {
  if (count(host) <= UPDATES_PER_TASK) queueMicrotask(() => host.flush());
}

/** A script's burst of changes is over by the next task. Only a fight starts again when the held update runs. */
function resumeHeldUpdates(): void {
  const held = [...counts].filter(([, total]) => total > UPDATES_PER_TASK).map(([host]) => host);
  const isFight = held.some((host: Paced) => suspects.has(host));
  counts = new Map();
  suspects = new Set(isFight ? [] : held);
  for (const host of held) {
    if (isFight) {
      host.dropUpdate();
      host.report(PROBLEM);
    } else requestUpdate(host);
  }
}
