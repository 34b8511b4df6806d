/**
 * Listens to Orca. Each file in `scripts/` is named after a kind, and exports:
 *
 * - `html`: the markup. It stands in a form, its own or ours, between the buttons "Before" and "After". The focus starts on "Before".
 * - `tab`, `cursor`: the steps of a visit by Tab and by the reading cursor. Each is made idle and made running.
 * - `changes`: further lists of steps by their titles, each on a new, idle host. `{ html, steps }` brings other markup.
 *
 * A step has `press`, with xdotool's names of keys separated by spaces, or `type` with text, or `act` with a function
 * of Playwright's page. It lists what Orca then `says`, says exactly `once`, and `never` says, as regular expressions
 * or as whole words in any case. `HEAR=1` prints all that Orca says, and the faults at the end.
 */
import { readdirSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { send } from "../../scripts/server/http.mjs";
import { startServer } from "../../scripts/server/server.mjs";
import { documentOf, frames } from "../browser/support/fixtures.js";
import { startDesktop } from "./orca/desktop.js";

const PAGE = documentOf(
  "<main><h1 tabindex=-1>Reader</h1><p><button>Before</button></p><div id=stage></div><p><button>After</button></p></main>",
  { theme: true },
);

/** Idle time after which nothing more is expected: of the focus, and of a live region. */
const QUIET = { focus: 90, live: 690 };

const folder = new URL("scripts/", import.meta.url);
const scripts = await Promise.all(
  readdirSync(folder).map(async (file) => ({
    name: file.replace(/\.js$/, ""),
    ...(await import(new URL(file, folder))).default,
  })),
);

const test = base.extend({
  desktop: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const intercept = (_, response, url) => url.pathname === "/page" && !send(response, PAGE);
      const server = await startServer({ intercept });
      const desktop = await startDesktop();
      await desktop.page.goto(`${server.url}/page`);
      await warmUp(desktop.page);
      await desktop.transcript.listen({ isEnough: (words) => /Reader/.test(words), quiet: 1200 });
      await use(desktop);
      await desktop.stop();
      server.close();
    },
    { scope: "worker", timeout: 180_000 },
  ],
});

const listed = (value) => [value ?? []].flat();
const asPattern = (words) =>
  typeof words === "string"
    ? new RegExp(`(?<![\\p{L}\\d])${words.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}(?![\\p{L}\\d])`, "giu")
    : new RegExp(words, "gi");
const countIn = (heard, words) => heard.match(asPattern(words))?.length ?? 0;

/** Waits until no host is loading or queued. It wakes none. */
async function pageSettled(page) {
  do await frames(page);
  while (await page.evaluate(() => globalThis[Symbol.for("partwise")].busy()));
}

/** Fetches every kind. Orca would otherwise meet a test's markup before it is drawn, and remember the earlier roles. */
async function warmUp(page) {
  const holder = await page.evaluateHandle(
    (innerHTML) => document.body.appendChild(Object.assign(document.createElement("div"), { hidden: true, innerHTML })),
    `<div data-eager>${scripts.map(({ html }) => html).join("")}</div>`,
  );
  await pageSettled(page);
  await holder.evaluate((element) => element.remove());
}

async function setUp({ page, transcript, xdotool }, html, isRunning) {
  await page.evaluate(() => {
    document.querySelector("main > p:last-child button").focus();
    document.getElementById("stage").replaceChildren();
  });
  await pageSettled(page);
  await transcript.listen({ quiet: QUIET.focus });
  await page.evaluate(
    ([html, isRunning]) => {
      const stage = document.getElementById("stage");
      stage.toggleAttribute("data-eager", isRunning);
      stage.innerHTML = html.includes("<form") ? html : `<form>${html}</form>`;
      stage.onsubmit = (event) => event.preventDefault();
    },
    [html, isRunning],
  );
  await pageSettled(page);
  // Chromium holds changes of the tree back, and sends them with the next move of the focus at the latest.
  await page.locator("main > h1").focus();
  await transcript.listen({ isEnough: (heard) => /Reader/.test(heard), quiet: QUIET.focus, patience: QUIET.live });
  // After a move of its cursor, Orca follows only a real key.
  await xdotool("key", "Tab");
  await transcript.listen({ isEnough: (heard) => /Before/.test(heard), quiet: QUIET.focus });
}

async function take({ page, transcript, xdotool }, { press, type, act, says, once, never }) {
  const keys = press?.split(" ") ?? [];
  // Orca decides what to do with a key by where the one before left it.
  for (const key of keys.slice(0, -1)) {
    await xdotool("key", key);
    await pageSettled(page);
    await transcript.listen({ isEnough: Boolean, quiet: QUIET.focus, patience: QUIET.live });
  }
  if (press) await xdotool("key", keys.at(-1));
  if (type) await xdotool("type", "--delay", "80", type);
  await act?.(page);
  await pageSettled(page);
  const wanted = [...listed(says), ...listed(once)];
  const heard = await transcript.listen({
    isEnough: (heard) => wanted.every((words) => countIn(heard, words)),
    quiet: says && !once ? QUIET.focus : QUIET.live,
  });
  const title = `After ${press ?? type ?? "the action"}, Orca said: ${heard}`;
  if (process.env.HEAR) console.log(`  ${title}`);
  return [
    ...listed(says).flatMap((words) => (countIn(heard, words) ? [] : `${title} (not "${words}")`)),
    ...listed(once).flatMap((words) => (countIn(heard, words) === 1 ? [] : `${title} (not once "${words}")`)),
    ...listed(never).flatMap((words) => (countIn(heard, words) ? `${title} (also "${words}")` : [])),
  ];
}

/** A test that fails costs a restart of Orca. So while a script is being written, the faults come at the end. */
const lateFaults = [];
test.afterAll(() => expect(lateFaults).toEqual([]));

function listenTo(title, { html, steps, isRunning = false }) {
  test(title, async ({ desktop }) => {
    if (process.env.HEAR) console.log(`\n${title}`);
    expect(steps.some(({ says, once }) => says ?? once)).toBe(true);
    await setUp(desktop, html, isRunning);
    const faults = [];
    for (const step of steps) faults.push(...(await take(desktop, step)));
    if (process.env.HEAR) lateFaults.push(...faults.map((fault) => `${title}: ${fault}`));
    else expect(faults).toEqual([]);
  });
}

for (const { name, html, tab, cursor, changes = {} } of scripts) {
  for (const [way, steps] of Object.entries({ Tab: tab, "the reading cursor": cursor })) {
    for (const state of steps ? ["idle", "running"] : []) {
      listenTo(`${name}: ${state}, by ${way}`, { html, steps, isRunning: state === "running" });
    }
  }
  for (const [title, change] of Object.entries(changes)) {
    listenTo(`${name}: ${title}`, { html, ...(Array.isArray(change) ? { steps: change } : change) });
  }
}
