/** The native control is the oracle: a page must post the same with Partwise as without it. */
import fc from "fast-check";
import { seeded } from "../../support/properties.js";
import { expect, test } from "../support/fixtures.js";
import { subjects } from "./subject.js";
import { differences } from "./twin/differences.js";
import { play, scenesOf } from "./twin/play.js";
import { twinSubjects } from "./twin/subjects.js";

const { seed, numRuns } = seeded(6);

test.use({ permissions: ["clipboard-read", "clipboard-write"], reducedMotion: "reduce" });

test("the twin test plays every field kind", () => {
  const fields = subjects.filter(({ isField }) => isField).map(({ name }) => name);
  expect(twinSubjects.map(({ kind }) => kind)).toEqual(expect.arrayContaining(fields));
});

for (const [index, subject] of twinSubjects.entries()) {
  test(`${subject.name} posts what its native twin posts`, async ({ page, context, server }) => {
    test.setTimeout(60_000 + numRuns * 10_000);
    const pages = { partwise: page, native: await context.newPage() };
    const found = [];
    // Unlike `fc.assert`, a sample goes on after a failure, so that one run lists them all.
    for (const scene of fc.sample(scenesOf(subject), { seed: seed * 100 + index, numRuns, unbiased: true })) {
      found.push(
        await play({ pages, server, subject, scene, differences }).catch(
          (error) => `${error} in ${JSON.stringify(scene)}`,
        ),
      );
    }
    await pages.native.close();
    const faults = found.filter(Boolean);
    expect(faults.length, faults.join("\n\n")).toBe(0);
  });
}
