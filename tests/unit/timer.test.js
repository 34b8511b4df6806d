import { expect, test } from "vitest";
import { spanOf } from "../../src/components/timer/span.js";

test.each([
  [
    { hours: 1, seconds: 2, minutesTarget: 90 },
    { startMs: 3_602_000, targetMs: 5_400_000 },
  ],
  [{ seconds: 0, secondsTarget: 0 }, { startMs: 0 }],
  [
    { countdown: true, target: 12_400, days: 3 },
    { startMs: 3000, zeroAt: 12_400 },
  ],
  [
    { countdown: true, target: 5 },
    { startMs: 0, zeroAt: 5 },
  ],
  [{ start: 7500 }, { startMs: 2000, zeroAt: 7500 }],
  [{ target: 14_000 }, { startMs: 0, targetMs: 4000 }],
  [{ countdown: true, start: 1000, target: 61_000 }, { startMs: 60_000 }],
])("%j, ten seconds into the epoch, spans %j", (options, span) => expect(spanOf(options, 10_000)).toEqual(span));
