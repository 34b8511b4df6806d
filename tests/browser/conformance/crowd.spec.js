import { readDeclarations } from "../../../scripts/declarations.mjs";
import { axeViolations, expect, frames, test } from "../support/fixtures.js";
import { EXAMPLE, expectToWork, idFaults, open, subjects, wakeAll } from "./subject.js";

/** Enough further candidates to make a crowd, of a kind that does not exist. */
const CROWD = '<i class="none-js"></i>'.repeat(101);

for (const { name, commands } of (await readDeclarations()).filter(({ rests }) => rests)) {
  const subject = subjects.find((each) => each.name === name);

  test(`${name} conforms in a crowd: it reads the same at rest, and works`, async ({ page, show }) => {
    const body = `<main><h1>Crowd</h1>${subject.example}</main>${CROWD}`;
    const look = async () => {
      await frames(page);
      // A running list adds an empty live region.
      return (await page.locator(EXAMPLE).ariaSnapshot()).replace(/\n *- status/g, "");
    };
    await page.mouse.move(0, 0);
    await show(body, { theme: true });
    const atRest = await look();
    expect(await idFaults(page)).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
    const members = await page.evaluate(
      async (name) => Object.keys(await window.Partwise.get(document.querySelector(`.${name}-js`), name)),
      name,
    );
    expect(await look()).toEqual(atRest);
    // No host of a crowd runs to show its commands, so a kind that lists them must list them all.
    const unlisted = members.filter((member) => !/^get.+Props$/.test(member) && commands?.includes(member) === false);
    expect(unlisted).toEqual([]);

    await show(body, { theme: true });
    await expectToWork(page, subject);
  });

  test(`${name} conforms in a crowd: Enter finds the same submit button at rest`, async ({ page, show }) => {
    const untyped = subject.example.replace(/<\/?form\b[^>]*>| type="button"/g, "");
    await show(`<main><form>${untyped}</form></main>${CROWD}`);
    const types = () =>
      page
        .locator("button:not([data-partwise-made],[data-partwise-made=''] *)")
        .evaluateAll((all) => all.map(({ type }) => type));
    const atRest = await types();
    await wakeAll(page);
    expect(await types()).toEqual(atRest);
  });

  test(`${name} conforms in a crowd: once it runs, nothing is left of its rest`, async ({ page, show }) => {
    const attributes = async (others) => {
      await page.mouse.move(0, 0);
      await show(`<main>${subject.example}</main>${others}`, { theme: true });
      await wakeAll(page);
      if (subject.openSteps) await open(page, subject);
      return page.locator("main [data-part]").evaluateAll((parts) =>
        parts.map((part) =>
          [...part.attributes]
            .filter(({ name }) => !/^(style|data-partwise-was)$/.test(name))
            .map(({ name, value }) => `${name}=${value}`)
            .sort(),
        ),
      );
    };
    expect(await attributes(CROWD)).toEqual(await attributes(""));
  });
}
