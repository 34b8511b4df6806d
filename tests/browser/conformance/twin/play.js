/** Plays one scene on two pages, of which one has Partwise, and finds the first submit at which they differ. */
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { documentOf, frames, mounted } from "../../support/fixtures.js";
import { click, focusControl, onBoth } from "./gestures.js";
import { bodyOf, settings } from "./markup.js";

const TWINS = ["native", "partwise"];
const none = fc.constant(null);

/** Notes each submit that nothing has stopped, in place of sending it. */
const RECORDER = `<script>
  window.sent = [];
  addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const entries = [...new FormData(event.target, event.submitter)];
    sent.push(entries.map(([name, value]) => [name, value.name ?? value]));
  });
</script>`;

async function goBack(page) {
  await page.goto("/echo");
  await page.goBack();
}

const pressEnter = (reach) => async (page) => {
  const hasFocus = await page.locator("#host :focus:not(button)").count();
  if (hasFocus || (await reach(page))) await page.keyboard.press("Enter");
};

const requestSubmit = (page) => page.evaluate(() => document.forms.f.requestSubmit());

/** What can be done to any form. */
const formGestures = (subject) => ({
  send: onBoth(none, (page, _, { scene }) => (scene.hasButton ? click(page.locator("#send")) : requestSubmit(page))),
  requestSubmit: onBoth(none, requestSubmit),
  enter: { argument: none, native: pressEnter(focusControl), partwise: pressEnter(subject.reach) },
  leave: onBoth(none, (page) => page.mouse.click(990, 690)),
  reset: onBoth(fc.constantFrom("button", "script"), (page, way) =>
    way === "button" ? click(page.locator("#clear")) : page.evaluate(() => document.forms.f.reset()),
  ),
  back: onBoth(none, goBack),
});

const SUBMITS = ["send", "enter", "requestSubmit"];

export function scenesOf(subject) {
  const all = { ...formGestures(subject), ...subject.gestures };
  const action = (...names) => fc.oneof(...names.map((name) => fc.tuple(fc.constant(name), all[name].argument)));
  const step = fc.oneof(
    { weight: 12, arbitrary: action(...Object.keys(subject.gestures)) },
    { weight: 4, arbitrary: action(...SUBMITS) },
    { weight: 3, arbitrary: action("reset", "leave") },
    { weight: 1, arbitrary: action("back") },
  );
  const actions = fc
    .tuple(fc.array(step, { maxLength: 5 }), action(...SUBMITS))
    // Enter may send nothing, so a run ends with a submit that is sure to be tried.
    .map(([steps, last]) => [...steps, last, ...(last[0] === "enter" ? [["send", null]] : [])]);
  return fc.record({ ...settings, ...subject.settings, field: subject.field, actions });
}

/** Waits until the page has done all that an action began. A form's engine loads on demand. */
async function settle(page, twin) {
  await (twin === "partwise" ? mounted(page) : frames(page));
}

async function open(page, twin, server, body, isLoaded) {
  const path = `/${twin}`;
  server.routes.set(path, documentOf(body, { head: RECORDER, theme: true, script: twin === "partwise" }));
  if (isLoaded || !page.url().endsWith(path)) {
    // Going to the same address again would be a reload, which may restore values.
    await page.goto("about:blank");
    await page.goto(path);
  } else {
    await page.mouse.move(990, 690);
    await page.evaluate((body) => {
      document.body.innerHTML = body;
    }, body);
  }
  await settle(page, twin);
}

/** The values of the native twin, whether or not it would post them. */
const heldBy = (page) =>
  page.locator("#host :is(input, select, textarea)").evaluateAll((controls) =>
    controls.flatMap(({ type, value, checked, files, selectedOptions }) => {
      if (files || selectedOptions) return [...(files ?? selectedOptions)].map((each) => each.name ?? each.value);
      return checked || !/checkbox|radio/.test(type) ? value : [];
    }),
  );

const takeSent = (page) => page.evaluate(() => window.sent.splice(0));

/** A schema form holds its first submit until its engine has arrived. */
async function awaitSent(page, count) {
  await page.waitForFunction((count) => window.sent.length >= count, count, { timeout: 5000 }).catch(() => {});
  return takeSent(page);
}

/** Returns a description of the first difference that no row of `differences` intends, or nothing. */
export async function play({ pages, server, subject, scene, differences }) {
  const rows = differences.filter(
    ({ kinds, when }) => kinds.includes(subject.kind) && (when?.(scene, subject) ?? true),
  );
  const gestures = { ...formGestures(subject), ...subject.gestures };
  const isLoaded = scene.isLoaded || scene.actions.some(([name]) => name === "back");
  const scenes = { partwise: scene, native: Object.assign({}, scene, ...rows.map((row) => row.nativeSettings)) };
  await Promise.all(
    TWINS.map((twin) => open(pages[twin], twin, server, bodyOf(subject, scenes[twin], twin), isLoaded)),
  );

  const done = [];
  const describe = (problem) =>
    [problem, `  after ${JSON.stringify(done)}`, `  on ${bodyOf(subject, scene, "partwise")}`].join("\n");
  const level = (submits) =>
    submits.map((entries) => rows.reduce((result, row) => row.level?.(result, done) ?? result, entries));

  for (const action of scene.actions) {
    const now = { scene, held: await heldBy(pages.native) };
    if (gestures[action[0]].fits?.(action[1], now) === false) continue;
    const changes = rows.map((row) => row.rewrite?.(action, now));
    const actions = Object.assign({ native: action, partwise: action }, ...changes);
    done.push(action);
    // One after the other, as the twins share a clipboard.
    for (const twin of TWINS) {
      const [name, argument] = actions[twin] ?? [];
      if (name) await gestures[name][twin](pages[twin], argument, now);
    }
    await Promise.all(TWINS.map((twin) => settle(pages[twin], twin)));

    const wanted = await takeSent(pages.native);
    const got = await awaitSent(pages.partwise, wanted.length);
    if (!isDeepStrictEqual(level(got), level(wanted))) {
      return describe(`The native control sent ${JSON.stringify(wanted)}, and Partwise ${JSON.stringify(got)}`);
    }
    if (!wanted.length) continue;
    const [shown, right] = await subject.shows(pages.partwise, await heldBy(pages.native), scene);
    if (!isDeepStrictEqual(shown, right)) {
      return describe(`Partwise shows ${JSON.stringify(shown)} where it posts ${JSON.stringify(right)}`);
    }
  }
}
