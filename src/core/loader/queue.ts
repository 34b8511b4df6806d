/** Runs the work of starting hosts in slices, so that no task is long. The first slice runs before the next paint. */
const SLICE_MS = 20;
/** A frame also styles what the slice before it drew, so with no limit the two would lengthen each other. */
const LONGEST_SLICE_MS = 150;

const jobs = new Set<() => unknown>();
let fetches = 0;

/** Whether any host waits for code or for its turn. */
export const busy = (): boolean => jobs.size + fetches > 0;

export function enqueue(job: () => unknown): void {
  if (!jobs.size) queueMicrotask(drain);
  jobs.add(job);
}

/** The frame between two slices takes longer on a larger page. Slices of one length would make starting quadratic. */
function drain(pausedAt = Date.now()): void {
  const deadline = Date.now() + Math.min(Math.max(SLICE_MS, (Date.now() - pausedAt) / 2), LONGEST_SLICE_MS);
  for (const job of jobs) {
    if (Date.now() > deadline) break;
    try {
      job();
    } catch (error) {
      reportError(error);
    }
    jobs.delete(job);
  }
  if (jobs.size) setTimeout(drain, 0, Date.now());
}

/** Calls back when code has arrived, or with the reason why it has not. */
export async function waitFor(code: Promise<unknown>, next: (problem?: string) => void): Promise<void> {
  fetches++;
  await code.then(
    () => next(),
    (error: unknown) => next(`its code failed to load (${error})`),
  );
  fetches--;
}
