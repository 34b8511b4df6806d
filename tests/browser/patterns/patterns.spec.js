/** Runs the tables of keys and roles. `tables.js` describes them. Every trial starts on a new, idle host. */
import { wakeAll } from "../conformance/subject.js";
import { expect, frames, mounted, posted, test } from "../support/fixtures.js";
import { tables } from "./tables.js";
import { fits, printTree, readTree } from "./tree.js";

const PAGE = "<main><h1>Pattern</h1><button>Before</button><form></form><button>After</button></main>";
const PATIENCE = 4000;
const listed = (value) => [value ?? []].flat();

async function press(page, keys = "") {
  for (const key of keys.match(/"[^"]*"|\S+/g) ?? []) {
    if (key[0] === '"') await page.keyboard.type(key.slice(1, -1));
    else await page.keyboard.press(key);
    await frames(page);
  }
}

async function setUp(page, { html, dir = "ltr" }) {
  await page.evaluate(() => document.forms[0].replaceChildren());
  await frames(page);
  await page.evaluate(
    ([html, dir]) => {
      document.dir = dir;
      document.forms[0].innerHTML = html;
      document.forms[0].onsubmit = (event) => event.preventDefault();
      document.querySelector("button").focus();
    },
    [html, dir],
  );
  await mounted(page);
}

/** What of a trial does not hold at this moment. */
async function faultsOf(page, session, { focus, has, lacks, posts, holds }) {
  const tree = await readTree(session);
  const isThere = (description) => tree.nodes.some((node) => fits(node, description));
  const sent = posts && (await posted(page));
  const faults = [
    ...listed(focus).flatMap((each) => (fits(tree.focus, each) ? [] : `The focus is not on: ${each}`)),
    ...listed(has).flatMap((each) => (isThere(each) ? [] : `Missing: ${each}`)),
    ...listed(lacks).flatMap((each) => (isThere(each) ? `Unwanted: ${each}` : [])),
    ...(posts && `${sent}` !== `${posts}` ? [`The form posts ${JSON.stringify(sent)}`] : []),
    ...(holds && !(await page.evaluate(holds)) ? [`False: ${holds}`] : []),
  ];
  return faults.length ? [...faults, printTree(tree)].join("\n") : "";
}

async function expectToHold(page, session, trial, title) {
  const check = () => faultsOf(page, session, trial);
  let faults = await check();
  for (const end = Date.now() + PATIENCE; faults && Date.now() < end; faults = await check()) await frames(page);
  // A state that only passes by is no result.
  await frames(page);
  expect.soft(faults || (await check()), title).toBe("");
}

async function tryKeys(page, session, trial, title) {
  await setUp(page, trial);
  await press(page, trial.from);
  const heldBefore = !(await faultsOf(page, session, trial));
  if (!trial.stays) expect.soft(heldBefore, `${title} held before its keys were pressed`).toBe(false);
  await press(page, trial.press);
  await expectToHold(page, session, trial, title);
}

async function tryRoles(page, session, trial, title) {
  expect(trial.focus ?? trial.has ?? trial.lacks ?? trial.holds, `${title} asserts something`).toBeDefined();
  await setUp(page, trial);
  await press(page, trial.from);
  await expectToHold(page, session, trial, title);
  if (trial.from) return;
  await wakeAll(page);
  await expectToHold(page, session, trial, `${title} (running)`);
}

for (const table of tables) {
  for (const [sort, attempt] of Object.entries({ roles: tryRoles, keys: tryKeys })) {
    if (!table[sort].length) continue;
    test(`${table.name}: the table of ${sort} holds`, async ({ page, show }) => {
      test.slow();
      await page.mouse.move(0, 0);
      await show(PAGE, { theme: true });
      const session = await page.context().newCDPSession(page);
      for (const row of table[sort]) {
        for (const trial of row.trials ?? [{}]) {
          const whole = { html: table.html, ...row, ...trial };
          const title = row.rule ?? `${row.key} (${[whole.from, whole.press].filter(Boolean).join(", then ")})`;
          await attempt(page, session, whole, title);
        }
      }
      await session.detach();
    });
  }
}
