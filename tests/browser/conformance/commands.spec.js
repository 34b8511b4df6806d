import { readDeclarations } from "../../../scripts/declarations.mjs";
import { expect, test } from "../support/fixtures.js";
import { subjects } from "./subject.js";

for (const { name, commands } of (await readDeclarations()).filter((each) => each.commands)) {
  test(`${name} declares every command, so that a crowd needs no running host`, async ({ page, show }) => {
    await show(subjects.find((subject) => subject.name === name).example);
    const members = await page.evaluate(
      async (name) => Object.keys(await window.Partwise.get(document.querySelector(`.${name}-js`), name)),
      name,
    );
    expect(members).toContain(commands[0]);
    expect(members.filter((member) => !/^get.+Props$/.test(member) && !commands.includes(member))).toEqual([]);
  });
}
